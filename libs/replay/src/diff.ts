import { type BankEngine, between, Timeline } from '@veghe/engine';
import { type Entry, type EventType, feedOf } from '@veghe/events';
import { type Alert, alertKey, type Findings, findingsOf, findingsOn } from '@veghe/figures';
import { addDays, type Day, type Decimal, earlier, ZERO } from '@veghe/values';
import { amountIn, changesBetween, changeText, type FigureChange } from './figure-changes';
import { rewritten } from './rewritten-history';
import { inspectKnown, resolveViewpoint, type Viewpoint, type ViewpointRequest } from './viewpoint';

/**
 * The order in which causes are switched from the one side to the other. Where two act together,
 * as a new rate on a new trade, the later one is given their joint effect.
 */
export const CAUSES = ['time', 'rules', 'exchangeRates', 'prices', 'balances', 'trades'] as const;
export type Cause = (typeof CAUSES)[number];

export interface AttributedChange extends FigureChange {
  /** They sum to `change`. */
  readonly causes?: Readonly<Record<Cause, string>>;
  /** Causes that alone leave the figure a gap. Their effect is counted with the next cause. */
  readonly inseparable?: readonly Cause[];
}

export interface DiffSide {
  readonly date: Day;
  readonly revision: number;
  readonly known: number;
}

export interface AlertMoves {
  readonly raised: readonly Alert[];
  readonly cleared: readonly Alert[];
}

export interface Diff extends AlertMoves {
  readonly bank: string;
  readonly before: DiffSide;
  readonly after: DiffSide;
  readonly changes: readonly AttributedChange[];
}

function causeOf(type: EventType): Cause {
  if (['price.published', 'trade.valued'].includes(type)) return 'prices';
  const feed = feedOf(type);
  if (feed === 'fx-rates') return 'exchangeRates';
  return feed === 'balances' || feed === 'trades' ? feed : 'rules';
}

function isSeenFrom({ date, known }: Viewpoint, entry: Entry): boolean {
  return entry.date <= date && entry.seq <= known;
}

/** The later day's figures after each cause in turn has been switched over. */
function stagesBetween(engine: BankEngine, from: Viewpoint, to: Viewpoint): Findings[] {
  const { entries } = engine.records;
  const nextDay = addDays(from.date, 1);
  const parting = earlier(nextDay, entries.earliestDayIn(between(from.known, to.known)) ?? nextDay);
  return CAUSES.map((_cause, stage) => {
    const history = rewritten(entries, (entry) => {
      const side = CAUSES.indexOf(causeOf(entry.type)) <= stage ? to : from;
      return isSeenFrom(side, entry) ? entry : undefined;
    });
    const timeline = new Timeline(history, (before) =>
      engine.findCheckpoint(earlier(before, parting), from.known),
    );
    timeline.seek(to.date, Math.max(from.known, to.known));
    return timeline.peek(findingsOn);
  });
}

function attribute(
  change: FigureChange,
  start: Findings,
  stages: readonly Findings[],
  sign: number,
): AttributedChange {
  let reached = amountIn(start, change.key);
  if (change.change === undefined || reached === undefined) return change;
  const parts = new Map<Cause, Decimal>();
  const inseparable: Cause[] = [];
  for (const [stage, cause] of CAUSES.entries()) {
    const amount = amountIn(stages[stage] as Findings, change.key);
    if (amount === undefined) inseparable.push(cause);
    parts.set(cause, amount?.minus(reached).times(sign) ?? ZERO);
    reached = amount ?? reached;
  }
  // What an earlier release calculated differently shows in no stage, and is a change of rules.
  const others = [...parts].reduce(
    (total, [cause, part]) => (cause === 'rules' ? total : total.plus(part)),
    ZERO,
  );
  parts.set('rules', others.neg().plus(change.change));
  const causes = Object.fromEntries(
    [...parts].map(([cause, part]) => [cause, changeText(part, change)]),
  );
  return {
    ...change,
    causes: causes as Record<Cause, string>,
    inseparable: inseparable.length > 0 ? inseparable : undefined,
  };
}

export function alertMoves(before: Findings, after: Findings): AlertMoves {
  const missingFrom = (side: Findings) => (alert: Alert) =>
    !side.alerts.some((each) => alertKey(each) === alertKey(alert));
  return {
    raised: after.alerts.filter(missingFrom(before)),
    cleared: before.alerts.filter(missingFrom(after)),
  };
}

/** What moved between two days or two revisions, and why. */
export function diff(
  engine: BankEngine,
  today: Day,
  first: ViewpointRequest,
  second: ViewpointRequest,
): Diff {
  const sideOf = (
    request: ViewpointRequest,
  ): Viewpoint & { findings: Findings; side: DiffSide } => {
    const view = resolveViewpoint(engine, today, request);
    const { date, known, snapshot } = view;
    const findings = snapshot ? findingsOf(snapshot) : inspectKnown(engine, view, findingsOn);
    return { ...view, findings, side: { date, revision: snapshot?.revision ?? 0, known } };
  };
  const [a, b] = [sideOf(first), sideOf(second)];
  // Time only runs forward, so a diff backwards is the forward one with its signs turned.
  const isForward = a.date < b.date || (a.date === b.date && a.known <= b.known);
  const [from, to] = isForward ? [a, b] : [b, a];
  const stages = stagesBetween(engine, from, to);
  return {
    bank: engine.records.bank,
    before: a.side,
    after: b.side,
    changes: changesBetween(a.findings, b.findings).map((change) =>
      attribute(change, from.findings, stages, isForward ? 1 : -1),
    ),
    ...alertMoves(a.findings, b.findings),
  };
}
