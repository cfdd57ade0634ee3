import { type DateOrder } from '@veghe/file-forms';
import { addDays, businessDayAt, type Day, isDay, parseDay, quoted } from '@veghe/values';
import { fold } from '../words/fold';
import { BadCell } from './cell';
import { type Evidence } from './convention';

const LONGEST_DATE = 60;

const INSTANT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)? ?(Z|[+-]\d\d:?\d\d)$/;
const TIME_OF_DAY = /(T|,?\s+)\d\d?:\d\d(:\d\d([.,]\d+)?)?(\s?[ap]m)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-./](\d\d?)[-./](\d\d?)|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-./])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)[-. ]+(\p{L}+)[-., ]+(\d{4}|\d\d)$/u;
const NAME_THEN_DAY = /^(\p{L}+)\.? (\d\d?),? (\d{4})$/u;

/** A spreadsheet's count of days, from 1954 to 2119. A fraction is the time of day. */
const SERIAL = /^([2-7]\d{4})([.,]\d+)?$/;
const SERIAL_ZERO = parseDay('1899-12-30');

/** How the months begin in English, Romanian and Russian. */
const MONTHS = [
  /^(jan|ian|янв)/,
  /^(feb|фев)/,
  /^(mar|мар)/,
  /^(apr|апр)/,
  /^(may|mai|ма[ия])/,
  /^(jun|iun|июн)/,
  /^(jul|iul|июл)/,
  /^(aug|авг)/,
  /^(sep|сен)/,
  /^(oct|окт)/,
  /^(nov|noi|ноя)/,
  /^(dec|дек)/,
];

type Parts = readonly [year: string, month: string, day: string];

function monthOf(name: string): string {
  return String(MONTHS.findIndex((start) => start.test(fold(name))) + 1);
}

function inOrder(text: string, orders: Evidence<DateOrder>): Parts | BadCell | undefined {
  const [, first = '', separator, second = '', year] = YEAR_LAST.exec(text) ?? [];
  if (year === undefined) return undefined;
  const partsBy = (order: DateOrder): Parts =>
    order === 'dmy' ? [year, second, first] : [year, first, second];
  if (orders.given !== undefined) return partsBy(orders.given);
  // Wherever dates are written with dots, the day comes first.
  if (separator === '.' || Number(first) === Number(second)) return partsBy('dmy');

  if (Number(first) > 12 || Number(second) > 12) {
    const order = Number(first) > 12 ? 'dmy' : 'mdy';
    if (orders.observe(order)) return partsBy(order);
    return new BadCell(`${quoted(text)} has day and month the other way round from the rows above`);
  }
  const order = orders.settle();
  if (order !== undefined) return partsBy(order);
  return new BadCell(
    `${quoted(text)} is ambiguous. Add --date-order dmy if the day comes first, or --date-order mdy if the month does`,
  );
}

function partsOf(text: string, orders: Evidence<DateOrder>): Parts | BadCell | undefined {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return [iso[1] ?? '', iso[2] ?? iso[4] ?? '', iso[3] ?? iso[5] ?? ''];
  const dayFirst = DAY_THEN_NAME.exec(text);
  if (dayFirst) return [dayFirst[3] ?? '', monthOf(dayFirst[2] ?? ''), dayFirst[1] ?? ''];
  const nameFirst = NAME_THEN_DAY.exec(text);
  if (nameFirst) return [nameFirst[3] ?? '', monthOf(nameFirst[1] ?? ''), nameFirst[2] ?? ''];
  return inOrder(text, orders);
}

function notADate(text: string): BadCell {
  return new BadCell(`${quoted(text)} is not a day of the calendar, such as 15.06.2026`);
}

/** A date as people write it. A time of day is dropped, and one with a zone counts in Chișinău. */
export function readDate(text: string, orders: Evidence<DateOrder>): Day | BadCell {
  if (isDay(text)) return text;
  if (text.length > LONGEST_DATE) return notADate(text);
  if (INSTANT.test(text)) {
    const instant = new Date(text.replace(' ', 'T').replace(' ', ''));
    const isReal = isDay(text.slice(0, 10)) && /^(19|2)/.test(text) && !isNaN(instant.getTime());
    return isReal ? businessDayAt(instant) : notADate(text);
  }
  const serial = SERIAL.exec(text)?.[1];
  if (serial !== undefined) return addDays(SERIAL_ZERO, Number(serial));

  const parts = partsOf(text.replace(TIME_OF_DAY, '').replace(/\s?г\.?$/, ''), orders);
  if (parts === undefined) return notADate(text);
  if (parts instanceof BadCell) return parts;
  const [year, month, date] = parts;
  if (year.length === 2 && orders.given === undefined) {
    return new BadCell(
      `${quoted(text)} has no century. Add --date-order dmy or --date-order mdy to read its year as 20${year}`,
    );
  }
  const day = `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`;
  return isDay(day) ? day : notADate(text);
}
