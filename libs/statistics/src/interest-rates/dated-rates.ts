import { type ExchangeRates, type Reference } from '@veghe/reference';
import { type Table } from '@veghe/state';
import {
  addDays,
  type Currency,
  type Day,
  type Decimal,
  Gap,
  type Known,
  MDL,
  ONE,
} from '@veghe/values';

/** An official rate as it stood on some day. */
export interface DatedRate {
  readonly value: Known<Decimal>;
  readonly entries: readonly number[];
}

export const NO_CONVERSION: DatedRate = { value: ONE, entries: [] };

/** The latest rate, if it was already in force on that day. */
export function datedRate(rates: ExchangeRates, currency: Currency, day: Day): DatedRate {
  if (currency === MDL) return NO_CONVERSION;
  const published = rates.published.get(currency);
  if (published !== undefined && published.date <= day)
    return { value: rates.of(currency), entries: [published.seq] };
  const message = `No official rate for ${currency} on ${day}: send fx-rate.published for that day.`;
  return { value: Gap.missing(`rate:${currency}`, message), entries: [] };
}

interface KeptRates {
  readonly day: Day;
  readonly rates: Readonly<Record<string, DatedRate>>;
}

/** The rates of the latest working day, which a rate dated on a day off must not replace. */
export class WorkingDayRates {
  private readonly kept: Table<KeptRates>;

  constructor(private readonly reference: Reference) {
    this.kept = reference.store.table('statistics.workingDayRates');
  }

  /** Runs before the day's own rates are folded. */
  startDay(today: Day): void {
    const day = this.latestWorkingDay(today);
    if (day === today || this.kept.get('latest')?.day === day) return;
    const { rates } = this.reference;
    const all = [...rates.published.values()].map(
      ({ data }) => [data.currency, datedRate(rates, data.currency, day)] as const,
    );
    this.kept.set('latest', { day, rates: Object.fromEntries(all) });
  }

  on(today: Day): (currency: Currency) => DatedRate {
    const day = this.latestWorkingDay(today);
    const kept = this.kept.get('latest');
    return (currency) =>
      (kept?.day === day ? kept.rates[currency] : undefined) ??
      datedRate(this.reference.rates, currency, day);
  }

  private latestWorkingDay(today: Day): Day {
    return this.reference.calendar.addWorkingDays(addDays(today, 1), -1);
  }
}
