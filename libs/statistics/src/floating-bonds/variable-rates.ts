import { type Entry } from '@veghe/events';
import { type Figure, figure, shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { FLOATING_BONDS } from '@veghe/rulebook';
import { type EntryTable } from '@veghe/state';
import {
  addDays,
  addMonths,
  type Day,
  decimal,
  Gap,
  MDL,
  ratio,
  sortedBy,
  sum,
} from '@veghe/values';
import { type Terms } from './schedule';

type Auction = Entry<'bill-auction.published'>;

/** A coupon that is paid today rests on auctions of about eight months ago. */
const KEPT_MONTHS = 12;
const DAYS_PER_WEEK = 7;

export interface VariableRate {
  readonly rate: Figure;
  /** Whether bills of another term stood in for the 182-day ones. */
  readonly usesNearTerms?: boolean;
}

/** The variable part of each coupon: as announced, or else from the treasury bill auctions. */
export class VariableRates {
  private readonly auctions: EntryTable<'bill-auction.published'>;
  private readonly announced: EntryTable<'floating-rate.published'>;

  constructor(private readonly reference: Reference) {
    const { store } = reference;
    this.auctions = store.entryTable<'bill-auction.published'>(
      'statistics.auctions',
      ({ date, data }) => `${date} ${data.days}`,
    );
    this.announced = store.entryTable<'floating-rate.published'>(
      'statistics.announcedRates',
      ({ data }) => `${data.from} ${data.instrument}`,
    );
  }

  apply(entry: Entry): void {
    if (entry.type === 'bill-auction.published') this.auctions.put(entry);
    else if (entry.type === 'floating-rate.published') this.announced.put(entry);
    else return;
    // Each key begins with its day.
    const oldest = addMonths(entry.date, -KEPT_MONTHS);
    for (const table of [this.auctions, this.announced])
      for (const key of table.keys()) if (key < oldest) table.delete(key);
  }

  /** The day on which the Ministry announces the rate of the period that begins on `from`. */
  announcementDay(from: Day): Day {
    return addDays(from, -this.reference.rules.count(FLOATING_BONDS.announcedDaysAhead));
  }

  of(key: string, terms: Terms, from: Day): VariableRate {
    const announcement = this.announced.get(`${from} ${terms.instrument}`);
    const given =
      announcement?.data.variableRate ??
      (from === terms.issued ? terms.firstVariableRate : undefined);
    if (given === undefined) return this.fromAuctions(key, from);
    return {
      rate: figure(key, 'share', decimal(given), () => ({
        formula: `as announced for the period from ${from}`,
        rules: [FLOATING_BONDS.announcement],
        entries: [terms.seq, announcement?.seq ?? []].flat(),
      })),
    };
  }

  private fromAuctions(key: string, from: Day): VariableRate {
    const { rules } = this.reference;
    const { auctionWeeks, billDays, billDaysTolerance, announcedDaysAhead } = FLOATING_BONDS;
    const last = addDays(this.announcementDay(from), -1);
    const first = addDays(last, 1 - rules.count(auctionWeeks) * DAYS_PER_WEEK);
    const distance = ({ data }: Auction): number => Math.abs(data.days - rules.count(billDays));
    const auctions = sortedBy(
      [...this.auctions.values()].filter(
        (each) =>
          each.date >= first &&
          each.date <= last &&
          distance(each) <= rules.count(billDaysTolerance),
      ),
      ({ date, data }) => `${date} ${data.days}`,
    );
    const volume = sum(auctions.map(({ data }) => decimal(data.volume)));
    const weighted = sum(auctions.map(({ data }) => decimal(data.volume).times(data.rate)));
    const value = ratio(weighted, volume, () =>
      Gap.missing(
        `auctions:${from}`,
        `No ${rules.count(billDays)}-day bills are known to have been sold from ${first} to ${last}: send bill-auction.published, or floating-rate.published from ${from}.`,
      ),
    );
    const rate = figure(key, 'share', value, () => ({
      formula: `the sum of volume × rate ${shown(weighted, MDL)} ÷ volume ${shown(volume, MDL)}, at the auctions from ${first} to ${last}`,
      rules: [billDays, auctionWeeks, announcedDaysAhead],
      parts: auctions.map(({ date, data, seq }) =>
        figure(`${data.days}-day bills on ${date}`, 'share', decimal(data.rate), () => ({
          formula: `the average rate for ${shown(decimal(data.volume), MDL)}`,
          entries: [seq],
        })),
      ),
    }));
    return { rate, usesNearTerms: auctions.some((each) => distance(each) > 0) };
  }
}
