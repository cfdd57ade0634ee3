import { type Entry } from '@veghe/events';
import { type DayRange } from '@veghe/figures';
import { type Instrument, nextResetOf } from '@veghe/trade-kinds';
import { addMonths, type Day, type DecimalText, Gap, type Known } from '@veghe/values';

/** A floating-rate government bond, with the journal entry that defined it. */
export interface Terms extends Instrument<'bond'> {
  readonly issued: Day;
  readonly margin: DecimalText;
  readonly firstVariableRate: DecimalText;
  readonly seq: number;
}

/** Interest runs from `from`, and is due on `to`, which begins the next period. */
export type CouponPeriod = DayRange;

/** Nothing for any other instrument. */
export function termsOf({ data, seq }: Entry<'instrument.defined'>): Terms | undefined {
  if (data.kind !== 'bond') return undefined;
  const { issued, margin, firstVariableRate } = data;
  if (issued === undefined || margin === undefined || firstVariableRate === undefined)
    return undefined;
  return { ...data, issued, margin, firstVariableRate, seq };
}

/** Cut at the resets by which the maturity ladder places the bond, so that the two cannot differ. */
export function couponPeriods(bond: Terms, months: number): Known<CouponPeriod[]> {
  const periods: CouponPeriod[] = [];
  for (let from = bond.issued; from < bond.maturity;) {
    const to = nextResetOf(bond, from) ?? bond.maturity;
    // A month's grace, as coupon dates need not fall on the day of the issue.
    if (to > addMonths(from, months + 1)) {
      return Gap.missing(
        `instrument:${bond.instrument}`,
        `Bond "${bond.instrument}" has no coupon date between ${from} and ${to}: send instrument.defined with couponMonths ${months}, or with all its couponDates.`,
      );
    }
    periods.push({ from, to });
    from = to;
  }
  return periods;
}
