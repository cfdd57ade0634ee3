import { Decimal } from '@veghe/values';

const BASIS_POINTS = 10_000;

/** Seeded draws of whole numbers (Mulberry32), so that made-up money never passes through a float. */
export class Random {
  constructor(private state: number) {}

  /** Both ends included. */
  between(lowest: number, highest: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return lowest + (((mixed ^ (mixed >>> 14)) >>> 0) % (highest - lowest + 1));
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }

  /** The amount, moved by between so many basis points. */
  moved(amount: Decimal, lowest: number, highest: number, places = 2): Decimal {
    const factor = new Decimal(BASIS_POINTS + this.between(lowest, highest)).div(BASIS_POINTS);
    return amount.times(factor).toDecimalPlaces(places);
  }
}
