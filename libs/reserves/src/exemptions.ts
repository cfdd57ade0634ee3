import { type Entry } from '@veghe/events';
import { type Figure, figure, shown } from '@veghe/figures';
import { RESERVES_2017 } from '@veghe/rulebook';
import { type Store, type Table } from '@veghe/state';
import {
  counted,
  type Currency,
  type Day,
  type Decimal,
  decimal,
  ONE,
  sum,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { keyOf, RESERVE_CURRENCIES, type ReserveDay } from './reserve-day';

interface Exemption {
  readonly share: Decimal;
  readonly until?: Day;
  readonly seq: number;
}

export function exemptSeries(currency: Currency): string {
  return `${currency} exempt share`;
}

/** What frees a bank from the requirement: the NBM's exemption, or the loss of its licence. */
export class Exemptions {
  private readonly latest: Table<Exemption>;

  constructor(store: Store) {
    this.latest = store.table('reserves.exemptions');
  }

  apply({ data, seq }: Entry<'reserve-exemption.defined'>): void {
    for (const currency of data.currency === undefined ? RESERVE_CURRENCIES : [data.currency]) {
      this.latest.set(currency, { share: decimal(data.share), until: data.until, seq });
    }
  }

  record({ history, sheet }: ReserveDay): void {
    for (const currency of RESERVE_CURRENCIES) {
      const reading = {
        value: this.shareOn(currency, sheet.day),
        entries: this.entriesOf(currency),
      };
      history.record(sheet, { [exemptSeries(currency)]: reading });
    }
  }

  /** The share of the period's requirement that is waived, or nothing where none is. */
  share(day: ReserveDay, currency: Currency): Figure | undefined {
    const key = keyOf(currency, 'exemptShare');
    if (day.isLicenceWithdrawn) {
      return figure(key, 'share', ONE, () => ({
        formula: 'all of it, as the licence is withdrawn',
        rules: [day.rules.items.licence],
        entries: day.reference.settings.entriesOf('licenceWithdrawn'),
      }));
    }
    if (!this.latest.has(currency)) return undefined;
    if (day.isAveraged(currency)) return this.meanShare(day, currency, key);
    const share = this.shareOn(currency, day.sheet.day);
    if (share.isZero()) return undefined;
    return figure(key, 'share', share, () => ({
      formula: `${shown(share, 'share')}, by the NBM's decision`,
      rules: [RESERVES_2017.exemption],
      entries: this.entriesOf(currency),
    }));
  }

  /** An average is waived day by day, so an exemption for a part of the period waives that part. */
  private meanShare(day: ReserveDay, currency: Currency, key: string): Figure | undefined {
    const { history, sheet } = day;
    const { elapsed, remaining } = day.counted;
    const series = exemptSeries(currency);
    const recorded = elapsed.filter((each) => history.has(series, each));
    const past = history.total(series, recorded, sheet.day);
    const ahead = sum(remaining.map((each) => this.shareOn(currency, each)));
    const total = whenKnown([past], (known) => known.plus(ahead));
    if (whenKnown([total], (known) => known.isZero()) === true) return undefined;
    const days = recorded.length + remaining.length;
    return figure(
      key,
      'share',
      whenKnown([total], (known) => known.div(days)),
      () => ({
        formula: `(exempt days so far ${shown(past, 'number')} + ahead ${shown(ahead, 'number')}) ÷ ${counted(days, day.dayNoun)}`,
        rules: [RESERVES_2017.exemption],
        parts: recorded.map((each) => history.part(series, 'share', each, sheet)),
        entries: this.entriesOf(currency),
      }),
    );
  }

  /** For today or a later day, as the latest decision has it. */
  private shareOn(currency: Currency, day: Day): Decimal {
    const exemption = this.latest.get(currency);
    return exemption !== undefined && day <= (exemption.until ?? day) ? exemption.share : ZERO;
  }

  private entriesOf(currency: Currency): number[] {
    const exemption = this.latest.get(currency);
    return exemption === undefined ? [] : [exemption.seq];
  }
}
