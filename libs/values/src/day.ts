import { Decimal } from './decimal';

/** A calendar day as `YYYY-MM-DD`. Days compare and sort correctly as text. */
export type Day = string & { readonly brand: 'Day' };

const MILLISECONDS_PER_DAY = 86_400_000;
export const DAYS_PER_YEAR = 365;

const DAY_PATTERN = /^\d{4}-\d{2}-\d{2}$/;

const CODE_OF_ZERO = 48;

/** By character codes, as this runs for every maturity of a large book. */
function partsOf(text: string): [year: number, month: number, date: number] {
  const twoDigits = (at: number): number =>
    (text.charCodeAt(at) - CODE_OF_ZERO) * 10 + text.charCodeAt(at + 1) - CODE_OF_ZERO;
  return [twoDigits(0) * 100 + twoDigits(2), twoDigits(5), twoDigits(8)];
}

function lengthOfMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

export function isDay(text: string): text is Day {
  if (!DAY_PATTERN.test(text)) return false;
  const [year, month, date] = partsOf(text);
  return (
    year >= 1000 && month >= 1 && month <= 12 && date >= 1 && date <= lengthOfMonth(year, month)
  );
}

export function parseDay(text: string): Day {
  if (!isDay(text)) throw new RangeError(`"${text}" is not a day in the form YYYY-MM-DD`);
  return text;
}

function serialOf(day: Day): number {
  const [year, month, date] = partsOf(day);
  return Date.UTC(year, month - 1, date) / MILLISECONDS_PER_DAY;
}

function dayOf(year: number, month: number, date: number): Day {
  return `${year}-${month < 10 ? '0' : ''}${month}-${date < 10 ? '0' : ''}${date}` as Day;
}

export function addDays(day: Day, days: number): Day {
  const reached = new Date((serialOf(day) + days) * MILLISECONDS_PER_DAY);
  return dayOf(reached.getUTCFullYear(), reached.getUTCMonth() + 1, reached.getUTCDate());
}

/** The same day of the month, or the month's last day where that is shorter. */
export function addMonths(day: Day, months: number): Day {
  const [fromYear, fromMonth, date] = partsOf(day);
  const index = fromYear * 12 + fromMonth - 1 + months;
  const year = Math.floor(index / 12);
  const month = (index % 12) + 1;
  return dayOf(year, month, Math.min(date, lengthOfMonth(year, month)));
}

/** Negative where `to` is the earlier. */
export function daysBetween(from: Day, to: Day): number {
  return serialOf(to) - serialOf(from);
}

/** Days ÷ 365, as maturities enter formulas. */
export function yearsBetween(from: Day, to: Day): Decimal {
  return new Decimal(daysBetween(from, to)).div(DAYS_PER_YEAR);
}

/** Whether `day` is on or before the same day `months` calendar months after `from`. */
export function isWithinMonths(from: Day, day: Day, months: number): boolean {
  return day <= addMonths(from, months);
}

/** `15.06.2026`, as days are written in Moldova. */
export function dotted(day: Day): string {
  return day.split('-').reverse().join('.');
}

export function yearOf(day: Day): number {
  return partsOf(day)[0];
}

export function dayOfMonth(day: Day): number {
  return partsOf(day)[2];
}

/** That day of the same month. */
export function withDayOfMonth(day: Day, date: number): Day {
  return parseDay(`${day.slice(0, 8)}${String(date).padStart(2, '0')}`);
}

/** 1 is Monday and 7 is Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(serialOf(day) * MILLISECONDS_PER_DAY).getUTCDay() || 7;
}

export function isWeekend(day: Day): boolean {
  return weekdayOf(day) > 5;
}

export function earlier(a: Day, b: Day): Day {
  return a <= b ? a : b;
}

export function later(a: Day, b: Day): Day {
  return a >= b ? a : b;
}

/** Both ends included. */
export function* eachDay(from: Day, to: Day): Generator<Day> {
  for (let day = from; day <= to; day = addDays(day, 1)) yield day;
}

export const BUSINESS_TIME_ZONE = 'Europe/Chisinau';

let businessDays: Intl.DateTimeFormat | undefined;

/** The day in Chișinău at that instant. */
export function businessDayAt(instant: Date): Day {
  // Swedish dates are written as YYYY-MM-DD. Making a formatter costs far more than using it.
  businessDays ??= new Intl.DateTimeFormat('sv-SE', { timeZone: BUSINESS_TIME_ZONE });
  return parseDay(businessDays.format(instant));
}

/** The instant at which clocks in Chișinău show `time`, as `HH:MM` or finer, on that day. */
export function instantAt(day: Day, time: string): Date {
  const asIfUtc = new Date(`${day}T${time}Z`).getTime();
  if (Number.isNaN(asIfUtc)) return new Date(Number.NaN);
  const offsetAt = (instant: number): number => {
    const shown = new Date(instant).toLocaleString('sv-SE', { timeZone: BUSINESS_TIME_ZONE });
    return new Date(`${shown.replace(' ', 'T')}Z`).getTime() - Math.floor(instant / 1000) * 1000;
  };
  // Twice, because the first guess may lie on the other side of a change of the clock.
  return new Date(asIfUtc - offsetAt(asIfUtc - offsetAt(asIfUtc)));
}
