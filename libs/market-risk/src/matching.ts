import { type Figure, figure, shown, type Working } from '@veghe/figures';
import {
  type Currency,
  type Decimal,
  isGap,
  smaller,
  sumKnown,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { partsOf, type Term } from './calculation';

/** Both are positive. */
export interface Sides {
  readonly long: Figure;
  readonly short: Figure;
}

export const SIDES = ['long', 'short'] as const;
export type Side = (typeof SIDES)[number];

export function termOf(part: Figure): Term {
  return { value: part.value, part: () => part };
}

/** Adds up longs and shorts apart. A term that is not known could be on either side. */
export function sidesOf(
  keyOf: (side: Side) => string,
  unit: Currency,
  terms: readonly Term[],
  rules: Working['rules'],
): Sides {
  const total = (side: Side, sign: number): Figure => {
    const chosen = terms.filter(({ value }) => isGap(value) || value.s === sign);
    const value = whenKnown([sumKnown(chosen.map((term) => term.value))], (sum) => sum.abs());
    return figure(keyOf(side), unit, value, () => ({
      formula: `the sum of the ${side} positions`,
      rules,
      parts: partsOf(chosen),
    }));
  };
  return { long: total('long', 1), short: total('short', -1) };
}

export function matchedOf(key: string, { long, short }: Sides, rules: Working['rules']): Figure {
  return figure(key, long.unit, whenKnown([long.value, short.value], smaller), () => ({
    formula: `the smaller of long ${shown(long.value, long.unit)} and short ${shown(short.value, short.unit)}`,
    rules,
    parts: [long, short],
  }));
}

export function netOf(key: string, { long, short }: Sides, rules: Working['rules']): Figure {
  const value = whenKnown([long.value, short.value], (plus, minus) => plus.minus(minus));
  return figure(key, long.unit, value, () => ({
    formula: `long ${shown(long.value, long.unit)} − short ${shown(short.value, short.unit)}`,
    rules,
    parts: [long, short],
  }));
}

/** How much of two signed amounts cancels. */
export function overlapOf(one: Decimal, other: Decimal): Decimal {
  return one.s === other.s ? ZERO : smaller(one.abs(), other.abs());
}

export function towardsZero(amount: Decimal, by: Decimal): Decimal {
  return amount.isNegative() ? amount.plus(by) : amount.minus(by);
}
