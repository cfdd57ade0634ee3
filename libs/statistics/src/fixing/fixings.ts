import { type Entry } from '@veghe/events';
import { carriedFrom, type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { FIXING, FIXING_TENORS, type FixingTenor } from '@veghe/rulebook';
import { type EntryTable, type Projection, type Table } from '@veghe/state';
import { counted, type Day, Decimal, Gap, isGap, sum } from '@veghe/values';
import { lastQuotes, type Quote, type QuoteEntry, secondsOf, type Side } from './quotes';

interface Fixed {
  readonly day: Day;
  readonly rate: Decimal;
}

const INDICES = [
  ['chibor', 'offer'],
  ['chibid', 'bid'],
] as const satisfies [string, Side][];

function keyOf({ data }: QuoteEntry): string {
  return `${data.tenor} ${secondsOf(data.time)} ${data.contributor}`;
}

function asPart({ contributor, time, rate, seq }: Quote): Figure {
  return figure(`quote of ${contributor}`, 'share', rate, () => ({
    formula: `shown at ${time}`,
    entries: [seq],
  }));
}

/** CHIBOR and CHIBID, for each tenor that has ever been quoted. */
export class Fixings implements Projection {
  private readonly todaysQuotes: EntryTable<'interbank-quote.published'>;
  private readonly tenors: Table<true>;
  private readonly latest: Table<Fixed>;

  constructor(private readonly reference: Reference) {
    const { store } = reference;
    this.todaysQuotes = store.entryTable('statistics.quotes', keyOf);
    this.tenors = store.table('statistics.quotedTenors');
    this.latest = store.table('statistics.fixings');
  }

  startDay(): void {
    for (const key of this.todaysQuotes.keys()) this.todaysQuotes.delete(key);
  }

  apply(entry: Entry): void {
    if (entry.type !== 'interbank-quote.published') return;
    this.todaysQuotes.put(entry);
    this.tenors.set(entry.data.tenor, true);
  }

  report(sheet: Sheet): void {
    for (const tenor of FIXING_TENORS.filter((each) => this.tenors.has(each))) {
      for (const [index, side] of INDICES) this.reportFixing(sheet, index, tenor, side);
    }
  }

  private reportFixing(sheet: Sheet, index: string, tenor: FixingTenor, side: Side): void {
    const { rules, calendar } = this.reference;
    const key = `${index}.${tenor}.rate`;
    const name = `${index.toUpperCase()} ${tenor}`;
    if (!calendar.isWorkingDay(sheet.day)) {
      sheet.publish(this.carried(key, name, 'no rate is fixed on a day off'));
      return;
    }
    const quotes = lastQuotes(
      this.todaysQuotes.values(),
      tenor,
      side,
      rules.count(FIXING.cutOffMinutes),
    );
    const count = sheet.publish(
      figure(`${index}.${tenor}.quotes`, 'count', new Decimal(quotes.length), () => ({
        formula: `the banks that showed ${side === 'bid' ? 'a bid' : 'an offer'} by the cut-off: ${quotes.length}`,
        rules: [FIXING.cutOffMinutes],
        parts: quotes.map(asPart),
      })),
    );
    const { value } = sheet.publish(
      quotes.length > Math.max(rules.count(FIXING.unfixedUpTo), 0)
        ? this.fix(sheet.day, key, quotes)
        : this.carried(key, name, `only ${counted(quotes.length, 'bank')} quoted`, count),
    );
    const fixedOn = this.latest.get(key)?.day;
    if (isGap(value) || fixedOn === sheet.day) return;
    const message = `Too few banks quoted to fix ${name}. The rate of ${fixedOn} stands.`;
    sheet.note({ kind: 'fixing.carried', subject: name, figures: [key], message });
  }

  /** The quotes come sorted, so one at each end is dropped however many are equal to it. */
  private fix(day: Day, key: string, quotes: readonly Quote[]): Figure {
    const isTrimmed = quotes.length > Math.max(this.reference.rules.count(FIXING.untrimmedUpTo), 2);
    const kept = isTrimmed ? quotes.slice(1, -1) : quotes;
    const total = sum(kept.map(({ rate }) => rate));
    const rate = total.div(kept.length);
    this.latest.set(key, { day, rate });
    return figure(key, 'share', rate, () => ({
      formula: `the sum of the quotes ${shown(total, 'share')} ÷ ${kept.length}${isTrimmed ? `, without the highest and the lowest of ${quotes.length}` : ''}`,
      rules: [FIXING.mean, FIXING.cutOffMinutes, FIXING.untrimmedUpTo],
      parts: kept.map(asPart),
    }));
  }

  private carried(key: string, name: string, reason: string, count?: Figure): Figure {
    const latest = this.latest.get(key);
    const value =
      latest?.rate ??
      Gap.awaited(
        `fixing:${name}`,
        `${name} has never had enough quotes to be fixed: send more with interbank-quote.published.`,
      );
    return figure(key, 'share', value, () => ({
      formula: `the last rate that was fixed, as ${reason}`,
      rules: [FIXING.unfixedUpTo, FIXING.previousDay],
      parts: [latest && carriedFrom(latest.day, key, 'share', latest.rate), count].filter(
        (part) => part !== undefined,
      ),
    }));
  }
}
