import { type BankEvent } from '@veghe/events';
import { type ReadonlyTable } from '@veghe/state';
import {
  addDays,
  type Day,
  type DecimalText,
  eachDay,
  type Fault,
  quoted,
  Refusal,
} from '@veghe/values';
import { type Exposure, type ExposureEntry, isLive } from '../exposure';

/** What an extract needs to know of the bank's journal, as it stood before the extract. */
export interface ExtractJournal {
  /** The last sequence number. */
  readonly head: number;
  /** The latest day with business. */
  readonly lastDay: Day | undefined;
  holds(eventId: string): boolean;
  /** The live exposures at the end of a day. The table need hold only until the next call. */
  bookOn(day: Day): ReadonlyTable<ExposureEntry>;
}

export type TakenRow = { readonly events: BankEvent[] } | { readonly fault: Fault };

export interface ExtractCounts {
  added: number;
  changed: number;
  unchanged: number;
  ended: number;
}

interface DatedBook {
  readonly date: Day;
  readonly book: ReadonlyMap<string, ExposureEntry>;
}

/** One for each day, so that it can be found, and a repeated extract adds no other. */
function markerId(day: Day): string {
  return `extract:${day}`;
}

function ended({ exposure, kind, currency }: Exposure): Exposure {
  return { exposure, kind, currency, amount: '0' as DecimalText };
}

/** Turns a day's whole loan book into the few events by which it differs from the journal. */
export class CompleteExtract {
  readonly counts: ExtractCounts = { added: 0, changed: 0, unchanged: 0, ended: 0 };
  private readonly book: ReadonlyMap<string, ExposureEntry>;
  /** The first later extract. Its unchanged rows left no event that would stop this one's. */
  private readonly next: DatedBook | undefined;
  private readonly seen = new Set<string>();
  private made = 0;

  constructor(
    private readonly extract: { readonly bank: string; readonly date: Day },
    private readonly journal: ExtractJournal,
  ) {
    const bookOn = (day: Day): DatedBook['book'] => new Map(journal.bookOn(day).entries());
    const { date } = extract;
    this.book = bookOn(date);
    const laterDays = [...eachDay(addDays(date, 1), journal.lastDay ?? date)];
    const nextDate = laterDays.find((day) => journal.holds(markerId(day)));
    this.next = nextDate && { date: nextDate, book: bookOn(nextDate) };
  }

  take({ bank, date, data }: BankEvent<'exposure.reported'>): TakenRow {
    const fault = this.faultOf(bank, date, data.exposure);
    if (fault !== undefined) return { fault };
    this.seen.add(data.exposure);

    const before = this.book.get(data.exposure);
    // Validation has put the fields of both in one order.
    const isSame = before ? JSON.stringify(before.data) === JSON.stringify(data) : !isLive(data);
    if (isSame) this.counts.unchanged += 1;
    else if (before === undefined) this.counts.added += 1;
    else this.counts[isLive(data) ? 'changed' : 'ended'] += 1;
    return { events: isSame ? [] : this.change(data, before) };
  }

  /** Ends the exposures that no row named. */
  *finish(): Generator<BankEvent> {
    if (this.seen.size === 0) {
      throw new Refusal('The extract holds no exposure, and would end the whole book.');
    }
    const missing = [...this.book.keys()].filter((id) => !this.seen.has(id));
    for (const id of missing.sort()) {
      const before = this.book.get(id) as ExposureEntry;
      this.counts.ended += 1;
      yield* this.change(ended(before.data), before);
    }
    const { bank, date } = this.extract;
    const id = markerId(date);
    if (!this.journal.holds(id)) yield { id, type: 'extract.completed', bank, date, data: {} };
  }

  private faultOf(bank: string, date: Day, exposure: string): Fault | undefined {
    const { extract } = this;
    if (bank !== extract.bank) {
      return { field: 'bank', cause: `must be ${quoted(extract.bank)}: an extract is one bank's` };
    }
    if (date !== extract.date) {
      return { field: 'date', cause: `must be ${extract.date}: an extract is one day's` };
    }
    return this.seen.has(exposure)
      ? { field: 'data.exposure', cause: `${quoted(exposure)} is in the extract twice` }
      : undefined;
  }

  private change(data: Exposure, before: ExposureEntry | undefined): BankEvent[] {
    const events = [this.reported(this.extract.date, data)];
    const { next } = this;
    if (next !== undefined && next.book.get(data.exposure)?.seq === before?.seq) {
      events.push(this.reported(next.date, before?.data ?? ended(data)));
    }
    return events;
  }

  /** A row's own id may be that of an event which a corrected extract has since replaced. */
  private reported(date: Day, data: Exposure): BankEvent {
    this.made += 1;
    const id = `${markerId(this.extract.date)}:${this.journal.head}:${this.made}`;
    return { id, type: 'exposure.reported', bank: this.extract.bank, date, data };
  }
}
