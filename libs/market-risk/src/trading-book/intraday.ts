import { type Entry } from '@veghe/events';
import { type Store, type Table } from '@veghe/state';
import { type Decimal, Gap, isGap } from '@veghe/values';
import { type Measurement, type RunningSize } from './running-size';

interface Observation extends Measurement {
  readonly trade: string;
  readonly seq: number;
}

export interface Peak {
  /** In MDL. With a gap, it is only the least that the peak can have been. */
  readonly size: Decimal;
  readonly gap?: Gap;
  /** The booking or cancellation after which it stood. */
  readonly trade: string;
  readonly seq: number;
}

const HIGHEST = 'highest';

/** The sizes after today's bookings: the highest, and each one that still waits for a price. */
export class Intraday {
  private readonly observations: Table<Observation>;

  constructor(
    store: Store,
    private readonly size: RunningSize,
  ) {
    this.observations = store.table('tradingBook.intraday');
  }

  startDay(): void {
    for (const key of [...this.observations.keys()]) this.observations.delete(key);
    this.catchUp();
  }

  /** Trades that mature or that a rewind takes back are no bookings. */
  catchUp(): void {
    this.size.hasChanged = false;
  }

  apply(entry: Entry): void {
    const { hasChanged } = this.size;
    this.size.hasChanged = false;
    if (!hasChanged || (entry.type !== 'trade.booked' && entry.type !== 'trade.cancelled')) return;
    const now = { ...this.size.measure(), trade: entry.data.trade, seq: entry.seq };
    if (now.unpriced.length > 0) return this.observations.set(String(entry.seq), now);
    const highest = this.observations.get(HIGHEST);
    const isHigher = highest === undefined || now.known.gt(highest.known);
    if (!isHigher && now.gap === undefined) return;
    const gap = Gap.among([highest?.gap, now.gap]);
    this.observations.set(HIGHEST, { ...(isHigher ? now : highest), gap });
  }

  /** Nothing on a day without a booking that counts. */
  peak(): Peak | undefined {
    const peaks = [...this.observations.values()].map((observation): Peak => {
      const { trade, seq, known } = observation;
      const size = this.size.valueOf(observation);
      return isGap(size) ? { trade, seq, size: known, gap: size } : { trade, seq, size };
    });
    const [highest] = peaks.sort((a, b) => b.size.comparedTo(a.size) || a.seq - b.seq);
    return highest && { ...highest, gap: Gap.among(peaks.map(({ gap }) => gap)) };
  }
}
