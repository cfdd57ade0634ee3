import { type Decimal, ONE, summable } from '@veghe/values';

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
      summable(ONE.minus(years.times(rate).neg().exp()).div(rate));
    this.current.set(key, discounted);
    return discounted;
  }
}
