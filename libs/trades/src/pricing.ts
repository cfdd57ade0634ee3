import { type Entry } from '@veghe/events';
import { type Figure, figure, shown } from '@veghe/figures';
import { type ReadonlyTable } from '@veghe/state';
import { type Amount, type Instrument, type Money, pricedUnits } from '@veghe/trade-kinds';
import { type Decimal, decimal, Gap, type Known, whenKnown, ZERO } from '@veghe/values';
import { entriesOfTrade, type LiveTrade } from './live-trade';
import { type Net, type NetQuantity } from './net-quantity';

function noPrice(id: string): Gap {
  return Gap.missing(`price:${id}`, `Instrument "${id}" has no price: send price.published.`);
}

/** Turns quantities into money, in their instruments' currencies. */
export class Pricing {
  private readonly parsed = new Map<string, Decimal>();

  constructor(
    private readonly prices: ReadonlyTable<Entry<'price.published'>>,
    private readonly instruments: ReadonlyTable<Entry<'instrument.defined'>>,
    private readonly live: ReadonlyTable<LiveTrade>,
  ) {
    prices.watch((id, _before, after) => {
      if (after === undefined) this.parsed.delete(id);
      else this.parsed.set(id, decimal(after.data.price));
    });
  }

  priceOf({ instrument: id }: Instrument, own?: Decimal): Known<Decimal> {
    return this.parsed.get(id) ?? own ?? noPrice(id);
  }

  moneyOf(amount: Amount): Known<Money> {
    if (!('instrument' in amount)) return amount;
    const { instrument, quantity } = amount;
    return whenKnown([this.priceOf(instrument, amount.price)], (price) => ({
      currency: instrument.currency,
      amount: pricedUnits(instrument, quantity).times(price),
    }));
  }

  /** Until a price is published each trade counts at its own, but a closed position is nothing. */
  valueOf({ instrument, quantity, atOwnPrices, unpriced }: Net): Known<Decimal> {
    if (quantity.isZero()) return ZERO;
    const price = this.parsed.get(instrument.instrument);
    if (price !== undefined) return pricedUnits(instrument, quantity).times(price);
    if (unpriced > 0) return noPrice(instrument.instrument);
    // Sales at a profit can exceed the cost of a position that is still long (114/2018, item 36).
    return pricedUnits(instrument, atOwnPrices).abs().times(quantity.s);
  }

  /** The value as a part of a working, which leads to the trades, the price and the definition. */
  partOf(net: NetQuantity, name = `net position in ${net.instrument.instrument}`): Figure {
    const { instrument: id, currency, kind } = net.instrument;
    return figure(name, currency, this.valueOf(net), () => {
      const price = this.parsed.get(id);
      const at = price ? `price ${shown(price, 'number')}` : "the trades' own prices";
      const trades = [...net.trades.keys()].flatMap((trade) => this.live.get(trade) ?? []);
      return {
        formula: `quantity ${shown(net.quantity, 'number')} × ${at}${kind === 'bond' ? ' ÷ 100' : ''}`,
        entries: [...this.entriesOf(id), ...trades.flatMap(entriesOfTrade)].sort((a, b) => a - b),
      };
    });
  }

  /** The journal entries of an instrument's definition and price. */
  entriesOf(id: string): number[] {
    return [this.instruments.get(id), this.prices.get(id)].flatMap((entry) => entry?.seq ?? []);
  }
}
