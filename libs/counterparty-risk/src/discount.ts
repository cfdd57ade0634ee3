import { Decimal, ONE, summable } from '@veghe/values';

/** Ample for a result that is cut to 24 places, and several times as fast as the usual 60 digits. */
const Short = Decimal.clone({ precision: 30 });

/** Remembers the last two reports' answers: an exponential costs more than all else in a term. */
export class Discounting {
  private previous = new Map<string, Decimal>();
  private current = new Map<string, Decimal>();

  startReport(): void {
    this.previous = this.current;
    this.current = new Map();
  }

  /** M × (1 − e^(−rM)) ÷ (rM), in a form that also holds for M = 0. */
  discountedYears(years: Decimal, rate: Decimal): Decimal {
    if (rate.isZero()) return years;
    const key = `${years.toString()} ${rate.toString()}`;
    const discounted =
      this.current.get(key) ??
      this.previous.get(key) ??
      summable(ONE.minus(Short.exp(years.times(rate).neg())).div(rate));
    this.current.set(key, discounted);
    return discounted;
  }
}
