import { type Entry } from '@veghe/events';
import { type Breakdown } from '@veghe/trade-kinds';
import { type Day } from '@veghe/values';

/** A trade that counts today. It is replaced, never changed in place. */
export interface LiveTrade {
  readonly id: string;
  readonly book: 'trading' | 'banking';
  /** An amendment does not move it. */
  readonly tradeDate: Day;
  readonly booking: Entry<'trade.booked'>;
  readonly valuation?: Entry<'trade.valued'>;
  /** The same object for as long as nothing that it rests on changes. */
  readonly breakdown: Breakdown;
}

export function entriesOfTrade({ booking, valuation }: LiveTrade): number[] {
  return valuation === undefined ? [booking.seq] : [booking.seq, valuation.seq];
}

/** Also of a trade whose breakdown is a gap. */
export function counterpartyOf({ booking: { data } }: LiveTrade): string | undefined {
  return 'counterparty' in data ? data.counterparty : undefined;
}
