import { DAYS_PER_YEAR, Decimal, getOrCreate, ONE, ZERO } from '@veghe/values';

export interface CashFlow {
  /** From today. Flows come in rising order. */
  readonly days: number;
  readonly amount: Decimal;
}

/** Far beyond a figure's digits, and few enough that sums of products with money stay exact. */
const DURATION_PLACES = 18;
/** A product's cost grows with the square of its digits. */
const FACTOR_DIGITS = 28;
const CONVERGED = '1e-22';
const MAX_STEPS = 50;

/** Discounting at one yearly rate, compounded annually, with time as days ÷ 365. */
export class Discounting {
  private readonly powers = new Map<number, Decimal>();

  /** `daily` is (1 + rate) ^ (−1 ÷ 365), so that each discount factor is a whole power. */
  constructor(readonly daily: Decimal) {}

  static atRate(rate: Decimal): Discounting {
    return new Discounting(ONE.plus(rate).pow(ONE.div(-DAYS_PER_YEAR)));
  }

  /** At the yield to maturity. Nothing, where no rate makes the flows worth that price. */
  static atPrice(flows: readonly CashFlow[], price: Decimal): Discounting | undefined {
    let daily = new Decimal(estimateDaily(flows, price.toNumber()));
    for (let steps = 0; steps < MAX_STEPS && daily.isFinite() && daily.gt(0); steps += 1) {
      const { value, dayWeighted } = new Discounting(daily).presentValue(flows);
      const step = value.minus(price).times(daily).div(dayWeighted);
      daily = daily.minus(step).toSignificantDigits(FACTOR_DIGITS);
      if (step.abs().lt(CONVERGED)) return new Discounting(daily);
    }
    return undefined;
  }

  get rate(): Decimal {
    return ONE.div(this.over(DAYS_PER_YEAR)).minus(ONE);
  }

  /** The present-value-weighted time of the flows in years, ÷ (1 + rate): 114/2018, item 77. */
  modifiedDuration(flows: readonly CashFlow[]): Decimal {
    // Discounting up to the first flow scales both sums alike.
    const { value, dayWeighted } = this.presentValue(flows, flows[0]?.days);
    const duration = dayWeighted.div(value.times(DAYS_PER_YEAR));
    return duration.times(this.over(DAYS_PER_YEAR)).toDecimalPlaces(DURATION_PLACES);
  }

  private presentValue(
    flows: readonly CashFlow[],
    from = 0,
  ): { value: Decimal; dayWeighted: Decimal } {
    let [value, dayWeighted, factor, reached] = [ZERO, ZERO, ONE, from];
    for (const { days, amount } of flows) {
      factor = factor.times(this.over(days - reached)).toSignificantDigits(FACTOR_DIGITS);
      reached = days;
      const present = amount.times(factor);
      value = value.plus(present);
      dayWeighted = dayWeighted.plus(present.times(days));
    }
    return { value, dayWeighted };
  }

  private over(days: number): Decimal {
    return getOrCreate(this.powers, days, () =>
      this.daily.pow(days).toSignificantDigits(FACTOR_DIGITS),
    );
  }
}

/** Only the starting point of Newton's method, so floating point leaves no trace in a result. */
function estimateDaily(flows: readonly CashFlow[], price: number): number {
  const rough = flows.map(({ days, amount }) => ({ days, amount: amount.toNumber() }));
  let [low, high] = [-50, 50];
  for (let halvings = 0; halvings < 64; halvings += 1) {
    const middle = (low + high) / 2;
    const value = rough.reduce(
      (sum, { days, amount }) => sum + amount * Math.exp(middle * days),
      0,
    );
    if (value < price) low = middle;
    else high = middle;
  }
  return Math.exp(low);
}
