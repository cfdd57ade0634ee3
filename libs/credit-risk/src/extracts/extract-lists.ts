import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { type EntryTable, type Store } from '@veghe/state';
import { compareText, counted, groupBy } from '@veghe/values';
import { type ExposureEntry } from '../exposure';

type ListPart = Entry<'extract.listed'>;

/** Parts that disagree on their number do not make up one list. */
function listOf({ data }: ListPart): string {
  return `${data.parts} ${data.extract}`;
}

/** Collects the parts of a list of all live exposures. Nothing ends until every part has come. */
export class ExtractLists {
  private readonly waiting: EntryTable<'extract.listed'>;

  constructor(
    store: Store,
    private readonly exposures: EntryTable<'exposure.reported'>,
  ) {
    this.waiting = store.entryTable<'extract.listed'>(
      'credit.extractParts',
      (entry) => `${entry.data.part} ${listOf(entry)}`,
    );
  }

  apply(entry: ListPart | Entry<'extract.completed'>): void {
    if (entry.type === 'extract.completed') return this.forget(() => true);
    this.forget(({ date }) => date < entry.date);
    this.waiting.put(entry);
    const parts = [...this.waiting.values()].filter((each) => listOf(each) === listOf(entry));
    if (parts.length < entry.data.parts) return;

    const firstSeq = parts.reduce((first, { seq }) => Math.min(first, seq), entry.seq);
    const listed = new Set(parts.flatMap(({ data }) => data.exposures));
    // An exposure that was reported while the parts were on their way is newer than the list.
    const isOlder = ({ date, seq }: ExposureEntry): boolean => date < entry.date || seq < firstSeq;
    for (const [id, exposure] of this.exposures.entries()) {
      if (!listed.has(id) && isOlder(exposure)) this.exposures.delete(id);
    }
    this.forget((each) => each.seq < firstSeq || listOf(each) === listOf(entry));
  }

  report(sheet: Sheet): void {
    const messages = [...groupBy(this.waiting.values(), listOf).values()].map((parts) => {
      const { data, date } = parts[0] as ListPart;
      return `Extract "${data.extract}" of ${date} has ${parts.length} of its ${counted(data.parts, 'part')}, so it has ended no exposure: send the rest as extract.listed.`;
    });
    if (messages.length === 0) return;
    const message = messages.sort(compareText)[0] as string;
    sheet.raise({ kind: 'data.incomplete', subject: 'extract', severity: 'warning', message });
  }

  private forget(isSuperseded: (part: ListPart) => boolean): void {
    for (const [key, part] of this.waiting.entries()) {
      if (isSuperseded(part)) this.waiting.delete(key);
    }
  }
}
