import { type Entry } from '@veghe/events';
import { type EntryTable, type Projection, type Store, type Table } from '@veghe/state';
import { type Day, Gap, type Known } from '@veghe/values';
import { Calendar } from './calendar';
import { ExchangeRates } from './exchange-rates';
import { NamedFields } from './named-fields';
import { Rules } from './rules';

/** What every domain looks up: the day, settings, rules, rates, prices and parties. */
export class Reference implements Projection {
  readonly settings: NamedFields<'bank.configured'>;
  readonly policy: NamedFields<'policy.set'>;
  readonly rules: Rules;
  readonly rates: ExchangeRates;
  readonly calendar: Calendar;
  readonly calendarAmendments: EntryTable<'calendar.amended'>;
  readonly prices: EntryTable<'price.published'>;
  readonly countries: EntryTable<'country.rated'>;
  readonly counterparties: EntryTable<'counterparty.defined'>;
  /** The debtors that are in default as a whole. Credit risk writes it in each day's report. */
  readonly defaulted: Table<Known<true>>;
  private day: Day | undefined;

  constructor(readonly store: Store) {
    this.settings = new NamedFields(store, 'bank.configured');
    this.policy = new NamedFields(store, 'policy.set');
    this.rules = new Rules(store);
    this.rates = new ExchangeRates(store);
    this.calendarAmendments = store.entryTable<'calendar.amended'>(
      'calendar',
      ({ data }) => data.day,
    );
    this.calendar = new Calendar((day) => {
      const amendment = this.calendarAmendments.get(day);
      return amendment && amendment.data.working === true;
    });
    this.prices = store.entryTable<'price.published'>('prices', ({ data }) => data.instrument);
    this.countries = store.entryTable<'country.rated'>('countries', ({ data }) => data.country);
    this.counterparties = store.entryTable<'counterparty.defined'>(
      'counterparties',
      ({ data }) => data.counterparty,
    );
    this.defaulted = store.table('counterparties.defaulted');
  }

  /** The day being folded. After a rewind it is an earlier one. */
  get today(): Day {
    if (this.day === undefined) throw new Error('No day has started');
    return this.day;
  }

  startDay(day: Day): void {
    this.day = day;
  }

  apply(entry: Entry): void {
    switch (entry.type) {
      case 'bank.configured':
        return this.settings.apply(entry);
      case 'policy.set':
        return this.policy.apply(entry);
      case 'rule.overridden':
        return this.rules.apply(entry);
      case 'fx-rate.published':
        return this.rates.apply(entry);
      case 'calendar.amended':
        return this.calendarAmendments.put(entry);
      case 'price.published':
        return this.prices.put(entry);
      case 'country.rated':
        return this.countries.put(entry);
      case 'counterparty.defined':
        return this.counterparties.put(entry);
      default:
    }
  }

  counterparty(id: string): Known<Entry<'counterparty.defined'>> {
    return (
      this.counterparties.get(id) ??
      Gap.missing(
        `counterparty:${id}`,
        `Counterparty "${id}" is not defined: send counterparty.defined.`,
      )
    );
  }
}
