import {
  type Admission,
  admitAll,
  type BankEngine,
  isSameEvent,
  noteEvent,
  type Progress,
  takenIdFault,
  whyOutOfSpan,
} from '@veghe/engine';
import { type BankEvent, type Candidates, type Entry, phaseOf, validateEvent } from '@veghe/events';
import { counted, type Day, later, MAX_LISTED_FAULTS, Refusal } from '@veghe/values';

/** They are held in memory. */
export const MAX_SUPPOSED_EVENTS = 1_000_000;

const NOT_INGESTIBLE = 'These events could not be ingested.';

/** Reads hypothetical events for one bank, refusing a bad file as `ingest` would. */
export async function readSupposed(bank: string, candidates: Candidates): Promise<BankEvent[]> {
  const events: BankEvent[] = [];
  const admit = (event: BankEvent): Admission => {
    if (events.push(event) > MAX_SUPPOSED_EVENTS) {
      throw new Refusal(`At most ${counted(MAX_SUPPOSED_EVENTS, 'event')} can be supposed.`);
    }
    return { outcome: 'appended' };
  };
  await admitAll(candidates, { admit }, { onlyBank: bank, actor: '', receivedAt: new Date(0) });
  return events;
}

/** An event that the product makes up itself, through the same validation as any other. */
export function supposed(
  bank: string,
  id: string,
  type: string,
  date: Day,
  data: object,
): BankEvent {
  const { event, faults } = validateEvent({ id: `supposed-${id}`, type, bank, date, data });
  if (event === undefined)
    throw new Refusal(`That would make a ${type} event that is not valid.`, faults);
  return event;
}

/** How far the history would reach with these events. It refuses the dates that `ingest` would. */
export function progressWith(
  engine: BankEngine,
  today: Day,
  events: readonly BankEvent[],
): Progress {
  const progress = { ...engine.progress };
  for (const event of events) {
    const cause = whyOutOfSpan(progress, event, today);
    if (cause !== undefined) throw new Refusal(NOT_INGESTIBLE, [{ field: 'date', cause }]);
    noteEvent(progress, event);
    if (event.type === 'day.closed')
      progress.closedThrough = later(event.date, progress.closedThrough ?? event.date);
  }
  return progress;
}

/** The entries that these events would become: duplicates skipped, and reused ids refused. */
export function asEntries({ records }: BankEngine, events: readonly BankEvent[]): Entry[] {
  const head = records.entries.head().seq;
  const holders = new Map<string, { id: string; seq: number; body: string }>();
  const entries: Entry[] = [];
  const faults = [];
  for (const event of events.filter(({ type }) => phaseOf(type) !== 'control')) {
    const { id } = event;
    const body = JSON.stringify(event);
    const holder = holders.get(id) ?? records.entries.withId(id);
    if (holder === undefined) {
      const seq = head + entries.length + 1;
      entries.push({ ...event, seq });
      holders.set(id, { id, seq, body });
    } else if (!isSameEvent(holder.body, body)) faults.push(takenIdFault(holder));
  }
  if (faults.length > 0) throw new Refusal(NOT_INGESTIBLE, faults.slice(0, MAX_LISTED_FAULTS));
  return entries;
}
