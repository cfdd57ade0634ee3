import { type BankEvent, isEventType } from '@veghe/events';
import { quoted, Refusal } from '@veghe/values';
import { type TopicPartition } from './topics';

/** Raise it with any change that an older engine would misread. Records are kept for ever. */
const RECORD_FORMAT = 1;

/** The inbound partition that a record's events came from, who sent them, and when they passed. */
export interface RecordHeading extends TopicPartition {
  readonly bank: string;
  readonly actor: string;
  readonly receivedAt: string;
}

/**
 * A message of the journal topic: valid events of one bank, in order. Many share a message, since
 * the client spends more on a message than the engine on an event.
 */
export interface JournalRecord extends RecordHeading {
  readonly entries: readonly { readonly offset: number; readonly event: BankEvent }[];
}

export function encodeEntry(offset: number, event: BankEvent): string {
  return JSON.stringify({ offset, event });
}

export function encodeRecord(heading: RecordHeading, entries: readonly string[]): string {
  const opening = JSON.stringify({ format: RECORD_FORMAT, ...heading }).slice(0, -1);
  return `${opening},"entries":[${entries.join()}]}`;
}

function parsed(text: string): (JournalRecord & { readonly format?: unknown }) | null {
  try {
    return JSON.parse(text) as JournalRecord | null;
  } catch {
    return null;
  }
}

/** Nothing, for a message that no sequencer wrote. Refuses one that only a later release reads. */
export function decodeRecord(text: string): JournalRecord | undefined {
  const record = parsed(text);
  if (typeof record?.format !== 'number') return undefined;
  if (record.format > RECORD_FORMAT) {
    throw new Refusal(`A record has format ${record.format}. Upgrade this engine.`);
  }
  if (!(record.entries instanceof Array)) return undefined;
  for (const { event } of record.entries) {
    const type: string = event.type;
    if (!isEventType(type)) {
      throw new Refusal(`A record holds the event type ${quoted(type)}. Upgrade this engine.`);
    }
  }
  return record;
}
