import { type Rule } from '@veghe/rulebook';
import { type Currency, type Decimal, type Gap, getOrCreate, ZERO } from '@veghe/values';
import { type Protection, type Terms } from './claim';
import { type Ineligible } from './verdict';

export interface Refusal {
  readonly protection: Protection;
  readonly claim: string;
  readonly reason: Ineligible;
}

export interface CoveredAmount {
  readonly kind: Terms['kind'];
  readonly currency: Currency;
  readonly amount: Decimal;
}

/** What the figures and notices need to remember of one exposure. */
export interface Result {
  readonly covered: readonly CoveredAmount[];
  readonly refusals: readonly Refusal[];
  readonly doubtfulRules: readonly Rule[];
  readonly currencies: readonly Currency[];
  readonly gap?: Gap;
}

/** Counts how often each thing is held, and lists those that are. */
export class Census<T> {
  private readonly counts = new Map<T, number>();

  count(things: Iterable<T>, sign: 1 | -1): void {
    for (const thing of things) {
      const count = (this.counts.get(thing) ?? 0) + sign;
      if (count === 0) this.counts.delete(thing);
      else this.counts.set(thing, count);
    }
  }

  [Symbol.iterator](): Iterator<T> {
    return this.counts.keys();
  }
}

/** Running totals over the protected exposures. */
export class Tally {
  readonly results = new Map<string, Result>();
  readonly covered = new Map<Terms['kind'], Map<Currency, Decimal>>();
  readonly refusals = new Census<Refusal>();
  readonly gaps = new Census<Gap>();
  readonly doubtfulRules = new Census<Rule>();
  readonly currencies = new Census<Currency>();

  replace(exposure: string, result: Result | undefined): void {
    const before = this.results.get(exposure);
    if (before !== undefined) this.count(before, -1);
    if (result === undefined) this.results.delete(exposure);
    else {
      this.results.set(exposure, result);
      this.count(result, 1);
    }
  }

  private count(result: Result, sign: 1 | -1): void {
    for (const { kind, currency, amount } of result.covered) {
      const totals = getOrCreate(this.covered, kind, () => new Map<Currency, Decimal>());
      const total = (totals.get(currency) ?? ZERO).plus(sign === 1 ? amount : amount.neg());
      if (total.isZero()) totals.delete(currency);
      else totals.set(currency, total);
      if (totals.size === 0) this.covered.delete(kind);
    }
    this.refusals.count(result.refusals, sign);
    this.gaps.count(result.gap ? [result.gap] : [], sign);
    this.doubtfulRules.count(result.doubtfulRules, sign);
    this.currencies.count(result.currencies, sign);
  }
}
