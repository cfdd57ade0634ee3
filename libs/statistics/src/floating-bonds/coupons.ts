import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { FLOATING_BONDS } from '@veghe/rulebook';
import {
  counted,
  type Day,
  daysBetween,
  Decimal,
  decimal,
  Gap,
  ratio,
  whenKnown,
} from '@veghe/values';
import { type CouponPeriod, type Terms } from './schedule';
import { type VariableRates } from './variable-rates';

export function bondKey(name: string, instrument: string): string {
  return `floatingBond.${name}.${instrument}`;
}

const NO_YEAR = Gap.missing(
  'rule:floatingBond.daysPerYear',
  'floatingBond.daysPerYear must not be 0.',
);

/** One bond's figures on one day. Amounts are for one bond, as its price is. */
export class Coupons {
  constructor(
    private readonly sheet: Sheet,
    private readonly reference: Reference,
    private readonly variableRates: VariableRates,
    private readonly terms: Terms,
  ) {}

  report(periods: readonly CouponPeriod[]): void {
    const { day } = this.sheet;
    const current = periods.find(({ from, to }) => from <= day && day < to);
    const next = periods.find(({ from }) => from > day);
    const unpaid = periods.find(({ from, to }) => from <= day && this.paymentDay(to) >= day);
    if (current !== undefined) this.reportCurrent(current);
    if (unpaid !== undefined) this.reportPayment(unpaid, unpaid === periods.at(-1));
    if (next !== undefined && this.variableRates.announcementDay(next.from) <= day) {
      this.sheet.publish(this.couponRate(this.key('nextCouponRate'), next));
    }
  }

  private reportCurrent(period: CouponPeriod): void {
    const { sheet } = this;
    sheet.publish(this.variableRate(this.key('variableRate'), period, this.key('variableRate')));
    sheet.publish(this.couponRate(this.key('couponRate'), period));
    sheet.publish(this.interest(this.key('coupon'), period, period.to));
    sheet.publish(this.interest(this.key('accrued'), period, sheet.day));
    this.reportDaysTo('daysToReset', period.to, 'the end of the coupon period');
  }

  /** A payment that waits for a working day earns nothing meanwhile (item 14). */
  private reportPayment(period: CouponPeriod, isLast: boolean): void {
    const { faceValue, payment } = FLOATING_BONDS;
    const key = this.key('payment');
    const coupon = this.interest(`coupon due on ${period.to}`, period, period.to, key);
    const principal = isLast ? this.reference.rules.value(faceValue) : undefined;
    const value = whenKnown([coupon.value], (known) => known.plus(principal ?? 0));
    this.sheet.publish(
      figure(key, 'number', value, () => ({
        formula: `coupon ${shown(coupon.value, 'number')}${principal === undefined ? '' : ` + face value ${shown(principal, 'number')}`}, paid on ${this.paymentDay(period.to)}`,
        rules: [payment],
        parts: [coupon],
      })),
    );
    this.reportDaysTo(
      'daysToPayment',
      this.paymentDay(period.to),
      `the first working day from ${period.to}`,
    );
  }

  private reportDaysTo(name: string, day: Day, what: string): void {
    this.sheet.publish(
      figure(this.key(name), 'count', new Decimal(daysBetween(this.sheet.day, day)), () => ({
        formula: `the days until ${day}, ${what}`,
        rules: [FLOATING_BONDS.resetMonths, FLOATING_BONDS.payment],
        entries: [this.terms.seq],
      })),
    );
  }

  /** `published` is the figure that rests on this one, and carries its caveats. */
  private interest(key: string, period: CouponPeriod, until: Day, published = key): Figure {
    const { faceValue, daysPerYear, coupon } = FLOATING_BONDS;
    const { rules } = this.reference;
    const [face, year] = [rules.value(faceValue), rules.value(daysPerYear)];
    const rate = this.couponRate(`coupon rate from ${period.from}`, period, published);
    const days = daysBetween(period.from, until);
    this.sheet.relyOn(daysPerYear, [published]);
    const value = whenKnown([rate.value], (known) =>
      ratio(face.times(known).times(days), year, () => NO_YEAR),
    );
    return figure(key, 'number', value, () => ({
      formula: `face value ${shown(face, 'number')} × ${shown(rate.value, 'share')} × ${counted(days, 'day')} ÷ ${shown(year, 'number')}`,
      rules: [coupon, faceValue, daysPerYear],
      parts: [rate],
      entries: [this.terms.seq],
    }));
  }

  private couponRate(key: string, period: CouponPeriod, published = key): Figure {
    const variable = this.variableRate(`variable rate from ${period.from}`, period, published);
    const margin = decimal(this.terms.margin);
    return figure(
      key,
      'share',
      whenKnown([variable.value], (known) => known.plus(margin)),
      () => ({
        formula: `variable rate ${shown(variable.value, 'share')} + margin ${shown(margin, 'share')}`,
        rules: [FLOATING_BONDS.coupon],
        parts: [variable],
        entries: [this.terms.seq],
      }),
    );
  }

  private variableRate(key: string, { from }: CouponPeriod, published: string): Figure {
    const { rate, usesNearTerms } = this.variableRates.of(key, this.terms, from);
    if (usesNearTerms === true) this.sheet.relyOn(FLOATING_BONDS.billDaysTolerance, [published]);
    return rate;
  }

  private paymentDay(due: Day): Day {
    return this.reference.calendar.workingDayFrom(due);
  }

  private key(name: string): string {
    return bondKey(name, this.terms.instrument);
  }
}
