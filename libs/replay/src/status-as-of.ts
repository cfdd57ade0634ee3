import { awaitingRestatement, type BankEngine, runningDay } from '@veghe/engine';
import { findingsOn, type Status } from '@veghe/figures';
import { type Day, earlier } from '@veghe/values';
import { knownAsOf, progressAt, todayAsOf } from './as-of';
import { inspectKnown } from './viewpoint';

/** The running figures as they stood at an earlier entry or time. */
export function statusAsOf(engine: BankEngine, today: Day, asOf: string, date?: Day): Status {
  const { records } = engine;
  const known = knownAsOf(records, asOf);
  const progress = progressAt(records, known);
  const running = runningDay(progress, earlier(today, todayAsOf(records, asOf) ?? today));
  const day = engine.reachableDay(today, date ?? running);
  const findings = inspectKnown(engine, { date: day, known }, findingsOn);
  return {
    ...engine.statusOf(day, findings),
    journal: { seq: known, hash: records.entries.at(known)?.hash ?? '' },
    closedThrough: progress.closedThrough,
    awaitingRestatement: awaitingRestatement(progress),
  };
}
