import { type BankEvent, type Entry } from '@veghe/events';
import { type Day, getOrCreate } from '@veghe/values';
import { familyOf, keysOf } from './keys';

export interface EntriesView {
  head(): { readonly seq: number; readonly hash: string };
  entriesOn(day: Day, range: { after: number; through: number }): Iterable<Entry>;
  nextDayAfter(day: Day | undefined, known: number): Day | undefined;
  entriesAt(seqs: readonly number[]): Iterable<Entry>;
}

/** What the readers ask of a journal. `Journal` and the engine's `Records` both fit. */
export interface JournalView {
  bank(id: string): { readonly entries: EntriesView };
}

/** Validation puts fields in one order. Only trailing zeros of amounts can differ to no effect. */
function contentOf({ data }: Pick<BankEvent, 'data'>): string {
  return JSON.stringify(data).replace(
    /"(amount|rate|price|value)":"(-?\d+\.\d+)"/g,
    (_match, name: string, digits: string) => `"${name}":"${digits.replace(/\.?0+$/, '')}"`,
  );
}

/** The last word on each key and day in one bank's journal, as it stood when this was made. */
export class StandingEvents {
  private readonly known: number;
  private readonly days = new Map<string, ReadonlyMap<string, number>>();

  constructor(private readonly entries: EntriesView) {
    this.known = entries.head().seq;
  }

  /** The latest events of the same type and day that set what this one sets, key by key. */
  rivalsOf(event: BankEvent): (BankEvent | undefined)[] {
    const { type, date } = event;
    const seqs = getOrCreate(this.days, `${familyOf(type)} ${date}`, () => this.scan(event));
    return keysOf(event).map((key) => {
      const seq = seqs.get(key);
      return seq === undefined ? undefined : this.eventAt(seq);
    });
  }

  /** The journal's own event, where this one would only say it again. */
  repeatedBy(event: BankEvent): BankEvent | undefined {
    const rivals = this.rivalsOf(event);
    const isRepeat = rivals.every((rival) => rival && contentOf(rival) === contentOf(event));
    return isRepeat ? rivals[0] : undefined;
  }

  private scan({ type, date }: BankEvent): Map<string, number> {
    const seqs = new Map<string, number>();
    for (const entry of this.entries.entriesOn(date, { after: 0, through: this.known })) {
      if (familyOf(entry.type) !== familyOf(type)) continue;
      for (const key of keysOf(entry)) seqs.set(key, entry.seq);
    }
    return seqs;
  }

  private eventAt(seq: number): BankEvent | undefined {
    const [entry] = this.entries.entriesAt([seq]);
    if (entry === undefined) return undefined;
    const { id, type, bank, date, data } = entry;
    return { id, type, bank, date, data } as BankEvent;
  }
}
