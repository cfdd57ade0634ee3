import { type BankEngine, reachableDay } from '@veghe/engine';
import { type BankEvent, type Entry } from '@veghe/events';
import { type Findings, findingsOn, type Status } from '@veghe/figures';
import { type Day } from '@veghe/values';
import { type AlertMoves, alertMoves } from './diff';
import { changesBetween, type FigureChange } from './figure-changes';
import { type Shock, shockEvents } from './shocks';
import { asEntries, progressWith } from './supposed-events';

export interface WhatIfRequest {
  readonly events?: readonly BankEvent[];
  readonly shocks?: readonly Shock[];
  readonly date?: Day;
}

/** The status with the events added, and how it differs from the real one. */
export interface WhatIf extends Status, AlertMoves {
  readonly changes: readonly FigureChange[];
  /** What each shock was taken to mean. */
  readonly assumptions: readonly string[];
}

export function findingsSupposing(
  engine: BankEngine,
  day: Day,
  entries: readonly Entry[],
): Findings {
  const known = engine.records.entries.head().seq;
  const earliest = entries.reduce((first, { date }) => (date < first ? date : first), day);
  return engine.timelineFor(earliest, known).suppose(day, known, entries, findingsOn);
}

/** Shocks act on the real book, and the events come after them. */
export function whatIf(
  engine: BankEngine,
  today: Day,
  { events = [], shocks = [], date }: WhatIfRequest,
): WhatIf {
  const { bank, entries } = engine.records;
  const day = reachableDay(bank, progressWith(engine, today, events), today, date);

  const known = entries.head().seq;
  const before = engine.inspect(day, known, findingsOn);
  const shocked = shockEvents(shocks, { bank, day, model: engine.timelineFor(day, known).model });
  const after = findingsSupposing(engine, day, asEntries(engine, [...shocked.events, ...events]));
  return {
    ...engine.statusOf(day, after),
    changes: changesBetween(before, after),
    ...alertMoves(before, after),
    assumptions: shocked.assumptions,
  };
}
