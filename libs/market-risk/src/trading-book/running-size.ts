import { type Reference } from '@veghe/reference';
import { type Amount, type Money } from '@veghe/trade-kinds';
import { type LiveTrade, NetQuantities, type NetQuantity, type TradeBook } from '@veghe/trades';
import { type Currency, type Decimal, Gap, isGap, type Known, sum, ZERO } from '@veghe/values';
import { Pool } from '../positions/pool';

/** The size at one moment, as far as it is known. */
export interface Measurement {
  /** In MDL. */
  readonly known: Decimal;
  /** Absolute quantities of instruments that have no price yet. */
  readonly unpriced: readonly (readonly [instrument: string, quantity: Decimal])[];
  readonly gap?: Gap;
}

/** The trading book's size (109/2018, item 136). A booking or a price revalues one instrument. */
export class RunningSize {
  /** Whether a trade that counts has come or gone since this was last cleared. */
  hasChanged = false;
  readonly notionals = new Pool<Currency>((currency) => currency);
  private readonly stock = new NetQuantities();
  /** Derivatives' notionals that are quantities. None is negative, so none nets. */
  private readonly underlyings = new NetQuantities();
  private readonly unknown = new Map<string, Gap>();
  private readonly valued = new Map<string, Money>();
  private readonly unpriced = new Map<string, Decimal>();
  private readonly totals = new Map<Currency, Decimal>();
  private readonly stale = new Set<string>();

  constructor(
    private readonly reference: Reference,
    private readonly trades: TradeBook,
  ) {
    trades.countBreakdowns((trade, sign) => this.count(trade, sign));
    reference.prices.watch((instrument) => this.stale.add(instrument));
  }

  measure(): Measurement {
    for (const instrument of this.stale) this.revalue(instrument);
    this.stale.clear();
    const inMdl = [...this.totals].map(([currency, total]) =>
      this.reference.rates.toMdl(total, currency),
    );
    return {
      known: sum(inMdl.filter((amount): amount is Decimal => !isGap(amount))),
      unpriced: [...this.unpriced],
      gap: Gap.among([...inMdl, ...this.unknown.values()]),
    };
  }

  /** What was unpriced at that moment takes the price that its instrument has now. */
  valueOf({ known, unpriced, gap }: Measurement): Known<Decimal> {
    const { instruments, pricing } = this.trades;
    const late = unpriced.map(([id, quantity]) => {
      const instrument = instruments.get(id)?.data;
      if (instrument === undefined)
        throw new Error(`The instrument ${id} was defined earlier today`);
      const money = pricing.moneyOf({ instrument, quantity });
      return isGap(money) ? money : this.reference.rates.toMdl(money.amount, money.currency);
    });
    return Gap.among([gap, ...late]) ?? known.plus(sum(late as Decimal[]));
  }

  currencies(): Currency[] {
    return [...this.totals].filter(([, total]) => !total.isZero()).map(([currency]) => currency);
  }

  /** Every position that is a quantity, with a name for it. */
  quantities(): [name: string, net: NetQuantity][] {
    const named = (name: string, nets: ReadonlyMap<string, NetQuantity>): [string, NetQuantity][] =>
      [...nets].map(([id, net]) => [`${name} ${id}`, net]);
    return [
      ...named('net position in', this.trades.securities),
      ...named('stock of', this.stock),
      ...named('contracts on', this.underlyings),
    ];
  }

  private count({ id, book, breakdown }: LiveTrade, sign: 1 | -1): void {
    if (book !== 'trading') return;
    const { notional, gap, positions } = breakdown;
    if (notional !== undefined) this.countNotional(id, notional, sign);
    else if (gap !== undefined && positions.some(({ type }) => type === 'unknown')) {
      if (sign === 1) this.unknown.set(id, gap);
      else this.unknown.delete(id);
      this.hasChanged = true;
    }
    for (const position of positions) {
      const isStock = position.type === 'commodity' && position.delivery === undefined;
      if (isStock) this.stock.count(id, position, sign);
      if (isStock || (position.type === 'holding' && position.through === 'outright')) {
        this.stale.add(position.instrument.instrument);
        this.hasChanged = true;
      }
    }
  }

  private countNotional(trade: string, notional: Amount, sign: 1 | -1): void {
    this.hasChanged = true;
    if ('instrument' in notional) {
      this.underlyings.count(trade, notional, sign);
      this.stale.add(notional.instrument.instrument);
    } else {
      this.notionals.count(trade, notional.currency, notional.amount, sign);
      this.add(notional, sign);
    }
  }

  private revalue(id: string): void {
    const before = this.valued.get(id);
    if (before !== undefined) this.add(before, -1);
    this.valued.delete(id);
    this.unpriced.delete(id);
    for (const nets of [this.trades.securities, this.stock, this.underlyings]) {
      const net = nets.get(id);
      if (net === undefined) continue;
      const value = this.trades.pricing.valueOf(net);
      if (isGap(value)) {
        this.unpriced.set(id, net.quantity.abs().plus(this.unpriced.get(id) ?? ZERO));
        continue;
      }
      const { currency } = net.instrument;
      this.add({ currency, amount: value.abs() }, 1);
      this.valued.set(id, { currency, amount: value.abs().plus(this.valued.get(id)?.amount ?? 0) });
    }
  }

  private add({ currency, amount }: Money, sign: 1 | -1): void {
    const total = this.totals.get(currency) ?? ZERO;
    this.totals.set(currency, sign === 1 ? total.plus(amount) : total.minus(amount));
  }
}
