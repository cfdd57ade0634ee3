import { describeFigure } from '@veghe/catalogue';
import { type Entry } from '@veghe/events';
import { publishedText, type Sheet, shown } from '@veghe/figures';
import { type EntryTable, type Projection, type Store } from '@veghe/state';
import { decimal, isGap, parseDecimal } from '@veghe/values';

/** Limits that the bank sets on any figure. */
export class OwnLimits implements Projection {
  private readonly limits: EntryTable<'limit.set'>;

  constructor(store: Store) {
    this.limits = store.entryTable<'limit.set'>('limits', ({ data }) => data.limit);
  }

  apply(entry: Entry): void {
    if (entry.type !== 'limit.set') return;
    const { limit, min, max } = entry.data;
    if (min === undefined && max === undefined) this.limits.delete(limit);
    else this.limits.put(entry);
  }

  report(sheet: Sheet): void {
    for (const { data } of this.limits.values()) {
      const watched = sheet.figures.get(data.figure);
      // A gap has an alert of its own, and a figure with no position behind it is left out.
      if (watched === undefined || isGap(watched.value)) continue;
      const { unit } = watched;
      const value = parseDecimal(publishedText(watched.value, unit));
      const label = describeFigure(data.figure)?.label ?? data.figure;
      const raise = (side: string, bound: string): void => {
        sheet.raise({
          kind: 'limit.breach',
          subject: data.limit,
          severity: data.severity ?? 'warning',
          message: `${label} is ${shown(value, unit)}, ${side} the bank's own limit of ${bound}.`,
        });
      };
      if (data.max !== undefined && value.gt(data.max))
        raise('above', shown(decimal(data.max), unit));
      if (data.min !== undefined && value.lt(data.min))
        raise('below', shown(decimal(data.min), unit));
    }
  }
}
