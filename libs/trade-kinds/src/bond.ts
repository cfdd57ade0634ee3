import { type Day } from '@veghe/values';
import { type Context, paymentsAhead, rolledReset } from './context';
import { type Instrument } from './instruments';
import { MONTHS_PER_YEAR } from './legs';

type Bond = Instrument<'bond'>;

export function seenFrom(today: Day): Pick<Context, 'isAhead'> {
  return { isAhead: (day) => day > today };
}

export function couponMonthsOf({ couponMonths, resetMonths }: Bond): number {
  return couponMonths ?? resetMonths ?? MONTHS_PER_YEAR;
}

/** The coupon dates after today. The last is the maturity. */
export function couponDatesAhead(bond: Bond, today: Day): Day[] {
  const { couponDates, maturity } = bond;
  if (couponDates === undefined)
    return paymentsAhead(seenFrom(today), maturity, couponMonthsOf(bond));
  return [...new Set([...couponDates, maturity])].filter((day) => day > today);
}

/** Nothing for a bond with a fixed rate. */
export function nextResetOf(bond: Bond, today: Day): Day | undefined {
  const { nextReset, resetMonths, maturity } = bond;
  if (nextReset === undefined && bond.margin === undefined) return undefined;
  return nextReset === undefined || bond.couponDates !== undefined
    ? (couponDatesAhead(bond, today)[0] ?? maturity)
    : rolledReset(seenFrom(today), nextReset, resetMonths, maturity);
}
