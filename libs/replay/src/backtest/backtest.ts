import { type BankEngine, ExtendedHistory, Timeline } from '@veghe/engine';
import { type BankEvent, FIRST_EVENT_DAY } from '@veghe/events';
import {
  type DayRange,
  type Findings,
  areSameFindings,
  findingsOn,
  type Snapshot,
} from '@veghe/figures';
import { rulebookId } from '@veghe/rulebook';
import { type Day, eachDay, earlier, parseDay, Refusal } from '@veghe/values';
import { rewritten } from '../rewritten-history';
import { asEntries, progressWith } from '../supposed-events';
import { overrideEvents, type Overrides, withoutOverridden } from './overrides';

export interface BacktestRequest extends DayRange {
  readonly set?: Overrides;
  readonly events?: readonly BankEvent[];
}

export interface BacktestDay {
  readonly date: Day;
  readonly actual: Findings;
  /** The stored snapshot where nothing differs from it. Any other has revision 0. */
  readonly tested: Snapshot;
}

function assertHeld(engine: BankEngine, today: Day, { from, to }: DayRange): void {
  const last = engine.reachableDay(today);
  const first = engine.progress.firstDay ?? last;
  if (from > to) throw new Refusal(`The range starts on ${from}, after it ends.`);
  if (from < first || to > last) {
    throw new Refusal(
      `${from} to ${to} reaches outside the journal, which holds ${first} to ${last}.`,
    );
  }
}

/** Overrides are dated before any event: a period that began before the range needs them too. */
function testedTimeline(
  engine: BankEngine,
  { set = {}, events = [] }: BacktestRequest,
): [Timeline, number] {
  const { bank, entries } = engine.records;
  const head = entries.head().seq;
  const overrides = overrideEvents(bank, parseDay(FIRST_EVENT_DAY), set);
  const extra = asEntries(engine, [...overrides, ...events]);
  const extended = new ExtendedHistory(entries, head, extra);
  const history = rewritten(
    extended,
    withoutOverridden(set, new Set(overrides.map(({ id }) => id))),
  );
  const timeline = new Timeline(history, (before) =>
    engine.findCheckpoint(earlier(before, extended.firstDay ?? before), head),
  );
  return [timeline, head + extra.length];
}

/** History under other policy, settings, rules or events, beside what happened. Writes nothing. */
export function* backtest(
  engine: BankEngine,
  today: Day,
  request: BacktestRequest,
): Generator<BacktestDay> {
  assertHeld(engine, today, request);
  // For its refusal of a mistyped year, which would run decades of days.
  progressWith(engine, today, request.events ?? []);
  const { bank, entries, snapshots } = engine.records;
  const journal = entries.head();
  const [timeline, known] = testedTimeline(engine, request);
  for (const date of eachDay(request.from, request.to)) {
    timeline.seek(date, known);
    const findings = findingsOn(timeline.end().sheet);
    const stored = snapshots.get(date);
    const isUnchanged = stored && areSameFindings(stored, findings);
    yield {
      date,
      actual:
        stored && engine.isSettled(date) ? stored : engine.inspect(date, journal.seq, findingsOn),
      tested: isUnchanged
        ? stored
        : { bank, date, revision: 0, journal, rulebook: rulebookId(), ...findings },
    };
  }
}
