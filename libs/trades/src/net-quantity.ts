import { type Instrument, type Quantity } from '@veghe/trade-kinds';
import { type Decimal, ZERO } from '@veghe/values';

export interface Net<Of extends Instrument = Instrument> {
  readonly instrument: Of;
  readonly quantity: Decimal;
  /** Σ quantity × the trade's own price. */
  readonly atOwnPrices: Decimal;
  /** How many of its terms have no price of their own. */
  readonly unpriced: number;
}

/** A running sum of quantities of one instrument, with what the trades' own prices make of it. */
export class NetQuantity<Of extends Instrument = Instrument> implements Net<Of> {
  quantity: Decimal = ZERO;
  atOwnPrices: Decimal = ZERO;
  unpriced = 0;
  /** How many terms each trade has in it. */
  readonly trades = new Map<string, number>();

  constructor(public instrument: Of) {}

  /** Adds a trade's term, or with a `sign` of -1 takes it out again. */
  count(trade: string, { instrument, quantity, price }: Quantity<Of>, sign: 1 | -1 = 1): this {
    const signed = sign === 1 ? quantity : quantity.neg();
    if (sign === 1) this.instrument = instrument;
    this.quantity = this.quantity.plus(signed);
    if (price === undefined) this.unpriced += sign;
    else this.atOwnPrices = this.atOwnPrices.plus(signed.times(price));
    const terms = (this.trades.get(trade) ?? 0) + sign;
    if (terms === 0) this.trades.delete(trade);
    else this.trades.set(trade, terms);
    return this;
  }
}

/** A net quantity for each instrument that has a term. */
export class NetQuantities<Of extends Instrument = Instrument> extends Map<
  string,
  NetQuantity<Of>
> {
  count(trade: string, term: Quantity<Of>, sign: 1 | -1 = 1): void {
    const id = term.instrument.instrument;
    const net = (this.get(id) ?? new NetQuantity(term.instrument)).count(trade, term, sign);
    if (net.trades.size === 0) this.delete(id);
    else this.set(id, net);
  }
}
