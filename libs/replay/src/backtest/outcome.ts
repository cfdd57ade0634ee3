import { type Findings } from '@veghe/figures';
import {
  type Day,
  type Decimal,
  fixed,
  getOrCreate,
  MONEY_PLACES,
  parseDecimal,
  sum,
} from '@veghe/values';
import { type WarningScore, WarningScorer } from './warning-score';

const CURRENCIES = ['MDL', 'USD', 'EUR'] as const;

/** Each kind of breach, and a figure without which it cannot be judged. */
const BREACHES: Readonly<Record<string, string | undefined>> = {
  'reserve.deficit': 'reserves.MDL.required',
  'trading-book.breach': 'tradingBook.peakShare',
  'fx.limit': 'market.fx.overall',
  'capital.breach': 'capital.ratio.total',
  'limit.breach': undefined,
};

function counters(): Record<string, number> {
  return Object.fromEntries(Object.keys(BREACHES).map((kind) => [kind, 0]));
}

/** What a run of days came to. */
export interface Outcome {
  readonly daysInBreach: Readonly<Record<string, number>>;
  /** Days on which a gap hides whether there was such a breach. */
  readonly daysUnknown: Readonly<Record<string, number>>;
  /**
   * In MDL: each maintenance period's fines as they stood on its last day in the range. Absent
   * where a missing input blocks one of them.
   */
  readonly fines?: string;
  readonly lowestSurplus?: { readonly date: Day; readonly amount: string };
  /** The mean held above the requirement: over whole periods for MDL, and days for USD and EUR. */
  readonly idleReserves: Readonly<Record<string, string | undefined>>;
  readonly daysWithGaps: number;
  readonly warnings: readonly WarningScore[];
}

function valueIn({ figures }: Findings, key: string): Decimal | undefined {
  const text = figures[key];
  return text === undefined ? undefined : parseDecimal(text);
}

/** A fine that waits for the bank's first whole period is none. One that lacks an input is unknown. */
function finesIn(findings: Findings): Decimal | undefined {
  const keys = CURRENCIES.map((currency) => `reserves.${currency}.fine`);
  const missing = findings.alerts.filter(({ kind }) => kind === 'data.gap');
  const isBlocked = findings.gaps.some(
    (gap) =>
      gap.figures.some((key) => keys.includes(key)) &&
      missing.some(({ message }) => message.includes(gap.message)),
  );
  return isBlocked ? undefined : sum(keys.flatMap((key) => valueIn(findings, key) ?? []));
}

/** Sums up consecutive days. */
export class OutcomeTally {
  private readonly daysInBreach = counters();
  private readonly daysUnknown = counters();
  private readonly finesByPeriod: (Decimal | undefined)[] = [];
  private readonly excesses = new Map<string, Decimal[]>();
  private readonly scorers = [
    new WarningScorer('reserve.at-risk', 'reserve.deficit', true),
    new WarningScorer('trading-book.warning', 'trading-book.breach'),
    new WarningScorer('capital.buffer', 'capital.breach'),
  ];
  private lowest: { date: Day; amount: Decimal } | undefined;
  private daysWithGaps = 0;
  private hasPeriodEnded = true;

  add(date: Day, findings: Findings): void {
    const kinds = new Set(findings.alerts.map(({ kind }) => kind));
    for (const [kind, judge] of Object.entries(BREACHES)) {
      const isUnknown = judge !== undefined && !(judge in findings.figures);
      const counter = kinds.has(kind) ? this.daysInBreach : isUnknown && this.daysUnknown;
      if (counter) counter[kind] = (counter[kind] ?? 0) + 1;
    }
    this.daysWithGaps += Number(kinds.has('data.gap'));
    for (const scorer of this.scorers) scorer.observe(findings.alerts);
    this.addReserves(findings);
    const surplus = valueIn(findings, 'capital.surplus');
    if (surplus !== undefined && !this.lowest?.amount.lte(surplus))
      this.lowest = { date, amount: surplus };
  }

  outcome(): Outcome {
    const money = (amount: Decimal): string => fixed(amount, MONEY_PLACES);
    const fines = this.finesByPeriod.filter((fine) => fine !== undefined);
    const idle = CURRENCIES.map((currency): [string, string | undefined] => {
      const excesses = this.excesses.get(currency);
      return [currency, excesses && money(sum(excesses).div(excesses.length))];
    });
    return {
      daysInBreach: this.daysInBreach,
      daysUnknown: this.daysUnknown,
      fines: fines.length === this.finesByPeriod.length ? money(sum(fines)) : undefined,
      lowestSurplus: this.lowest && { date: this.lowest.date, amount: money(this.lowest.amount) },
      idleReserves: Object.fromEntries(idle),
      daysWithGaps: this.daysWithGaps,
      warnings: this.scorers.map((scorer) => scorer.score()),
    };
  }

  private addReserves(findings: Findings): void {
    // A period's fines run up from day to day, so each day's replace those of the day before.
    if (!this.hasPeriodEnded) this.finesByPeriod.pop();
    this.finesByPeriod.push(finesIn(findings));
    this.hasPeriodEnded = findings.figures['reserves.period.daysLeft'] === '0';

    for (const currency of CURRENCIES) {
      // The MDL requirement is an average: only what a whole period held above it lay idle.
      if (currency === 'MDL' && !this.hasPeriodEnded) continue;
      const excess = valueIn(findings, `reserves.${currency}.excess`);
      if (excess !== undefined)
        getOrCreate(this.excesses, currency, (): Decimal[] => []).push(excess);
    }
  }
}
