import { type Day, DAYS_PER_YEAR, daysBetween } from '@veghe/values';
import { type Context, paymentsAhead, rolledReset } from './context';
import { type Instrument } from './instruments';
import { MONTHS_PER_YEAR } from './legs';

type Bond = Instrument<'bond'>;

export function seenFrom(today: Day): Pick<Context, 'isAhead'> {
  return { isAhead: (day) => day > today };
}

/** The whole months between the middle two of these dates, as the first and last may be stubs. */
function spacingOf({ couponDates = [], maturity }: Bond): number | undefined {
  const days = [...new Set([...couponDates, maturity])];
  const middle = Math.floor(days.length / 2);
  const [from, to] = [days[middle - 1], days[middle]];
  if (from === undefined || to === undefined) return undefined;
  return Math.max(1, Math.round((daysBetween(from, to) * MONTHS_PER_YEAR) / DAYS_PER_YEAR));
}

export function couponMonthsOf(bond: Bond): number {
  return bond.couponMonths ?? bond.resetMonths ?? spacingOf(bond) ?? MONTHS_PER_YEAR;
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
