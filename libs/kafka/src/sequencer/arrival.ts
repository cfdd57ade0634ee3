import { isUtf8 } from 'node:buffer';
import {
  BANK_ID_PATTERN,
  MAX_EVENT_BYTES,
  OVERSIZED_EVENT,
  readEvent,
  type Validation,
} from '@veghe/events';
import {
  ACTOR_HEADER,
  encodeEntry,
  EXCERPT_LENGTH,
  type Rejection,
  rejectionOf,
  type TopicPartition,
} from '@veghe/topics';
import { quoted } from '@veghe/values';
import { type Message } from '../client/share';

const MAX_ACTOR_LENGTH = 200;

export interface Accepted {
  readonly offset: number;
  readonly bank: string;
  readonly actor: string;
  readonly isClose: boolean;
  readonly timestamp: number;
  /** As the journal record will hold it. */
  readonly entry: string;
  readonly rejection?: undefined;
}

/** An inbound message that has been read. */
export type Arrival = Accepted | { readonly offset: number; readonly rejection: Rejection };

function validated(value: Buffer | null, key: string | undefined): Validation {
  if (value === null) return { faults: [{ cause: 'the message has no value' }] };
  if (value.length > MAX_EVENT_BYTES) return { faults: [{ cause: OVERSIZED_EVENT }] };
  if (!isUtf8(value)) return { faults: [{ cause: 'the message is not UTF-8 text' }] };
  const validation = readEvent(value.toString());
  const bank = validation.event?.bank;
  if (!key || bank === undefined || key === bank) return validation;
  return { faults: [{ field: 'bank', cause: `differs from the message's key, ${quoted(key)}` }] };
}

export function arrivalOf({ topic, partition }: TopicPartition, message: Message): Arrival {
  const { offset, value, timestamp, headers } = message;
  const key = message.key?.toString();
  const { event, faults } = validated(value, key);
  if (event === undefined) {
    const bank = key !== undefined && BANK_ID_PATTERN.test(key) ? key : undefined;
    const text = value?.toString('utf8', 0, EXCERPT_LENGTH) ?? '';
    return { offset, rejection: rejectionOf({ topic, partition, offset }, faults, { bank, text }) };
  }
  const sender = headers?.[ACTOR_HEADER];
  return {
    offset,
    bank: event.bank,
    actor: Buffer.isBuffer(sender)
      ? sender.toString('utf8', 0, MAX_ACTOR_LENGTH)
      : `kafka:${topic}`,
    isClose: event.type === 'day.closed',
    timestamp,
    entry: encodeEntry(offset, event),
  };
}
