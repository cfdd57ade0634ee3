import { type Citation, type Rule } from '@veghe/rulebook';
import { type Currency, type Day, type Decimal, type Known, sumKnown } from '@veghe/values';

/** Money in a currency, a `share` of a whole or an interest rate, a `count`, or another `number`. */
export type Unit = Currency | 'share' | 'count' | 'number';

/** How a figure came about. */
export interface Working {
  /** In words and with its numbers: `base 1,000.00 × ratio 18.00%`. */
  readonly formula: string;
  readonly rules?: readonly (Citation | Rule)[];
  readonly parts?: readonly Figure[];
  /** The journal entries that the figure reads directly, by sequence number. */
  readonly entries?: readonly number[];
}

export interface Figure {
  /** A snapshot's key, or for a part that is not published, a name for people. */
  readonly key: string;
  readonly unit: Unit;
  readonly value: Known<Decimal>;
  /** Set on a part that is the published figure `key` of an earlier day. */
  readonly date?: Day;
  /**
   * Only `explain` calls this, while the projections still stand on the figure's day. So it may
   * walk a whole book, and costs a close nothing.
   */
  readonly working: () => Working;
}

export function figure(
  key: string,
  unit: Unit,
  value: Known<Decimal>,
  working: () => Working,
): Figure {
  return { key, unit, value, working };
}

export function sumOfParts(
  key: string,
  unit: Unit,
  parts: readonly Figure[],
  rules?: Working['rules'],
): Figure {
  return figure(key, unit, sumKnown(parts.map(({ value }) => value)), () => ({
    formula: parts.length === 0 ? 'nothing to add' : 'the sum of its parts',
    rules,
    parts,
  }));
}

/** A value that a projection carried over from an earlier day, where its working is found. */
export function carriedFrom(date: Day, key: string, unit: Unit, value: Known<Decimal>): Figure {
  return { key, unit, value, date, working: () => ({ formula: `${key} at the close of ${date}` }) };
}
