import { awaitingRestatement, type BankEngine, runningDay } from '@veghe/engine';
import { findingsOn, type Status } from '@veghe/figures';
import { type Day, Refusal } from '@veghe/values';
import { knownAsOf, progressAt } from './as-of';

/** The running figures as they stood at an earlier entry or time. */
export function statusAsOf(engine: BankEngine, today: Day, asOf: string, date?: Day): Status {
  const { records } = engine;
  const known = knownAsOf(records, asOf);
  const progress = progressAt(records, known);
  const day = date ?? runningDay(progress, today);
  const findings = day && engine.inspect(engine.reachableDay(today, day), known, findingsOn);
  if (
    day === undefined ||
    findings === undefined ||
    !engine.timelineFor(day, known).model.hasBegun
  ) {
    throw new Refusal(`At entry ${known} the bank had no balance, trade or exposure for that day.`);
  }
  return {
    ...engine.statusOf(day, findings),
    journal: { seq: known, hash: records.entries.at(known)?.hash ?? '' },
    closedThrough: progress.closedThrough,
    awaitingRestatement: awaitingRestatement(progress),
  };
}
