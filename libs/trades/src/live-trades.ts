import { type Entry } from '@veghe/events';
import { type ReadonlyTable, Table } from '@veghe/state';
import { breakDown, endOf } from '@veghe/trade-kinds';
import { type Day, getOrCreate } from '@veghe/values';
import { type LiveTrade } from './live-trade';
import { Reading } from './reading';

export interface TradeTables {
  readonly instruments: ReadonlyTable<Entry<'instrument.defined'>>;
  readonly bookings: ReadonlyTable<Entry<'trade.booked'>>;
  readonly valuations: ReadonlyTable<Entry<'trade.valued'>>;
  /** Of amended trades only. */
  readonly firstBooked: ReadonlyTable<Day>;
}

/** The breakdown of each trade that counts today. It follows the stored tables, and is not stored. */
export class LiveTrades {
  readonly table = new Table<LiveTrade>('live trades', () => undefined);
  /** Trades that are still stored, with the day on which they stopped counting. */
  readonly ended = new Map<string, Day>();
  private readonly readings = new Map<string, Reading>();
  private readonly byInstrument = new Map<string, Set<string>>();
  private readonly stale = new Set<string>();
  private readonly revalued = new Set<string>();
  private day: Day | undefined;

  constructor(private readonly stored: TradeTables) {
    stored.bookings.watch((id) => this.stale.add(id));
    stored.firstBooked.watch((id) => this.stale.add(id));
    stored.valuations.watch((id) => {
      (this.readings.get(id)?.hasReadValuation ? this.stale : this.revalued).add(id);
    });
    stored.instruments.watch((instrument) => {
      for (const id of this.byInstrument.get(instrument) ?? []) this.stale.add(id);
    });
  }

  /** Catches up with the tables, which a rewind may have changed in any order. */
  refresh(today: Day): void {
    if (today !== this.day) {
      this.day = today;
      for (const [id, reading] of this.readings) if (!reading.holdsOn(today)) this.stale.add(id);
    }
    if (this.stale.size + this.revalued.size === 0) return;
    for (const id of this.stale) this.table.replace(id, this.read(id, today));
    for (const id of this.revalued) {
      const [trade, valuation] = [this.table.get(id), this.stored.valuations.get(id)];
      if (trade && trade.valuation !== valuation) this.table.set(id, { ...trade, valuation });
    }
    this.stale.clear();
    this.revalued.clear();
  }

  private read(id: string, today: Day): LiveTrade | undefined {
    this.forget(id);
    const booking = this.stored.bookings.get(id);
    if (booking === undefined) return undefined;
    const { data } = booking;
    const valuation = this.stored.valuations.get(id);
    const reading = new Reading(today, this.stored.instruments, valuation);
    const breakdown = breakDown(data, reading);
    this.remember(id, reading);

    const end = endOf(data) ?? breakdown.endsOn;
    if (end !== undefined && !reading.isAhead(end)) {
      this.ended.set(id, end);
      return undefined;
    }
    const tradeDate = data.tradeDate ?? this.stored.firstBooked.get(id) ?? booking.date;
    return { id, book: data.book, tradeDate, booking, valuation, breakdown };
  }

  private remember(id: string, reading: Reading): void {
    this.readings.set(id, reading);
    for (const instrument of reading.instruments) {
      getOrCreate(this.byInstrument, instrument, () => new Set<string>()).add(id);
    }
  }

  private forget(id: string): void {
    for (const instrument of this.readings.get(id)?.instruments ?? []) {
      const readers = this.byInstrument.get(instrument);
      if (readers?.delete(id) && readers.size === 0) this.byInstrument.delete(instrument);
    }
    this.readings.delete(id);
    this.ended.delete(id);
  }
}
