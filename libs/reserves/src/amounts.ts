import {
  type Decimal,
  isGap,
  type Known,
  MONEY_PLACES,
  notBelowZero,
  summable,
  whenKnown,
  ZERO,
} from '@veghe/values';

export function isNil(amount: Known<Decimal>): boolean {
  return !isGap(amount) && amount.isZero();
}

/** A product that is nil where one factor is, even if the other is not known. */
export function product(a: Known<Decimal>, b: Known<Decimal>): Known<Decimal> {
  if (isNil(a) || isNil(b)) return ZERO;
  return whenKnown([a, b], (first, second) => summable(first.times(second)));
}

/** How far `held` falls short. Where nothing is required, it need not be known. */
export function shortfall(required: Known<Decimal>, held: Known<Decimal>): Known<Decimal> {
  if (isNil(required) && isGap(held)) return ZERO;
  return whenKnown([required, held], (owed, has) => notBelowZero(summable(owed.minus(has))));
}

/** A shortfall that rounds to 0.00 alerts nobody: a bank cannot hold a part of a ban or a cent. */
export function isShort(amount: Known<Decimal>): amount is Decimal {
  return !isGap(amount) && amount.toDecimalPlaces(MONEY_PLACES).gt(0);
}
