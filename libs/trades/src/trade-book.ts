import { type Entry } from '@veghe/events';
import { type Reference } from '@veghe/reference';
import { type EntryTable, type Projection, type ReadonlyTable, type Table } from '@veghe/state';
import { type Money, type Security } from '@veghe/trade-kinds';
import { addDays, type Day, decimal, Gap, type Known, MDL } from '@veghe/values';
import { type LiveTrade } from './live-trade';
import { LiveTrades } from './live-trades';
import { NetQuantities, type NetQuantity } from './net-quantity';
import { Pricing } from './pricing';

/** Long enough for a bond's maturity to be extended, or a last valuation to arrive. */
const DAYS_KEPT_AFTER_END = 31;

/** Sees a breakdown come (`sign` 1) or go (-1). */
export type BreakdownCounter = (trade: LiveTrade, sign: 1 | -1) => void;

/** The bank's instruments and its live trades, in both books. */
export class TradeBook implements Projection {
  readonly instruments: EntryTable<'instrument.defined'>;
  /** Its watchers are called from `startDay` and `apply`, when all tables agree again. */
  readonly live: ReadonlyTable<LiveTrade>;
  readonly pricing: Pricing;
  private readonly bookings: EntryTable<'trade.booked'>;
  private readonly valuations: EntryTable<'trade.valued'>;
  private readonly firstBooked: Table<Day>;
  private readonly derived: LiveTrades;
  private readonly outright = new NetQuantities<Security>();
  private readonly unresolved = new Map<string, Gap>();

  constructor(private readonly reference: Reference) {
    const { store } = reference;
    const instruments = store.entryTable<'instrument.defined'>(
      'instruments',
      ({ data }) => data.instrument,
    );
    const bookings = store.entryTable<'trade.booked'>('trades', ({ data }) => data.trade);
    const valuations = store.entryTable<'trade.valued'>('trades.valued', ({ data }) => data.trade);
    const firstBooked = store.table<Day>('trades.firstBooked');
    this.instruments = instruments;
    this.bookings = bookings;
    this.valuations = valuations;
    this.firstBooked = firstBooked;
    this.derived = new LiveTrades({ instruments, bookings, valuations, firstBooked });
    this.live = this.derived.table;
    this.pricing = new Pricing(reference.prices, instruments, this.live);
    this.countBreakdowns((trade, sign) => this.countSecurities(trade, sign));
  }

  startDay(day: Day): void {
    this.derived.refresh(day);
    const forgottenThrough = addDays(day, -DAYS_KEPT_AFTER_END);
    for (const [id, end] of this.derived.ended) if (end <= forgottenThrough) this.remove(id);
    this.derived.refresh(day);
  }

  apply(entry: Entry): void {
    if (entry.type === 'instrument.defined') this.instruments.put(entry);
    else if (entry.type === 'trade.booked') this.book(entry);
    else if (entry.type === 'trade.valued') this.valuations.put(entry);
    else if (entry.type === 'trade.cancelled') this.remove(entry.data.trade);
    else return;
    this.catchUp();
  }

  catchUp(): void {
    this.derived.refresh(this.reference.today);
  }

  /** For running totals of what breakdowns hold. A new valuation alone does not call it. */
  countBreakdowns(count: BreakdownCounter): void {
    this.live.watch((_id, before, after) => {
      if (before?.breakdown === after?.breakdown) return;
      if (before !== undefined) count(before, -1);
      if (after !== undefined) count(after, 1);
    });
  }

  /** The trading book's net outright positions. Value them with `pricing`. */
  get securities(): ReadonlyMap<string, NetQuantity<Security>> {
    return this.outright;
  }

  /** Trading-book purchases that `securities` lacks, as their instruments are not known. */
  get unknownSecurities(): Gap | undefined {
    return Gap.among(this.unresolved.values());
  }

  /** A derivative's value to the bank, as amounts to be converted and added. */
  valueOf({ id, valuation, breakdown, tradeDate }: LiveTrade): Known<readonly Money[]> {
    if (valuation !== undefined) {
      const { value, currency = MDL } = valuation.data;
      return [{ currency, amount: decimal(value) }];
    }
    if (breakdown.contract?.legs !== undefined) return breakdown.contract.legs;
    if (this.reference.today <= tradeDate) return [];
    return Gap.missing(`trade:${id}`, `Trade "${id}" has no market value: send trade.valued.`);
  }

  private book(entry: Entry<'trade.booked'>): void {
    const id = entry.data.trade;
    const earlier = this.bookings.get(id);
    if (earlier !== undefined && !this.live.has(id)) {
      // The id of a trade that has ended now names a new one.
      this.firstBooked.delete(id);
      if (this.valuations.get(id)?.date !== entry.date) this.valuations.delete(id);
    } else if (earlier !== undefined && !this.firstBooked.has(id)) {
      this.firstBooked.set(id, earlier.date);
    }
    this.bookings.put(entry);
  }

  private remove(id: string): void {
    this.bookings.delete(id);
    this.valuations.delete(id);
    this.firstBooked.delete(id);
  }

  private countSecurities({ id, book, booking, breakdown }: LiveTrade, sign: 1 | -1): void {
    if (book !== 'trading') return;
    if (breakdown.gap !== undefined && booking.data.kind === 'security') {
      if (sign === 1) this.unresolved.set(id, breakdown.gap);
      else this.unresolved.delete(id);
    }
    for (const position of breakdown.positions) {
      if (position.type !== 'holding' || position.through !== 'outright') continue;
      this.outright.count(id, position, sign);
    }
  }
}
