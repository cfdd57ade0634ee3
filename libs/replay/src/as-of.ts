import { type BankRecords, type Progress } from '@veghe/engine';
import { businessDayAt, type Day, instantAt, isDay, later, quoted, Refusal } from '@veghe/values';

const LOCAL_TIME = /^\d{4}-\d{2}-\d{2}([T ]\d{2}:\d{2}(:\d{2}(\.\d{1,3})?)?)?$/;
const ZONED_TIME = /^\d{4}-\d{2}-\d{2}T\d{2}:\d{2}(:\d{2}(\.\d+)?)?(Z|[+-]\d{2}:\d{2})$/;

function timeOf(text: string): Date | undefined {
  const day = text.slice(0, 10);
  // A Date would take 31 February for a day in March.
  if (!isDay(day)) return undefined;
  if (ZONED_TIME.test(text)) return new Date(text);
  return LOCAL_TIME.test(text) ? instantAt(day, text.slice(11) || '23:59:59.999') : undefined;
}

/**
 * The last entry known then. `asOf` is an entry's number, or a time: one without a zone is
 * Chișinău's, and a day alone means its end.
 */
export function knownAsOf({ entries }: BankRecords, asOf: string): number {
  const last = entries.head().seq;
  if (/^\d+$/.test(asOf)) {
    const seq = Number(asOf);
    if (seq >= 1 && seq <= last) return seq;
    throw new Refusal(`There is no entry ${asOf}. The journal holds entries 1 to ${last}.`);
  }
  const time = timeOf(asOf);
  if (time === undefined || Number.isNaN(time.getTime())) {
    throw new Refusal(
      `${quoted(asOf)} is neither an entry's number nor a time such as 2026-04-15T18:00.`,
    );
  }
  const seq = entries.lastReceivedBy(time);
  if (seq > 0) return seq;
  throw new Refusal(
    `Nothing was known then. The first entry was received at ${entries.at(1)?.receivedAt.toISOString()}.`,
  );
}

/** The day that it was then: that of the time, or that on which the entry was received. */
export function todayAsOf(records: BankRecords, asOf: string): Day | undefined {
  const time = timeOf(asOf) ?? records.entries.at(knownAsOf(records, asOf))?.receivedAt;
  return time && businessDayAt(time);
}

/** How far the history reached at an earlier entry. The first day is today's, which may be earlier. */
export function progressAt(records: BankRecords, known: number): Progress {
  const { entries } = records;
  const { firstDay, lastClose } = records.progress();
  const closes = entries.closes(known);
  const seq = closes.at(-1)?.seq;
  return {
    firstDay,
    lastBusinessDay: entries.lastBusinessDay(known),
    closedThrough: seq === undefined ? undefined : closes.map(({ date }) => date).reduce(later),
    lastClose: seq === undefined ? undefined : lastClose && { ...lastClose, seq },
    changedFrom: entries.earliestDayIn({ after: seq ?? 0, through: known }),
  };
}
