import { type BankEvent } from '@veghe/events';
import {
  addDays,
  addMonths,
  type Day,
  Decimal,
  decimal,
  eachDay,
  earlier,
  groupBy,
  ONE,
  Refusal,
  sortedBy,
} from '@veghe/values';
import { type Random } from './random';
import { CALENDAR } from './story';

export type RateData = BankEvent<'fx-rate.published'>['data'];

export interface DatedRate {
  readonly date: Day;
  readonly data: { readonly currency: string; readonly rate: string; readonly nominal?: string };
}

/** The currencies that the made-up bank deals in, and where its made-up rates start. */
const OPENING_RATES: Readonly<Record<string, string>> = {
  EUR: '19.55',
  USD: '16.80',
  GBP: '22.60',
  RON: '3.86',
  XAU: '1850',
};

export function madeUpRates(first: Day, last: Day, random: Random): DatedRate[] {
  const rates = new Map(
    Object.entries(OPENING_RATES).map(([currency, rate]) => [currency, new Decimal(rate)]),
  );
  const days = [...eachDay(first, last)].filter(
    (day) => day === first || CALENDAR.isWorkingDay(day),
  );
  return days.flatMap((date) =>
    [...rates].map(([currency, rate]) => {
      const next = random.moved(rate, -30, 33, 4);
      rates.set(currency, next);
      return { date, data: { currency, rate: next.toFixed(4) } };
    }),
  );
}

/** A currency whose rates end this long before the others' is left out. */
const LAGGING_DAYS = 10;

/** The last months that real rates cover, and their rates for those months. */
export function lastMonthsOf(
  all: readonly DatedRate[],
  months: number,
): { first: Day; last: Day; rates: DatedRate[] } {
  const usable = sortedBy(all, ({ date }) => date).filter(
    ({ data }) => data.currency in OPENING_RATES,
  );
  const last = usable.at(-1)?.date;
  if (last === undefined)
    throw new Refusal(
      `The files hold no rate for any of ${Object.keys(OPENING_RATES).join(', ')}.`,
    );
  const recent = usable.filter(({ date }) => date >= addMonths(last, -months));
  const series = [...groupBy(recent, ({ data }) => data.currency).values()].filter((rates) =>
    rates.some(({ date }) => date >= addDays(last, -LAGGING_DAYS)),
  );
  // The longest series sets the span. A currency that begins later would be a gap until then.
  const first = series.map((rates) => rates[0]?.date ?? last).reduce(earlier);
  return { first, last, rates: series.filter((rates) => rates[0]?.date === first).flat() };
}

/** The rates, day by day. */
export class RateBoard {
  private readonly byDay: Map<Day, DatedRate[]>;
  private readonly current = new Map<string, Decimal>([['MDL', ONE]]);

  constructor(rates: readonly DatedRate[]) {
    this.byDay = groupBy(rates, ({ date }) => date);
  }

  /** Moves on to the day, and returns its rates. */
  open(day: Day): DatedRate['data'][] {
    const published = this.byDay.get(day)?.map(({ data }) => data) ?? [];
    for (const { currency, rate, nominal } of published as RateData[]) {
      this.current.set(currency, decimal(rate).div(nominal ?? 1));
    }
    return published;
  }

  has(currency: string): boolean {
    return this.current.has(currency);
  }

  toMdl(amount: Decimal, currency: string): Decimal {
    return amount.times(this.rateOf(currency));
  }

  fromMdl(amount: Decimal, currency: string): Decimal {
    return amount.div(this.rateOf(currency)).toDecimalPlaces(2);
  }

  private rateOf(currency: string): Decimal {
    const rate = this.current.get(currency);
    if (rate === undefined) throw new Error(`The demo has no rate for ${currency}`);
    return rate;
  }
}
