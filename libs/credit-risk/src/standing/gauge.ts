import { type ExchangeRates } from '@veghe/reference';
import {
  type Currency,
  type Decimal,
  Gap,
  isGap,
  type Known,
  MDL,
  parseDecimal,
  ZERO,
} from '@veghe/values';

/** How a verdict depends on exchange rates: not at all, only on a large move, or on any. */
export type Sensitivity = 'none' | 'far' | 'near';

/** A rate may stray this far from its anchor before every `far` verdict is tested again. */
const CORRIDOR = parseDecimal('0.1');

/** More than any move from one end of the corridor to the other: 1.1 ÷ 0.9 − 1. */
const LARGEST_MOVE = parseDecimal('0.25');

/** Amounts in any currencies, on their way to being compared with a limit in MDL. */
export class Sum {
  private total: Decimal | undefined;
  private foreign: Decimal | undefined;
  private gap: Gap | undefined;

  constructor(private readonly gauge: Gauge) {}

  add(amount: Decimal, currency: Currency): void {
    const inMdl = this.gauge.rates.toMdl(amount, currency);
    if (isGap(inMdl)) {
      this.gap = Gap.among([this.gap, inMdl]);
      return;
    }
    this.total = this.total?.plus(inMdl) ?? inMdl;
    if (currency === MDL) return;
    const size = inMdl.isNegative() ? inMdl.neg() : inMdl;
    this.foreign = this.foreign?.plus(size) ?? size;
  }

  exceeds(limit: Decimal): Known<boolean> {
    const { gap, foreign, gauge, total = ZERO } = this;
    if (gap !== undefined) gauge.sensitivity = 'near';
    else if (foreign !== undefined && gauge.sensitivity !== 'near') {
      const isSafe = total.minus(limit).abs().gt(foreign.times(LARGEST_MOVE));
      gauge.sensitivity = isSafe ? 'far' : 'near';
    }
    return gap ?? total.gt(limit);
  }
}

/** Makes one group's tests against limits, and notes how close the closest was. */
export class Gauge {
  sensitivity: Sensitivity = 'none';

  constructor(readonly rates: ExchangeRates) {}

  sum(): Sum {
    return new Sum(this);
  }
}

/** Knows whose verdicts new exchange rates may have overturned, so that the rest are left alone. */
export class RateWatch<Item> {
  private readonly near = new Set<Item>();
  private readonly far = new Set<Item>();
  private readonly anchors = new Map<Currency, Known<Decimal>>();
  private readonly moved = new Set<Currency>();

  constructor(private readonly rates: ExchangeRates) {
    rates.published.watch((currency) => this.moved.add(currency as Currency));
  }

  record(item: Item, sensitivity: Sensitivity): void {
    if (sensitivity === 'near') this.near.add(item);
    else this.near.delete(item);
    if (sensitivity === 'far') this.far.add(item);
    else this.far.delete(item);
  }

  clear(): void {
    this.near.clear();
    this.far.clear();
  }

  takeAffected(): Item[] {
    if (this.moved.size === 0) return [];
    let hasStrayed = false;
    for (const currency of this.moved) {
      const [anchor, rate] = [this.anchors.get(currency), this.rates.of(currency)];
      const hadRate = anchor !== undefined && !isGap(anchor);
      if (hadRate && !isGap(rate) && rate.minus(anchor).abs().lte(anchor.times(CORRIDOR))) continue;
      hasStrayed ||= hadRate;
      this.anchors.set(currency, rate);
    }
    this.moved.clear();
    return hasStrayed ? [...this.near, ...this.far] : [...this.near];
  }
}
