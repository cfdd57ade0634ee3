import { type Entry, type EventData } from '@veghe/events';
import { type Figure, figure } from '@veghe/figures';
import { type Citation } from '@veghe/rulebook';
import { type EntryTable, type Store, type Table } from '@veghe/state';
import { decimal, Gap, MDL, sortedBy } from '@veghe/values';
import { type Line, totalIfAny } from '../arithmetic';

export type Report = Entry<'own-funds.reported'>;
export type Item = EventData<'own-funds.reported'>['item'];

export const NO_OWN_FUNDS: Gap = Gap.awaited(
  'feed:own-funds',
  'Own funds have not been reported: send own-funds.reported.',
);

export function nameOf({ data: { item, instrument } }: Report): string {
  return instrument === undefined ? item : `${item} "${instrument}"`;
}

export function asReported(report: Report): Figure {
  return figure(nameOf(report), MDL, decimal(report.data.amount), () => ({
    formula: `as reported on ${report.date}`,
    entries: [report.seq],
  }));
}

/** The latest amount of each item and instrument of own funds. */
export class ReportedItems {
  private readonly reports: EntryTable<'own-funds.reported'>;
  private readonly beginning: Table<boolean>;

  constructor(store: Store) {
    this.reports = store.entryTable<'own-funds.reported'>('own-funds', nameOf);
    this.beginning = store.table('own-funds.beginning');
  }

  get wereSent(): boolean {
    return this.beginning.has('sent');
  }

  apply(report: Report): void {
    this.beginning.set('sent', true);
    if (decimal(report.data.amount).isZero()) this.reports.delete(nameOf(report));
    else this.reports.put(report);
  }

  of(...items: Item[]): Report[] {
    const reports = [...this.reports.values()].filter(({ data }) => items.includes(data.item));
    return sortedBy(reports, nameOf);
  }

  parts(...items: Item[]): Figure[] {
    return this.of(...items).map(asReported);
  }

  /** The sum of these items as reported, where there is any. */
  line(key: string, citation: Citation, ...items: Item[]): Line {
    return totalIfAny(key, this.parts(...items), [citation]);
  }
}
