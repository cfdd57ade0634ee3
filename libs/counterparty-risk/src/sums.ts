import { Census, type Lookup } from '@veghe/mitigation';
import { type Rule } from '@veghe/rulebook';
import { type Money } from '@veghe/trade-kinds';
import {
  type Currency,
  type Day,
  daysBetween,
  type Decimal,
  Gap,
  isGap,
  type Known,
  MDL,
  sumKnown,
  ZERO,
} from '@veghe/values';
import { type AddOn } from './add-on';

export type Sign = 1 | -1;

/** What a contract adds to its set, whatever its value. */
export interface Size {
  readonly notional: Money;
  readonly addOn: AddOn;
  readonly maturity: Day;
}

/** A contract's value to the bank, as amounts still to be converted. */
export interface Mark {
  readonly amounts: readonly Money[];
  readonly isPositive: boolean;
}

const EPOCH = '2000-01-01' as Day;

/** Maturities are summed as day numbers, so that a passing day changes no running total. */
export function dayNumberOf(day: Day): number {
  return daysBetween(EPOCH, day);
}

/** A running total, kept in its own currencies and converted last. */
export class Total {
  private readonly amounts = new Map<Currency, Decimal>();

  count(currency: Currency, amount: Decimal, sign: Sign): void {
    const before = this.amounts.get(currency) ?? ZERO;
    const after = sign === 1 ? before.plus(amount) : before.minus(amount);
    if (after.isZero()) this.amounts.delete(currency);
    else this.amounts.set(currency, after);
  }

  inMdl(lookup: Lookup): Known<Decimal>[] {
    return [...this.amounts].map(([currency, amount]) => lookup.convert(amount, currency, MDL));
  }
}

type TotalName = 'value' | 'positiveValue' | 'addOn' | 'notional' | 'notionalDays';

/** Running totals over derivatives, from which their exposure follows without visiting them. */
export class Sums {
  contracts = 0;
  readonly rules = new Census<Rule>();
  readonly gaps = new Census<Gap>();
  readonly totals: Readonly<Record<TotalName, Total>> = {
    value: new Total(),
    positiveValue: new Total(),
    addOn: new Total(),
    notional: new Total(),
    notionalDays: new Total(),
  };

  countSize(size: Known<Size>, sign: Sign): void {
    this.contracts += sign;
    if (isGap(size)) return this.gaps.count([size], sign);
    const { currency, amount } = size.notional;
    this.totals.notional.count(currency, amount, sign);
    this.totals.notionalDays.count(currency, amount.times(dayNumberOf(size.maturity)), sign);
    this.totals.addOn.count(currency, amount.times(size.addOn.share), sign);
    this.rules.count(size.addOn.rules, sign);
  }

  countMark(mark: Known<Mark>, sign: Sign): void {
    if (isGap(mark)) return this.gaps.count([mark], sign);
    for (const { currency, amount } of mark.amounts) {
      this.totals.value.count(currency, amount, sign);
      if (mark.isPositive) this.totals.positiveValue.count(currency, amount, sign);
    }
  }
}

export function totalOf(name: TotalName, all: readonly Sums[], lookup: Lookup): Known<Decimal> {
  return sumKnown(all.flatMap(({ totals }) => totals[name].inMdl(lookup)));
}

export function gapIn(all: readonly Sums[]): Gap | undefined {
  return Gap.among(all.flatMap(({ gaps }) => [...gaps]));
}
