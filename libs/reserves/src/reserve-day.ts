import {
  type DayRange,
  type Figure,
  figure,
  type Sheet,
  type Unit,
  type Working,
} from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import {
  type ReserveRegime,
  type ReserveRegimeRules,
  RESERVES_1995,
  RESERVES_2004,
  RESERVES_2017,
} from '@veghe/rulebook';
import {
  type Currency,
  type Day,
  type Decimal,
  eachDay,
  EUR,
  type Known,
  MDL,
  USD,
} from '@veghe/values';
import { type History } from './history';
import { type ReservePeriod, reservePeriodOn } from './periods';

export const RESERVE_CURRENCIES: readonly Currency[] = [MDL, USD, EUR];

const REGIME_RULES: Readonly<Record<ReserveRegime, ReserveRegimeRules>> = {
  '355/2017': RESERVES_2017,
  '85/2004': RESERVES_2004,
  '5/08': RESERVES_1995,
};

export function keyOf(currency: Currency, name: string): string {
  return `reserves.${currency}.${name}`;
}

function daysIn({ from, to }: DayRange): Day[] {
  return [...eachDay(from, to)];
}

/** The day that is being reported, placed in its regime and its periods. */
export class ReserveDay {
  readonly period: ReservePeriod;
  readonly isForced: boolean;
  readonly rules: ReserveRegimeRules;
  /** Regulation 5/08 has one base and one reserve, both in MDL, and averages working days. */
  readonly isPooled: boolean;
  /** Every day of the maintenance period up to today. */
  readonly calendarDays: readonly Day[];
  /** The days that count in each average. */
  readonly counted: Readonly<
    Record<'elapsed' | 'remaining' | 'observed' | 'nextObserved', readonly Day[]>
  >;

  constructor(
    readonly sheet: Sheet,
    readonly reference: Reference,
    readonly history: History,
  ) {
    const regime = reference.settings.get('reserveRegime') ?? 'by-date';
    this.isForced = regime !== 'by-date';
    this.period = reservePeriodOn(sheet.day, {
      regime: regime === 'by-date' ? undefined : regime,
      isBlocked: (reference.settings.get('blockedReserveAccount') ?? 'none') !== 'none',
    });
    this.rules = REGIME_RULES[this.period.regime];
    this.isPooled = this.period.regime === '5/08';

    const { maintenance, observance, nextObservance } = this.period;
    const hasCome = (day: Day): boolean => day <= sheet.day;
    const whole = daysIn(maintenance);
    const held = this.counting(whole);
    const next = nextObservance === maintenance ? held : this.counting(daysIn(nextObservance));
    this.calendarDays = whole.filter(hasCome);
    this.counted = {
      elapsed: held.filter(hasCome),
      remaining: held.filter((day) => !hasCome(day)),
      observed: this.counting(daysIn(observance)).filter(hasCome),
      nextObserved: next.filter(hasCome),
    };
  }

  get currencies(): readonly Currency[] {
    return this.isPooled ? [MDL] : RESERVE_CURRENCIES;
  }

  get isLastDay(): boolean {
    return this.sheet.day === this.period.maintenance.to;
  }

  get isLicenceWithdrawn(): boolean {
    return this.reference.settings.get('licenceWithdrawn') === true;
  }

  /** What the averages count, in words. */
  get dayNoun(): string {
    return this.isPooled ? 'working day' : 'day';
  }

  isAveraged(currency: Currency): boolean {
    return currency === MDL && !this.period.isBlocked;
  }

  publish(key: string, unit: Unit, value: Known<Decimal>, working: () => Working): Figure {
    return this.sheet.publish(figure(key, unit, value, working));
  }

  private counting(days: Day[]): Day[] {
    return this.isPooled ? days.filter((day) => this.reference.calendar.isWorkingDay(day)) : days;
  }
}
