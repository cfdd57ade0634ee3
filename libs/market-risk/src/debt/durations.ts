import { shown } from '@veghe/figures';
import {
  couponDatesAhead,
  couponMonthsOf,
  MONTHS_PER_YEAR,
  nextResetOf,
  paymentsAhead,
  pricedUnits,
  type RateLeg,
  seenFrom,
} from '@veghe/trade-kinds';
import {
  type Day,
  daysBetween,
  type Decimal,
  decimal,
  Gap,
  getOrCreate,
  isGap,
  type Known,
  ONE,
} from '@veghe/values';
import { type Calculation } from '../calculation';
import { type BondPosition, type DebtPosition } from './debt-position';
import { type CashFlow, Discounting } from './yield';

export interface Duration {
  readonly modified: Decimal;
  /** Where it comes from, for a working. */
  basis(): string;
}

/** A small premium just before a reset gives such a yield, and dividing by 1 + yield explodes. */
const DOUBTFUL_YIELD = '-0.5';

/** A logarithm costs more than all else here, and swaps share few rates. */
const MAX_REMEMBERED_RATES = 5000;

/** Modified durations from cash flows (114/2018, items 76 and 77). */
export class Durations {
  private readonly byRate = new Map<string, Discounting>();

  of(calculation: Calculation, { source }: DebtPosition): Known<Duration> {
    return 'type' in source ? this.ofLeg(source, calculation.today) : ofBond(calculation, source);
  }

  /** A leg counts at its notional, which is to say at par: its yield is its own rate. */
  private ofLeg({ due, coupon, couponMonths }: RateLeg, today: Day): Known<Duration> {
    if (coupon.lte(-1)) {
      return Gap.missing(
        'leg:rate',
        'A leg at a rate of -100% has no duration (114/2018, item 77).',
      );
    }
    if (this.byRate.size > MAX_REMEMBERED_RATES) this.byRate.clear();
    const discounting = getOrCreate(this.byRate, coupon.toString(), () =>
      Discounting.atRate(coupon),
    );
    const days = couponMonths ? paymentsAhead(seenFrom(today), due, couponMonths) : [];
    const flows = flowsOf(today, days.length > 0 ? days : [due], coupon, couponMonths ?? 0);
    return {
      modified: discounting.modifiedDuration(flows),
      basis: () => `at its own rate of ${shown(coupon, 'share')}`,
    };
  }
}

/** For 1 of face value, which is repaid with the last coupon. */
function flowsOf(today: Day, days: readonly Day[], coupon: Decimal, months: number): CashFlow[] {
  const payment = coupon.times(months).div(MONTHS_PER_YEAR);
  const flows = days.map((day, at) => ({
    days: daysBetween(today, day),
    amount: at === days.length - 1 ? payment.plus(ONE) : payment,
  }));
  return flows.filter(({ amount }) => !amount.isZero());
}

function ofBond({ reference, today, sheet }: Calculation, position: BondPosition): Known<Duration> {
  const { instrument: bond, value, quantity } = position;
  const reported = reference.prices.get(bond.instrument)?.data.modifiedDuration;
  if (reported !== undefined) {
    return { modified: decimal(reported), basis: () => 'as the bank has corrected it' };
  }
  if (isGap(value)) return value;

  // A floater is taken to be repaid at its next reset.
  const reset = nextResetOf(bond, today);
  const coupons = couponDatesAhead(bond, today);
  const months = couponMonthsOf(bond);
  const isPaidOnReset = months === (bond.resetMonths ?? months);
  const days = reset ? [...coupons.filter((day) => !isPaidOnReset && day < reset), reset] : coupons;
  const flows = flowsOf(today, days, decimal(bond.coupon), months);

  const discounting = Discounting.atPrice(flows, value.div(quantity));
  if (discounting === undefined) {
    const price = shown(value.div(pricedUnits(bond, quantity)), 'number');
    const message = `Bond "${bond.instrument}" has no yield at a price of ${price} (114/2018, item 76).`;
    return Gap.missing(`price:${bond.instrument}`, message);
  }
  if (discounting.rate.lt(DOUBTFUL_YIELD)) {
    sheet.note({
      kind: 'duration.doubtful',
      subject: bond.instrument,
      figures: [`market.debt.${bond.currency}.general`],
      message: `The price of "${bond.instrument}" implies a yield of ${shown(discounting.rate, 'share')}, which inflates its modified duration. Check the price, or send modifiedDuration with it.`,
    });
  }
  return {
    modified: discounting.modifiedDuration(flows),
    basis: () => `at a yield of ${shown(discounting.rate, 'share')}`,
  };
}
