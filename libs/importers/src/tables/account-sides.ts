import { phaseOf } from '@veghe/events';
import { type Day, getOrCreate } from '@veghe/values';
import { type ReadOptions } from '../options';
import { type EntriesView } from '../rows/standing-events';

export type Side = 'debit' | 'credit';

/** An off-balance account may have either side, so only a mapping can give it one. */
const SIDES: Readonly<Record<string, Side>> = {
  asset: 'debit',
  liability: 'credit',
  equity: 'credit',
};

/** Each prefix's definitions, oldest first. */
type Chart = ReadonlyMap<string, readonly { readonly date: Day; readonly side: string }[]>;

function chartIn(entries: EntriesView): Chart {
  const chart = new Map<string, { date: Day; side: string }[]>();
  const known = entries.head().seq;
  let date: Day | undefined;
  while ((date = entries.nextDayAfter(date, known)) !== undefined) {
    for (const entry of entries.entriesOn(date, { after: 0, through: known })) {
      if (phaseOf(entry.type) !== 'opening') break;
      if (entry.type !== 'account.defined') continue;
      getOrCreate(chart, entry.data.account, () => []).push({ date, side: entry.data.side });
    }
  }
  return chart;
}

function byLongestPrefix<Found>(
  account: string,
  find: (prefix: string) => Found | undefined,
): Found | undefined {
  for (let length = account.length; length > 0; length -= 1) {
    const found = find(account.slice(0, length));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Which of debit and credit is an account's own side: by the mapping, or else by its definition. */
export class AccountSides {
  private readonly mapped: ReadonlyMap<string, Side>;
  private readonly charts = new Map<string, Chart>();

  constructor(private readonly options: ReadOptions) {
    this.mapped = new Map(Object.entries(options.mapping?.sides ?? {}));
  }

  of(account: string, date: string, bank = this.options.bank): Side | undefined {
    const { journal } = this.options;
    const mapped = byLongestPrefix(account, (prefix) => this.mapped.get(prefix));
    if (mapped !== undefined || journal === undefined || bank === undefined) return mapped;
    const chart = getOrCreate(this.charts, bank, () => chartIn(journal.bank(bank).entries));
    const definition = byLongestPrefix(account, (prefix) =>
      chart.get(prefix)?.findLast((each) => each.date <= date),
    );
    return definition && SIDES[definition.side];
  }
}
