import type { Language } from '@veghe/catalogue';
import { BUSINESS_TIME_ZONE, type Decimal, parseDecimal, SHARE_PLACES } from '@veghe/values';

const LOCALES = { en: 'en-GB', ro: 'ro-MD' } as const;
const MILLIONS = { en: 'million', ro: 'mil.' } as const;
const MILLION = 1_000_000;
const NO_BREAK = '\u00a0';

/** All that a snapshot holds of a share, as a percentage. */
export const EXACT_SHARE_PLACES = SHARE_PLACES - 2;

export interface Style {
  /** Money in millions, with one decimal. */
  readonly short?: boolean;
  /** For an amount to hold or transfer: what is shown must be enough. */
  readonly roundUp?: boolean;
  readonly signed?: boolean;
  readonly places?: number;
}

/** A number and what follows it, apart, as they are set in different type. */
export interface Shown {
  readonly number: string;
  readonly suffix: string;
}

export function isMoney(unit: string): boolean {
  return /^[A-Z]{3}$/.test(unit);
}

/** Every number and date on the page. Amounts go from decimal text to digits, through no float. */
export class Format {
  private readonly numberFormats = new Map<string, Intl.NumberFormat>();
  private readonly locale: string;

  constructor(private readonly language: Language) {
    this.locale = LOCALES[language];
  }

  parts(value: string | Decimal, unit: string, style: Style = {}): Shown {
    const amount = typeof value === 'string' ? parseDecimal(value) : value;
    if (unit === 'share')
      return { number: `${this.digits(amount.times(100), 2, style)}%`, suffix: '' };
    if (!isMoney(unit))
      return { number: this.digits(amount, amount.decimalPlaces(), style), suffix: '' };
    if (!style.short || amount.abs().lt(MILLION))
      return { number: this.digits(amount, 2, style), suffix: unit };
    const suffix = `${MILLIONS[this.language]}${NO_BREAK}${unit}`;
    return { number: this.digits(amount.div(MILLION), 1, style), suffix };
  }

  value(value: string | Decimal, unit: string, style?: Style): string {
    const { number, suffix } = this.parts(value, unit, style);
    return suffix === '' ? number : `${number}${NO_BREAK}${suffix}`;
  }

  /** A limit, with no more decimals than it has: `6%`. */
  limit(share: Decimal): string {
    return this.value(share, 'share', { places: share.times(100).decimalPlaces() });
  }

  /** The distance between two shares, in percentage points. */
  points(difference: Decimal, style: Style = {}): string {
    return `${this.digits(difference.times(100), 2, style)}${NO_BREAK}pp`;
  }

  count(count: number): string {
    return this.numbers({}).format(count);
  }

  span(count: number, unit: 'day' | 'hour' | 'month' | 'year'): string {
    return this.numbers({ style: 'unit', unit, unitDisplay: 'long' }).format(count);
  }

  /** A mark on an axis, which is geometry and no amount. */
  tick(position: number, unit: string): string {
    const isShare = unit === 'share';
    return this.numbers({
      ...(isShare ? { style: 'percent' } : { notation: 'compact' }),
      maximumSignificantDigits: 4,
    }).format(position);
  }

  day(day: string): string {
    return this.date(day, { day: 'numeric', month: 'short', year: 'numeric' });
  }

  shortDay(day: string): string {
    return this.date(day, { day: 'numeric', month: 'short' });
  }

  longDay(day: string): string {
    return this.date(day, { dateStyle: 'full' });
  }

  /** On the clock of Chișinău, wherever the reader is. */
  instant(instant: string): string {
    const timeZone = BUSINESS_TIME_ZONE;
    return this.date(instant, { dateStyle: 'medium', timeStyle: 'short', timeZone });
  }

  private date(text: string, options: Intl.DateTimeFormatOptions): string {
    return new Date(text).toLocaleString(this.locale, { timeZone: 'UTC', ...options });
  }

  private digits(amount: Decimal, usualPlaces: number, style: Style): string {
    const { places = usualPlaces, roundUp, signed } = style;
    return this.numbers({
      minimumFractionDigits: places,
      maximumFractionDigits: places,
      roundingMode: roundUp ? 'ceil' : 'halfExpand',
      signDisplay: signed ? 'exceptZero' : 'negative',
    })
      .format(amount.toFixed() as Intl.StringNumericLiteral)
      .replace('-', '−');
  }

  private numbers(options: Intl.NumberFormatOptions): Intl.NumberFormat {
    const key = JSON.stringify(options);
    const format = this.numberFormats.get(key) ?? new Intl.NumberFormat(this.locale, options);
    this.numberFormats.set(key, format);
    return format;
  }
}
