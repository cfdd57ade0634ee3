import { type Candidate } from '@veghe/events';
import { type DateOrder } from '@veghe/file-forms';
import { type Day, quoted } from '@veghe/values';
import { BadCell, filledTexts, type Row, textOf } from '../cells/cell';
import { Convention } from '../cells/convention';
import { readDate } from '../cells/dates';
import { type Reading } from '../reading';
import { isFootnote } from '../tables/furniture';
import { HEADER_SEARCH_ROWS } from '../tables/header';
import { Unreadable } from '../unreadable';
import { fold } from '../words/fold';
import { CURRENCY_NAMES } from './currency-names';
import { rateDraft } from './rate-draft';

type RateRows = (row: Row) => Candidate[];

const DAILY_TITLE =
  /official exchange rate|(curs|rat)\S* oficial|официальн\S* .*курс|обменные ставки/i;

/** Name, number, code, nominal and rate. Their headings vary, and `Rata` is the nominal. */
const DAILY_ROW = /^[^\t]+\t\d{1,3}\t[A-Z]{3}\t10*\t[^\t]+$/;

const DAILY_COLUMNS = 5;

/** `Dolar S.U.A.-Leu moldovenesc` */
const AGAINST_THE_LEU = /^(.+?)\s?-\s?(leu moldovenesc|moldovan leu|молдавский лей)$/i;

/** The export ends with its source, and the date and time at which it was made. */
function isFooter(row: Row): boolean {
  return isFootnote(row) || /^\p{L}[\p{L} ]*:$/u.test(textOf(row.cells[0]));
}

function dateIn(row: Row, column: number, orders: Convention<DateOrder>): Day {
  const day = readDate(filledTexts(row)[column] ?? '', orders);
  if (day instanceof BadCell) throw new Unreadable(day.cause, row.line);
  return day;
}

function dailyRows(rows: readonly Row[], reading: Reading): RateRows | undefined {
  const title = rows.find((row) => DAILY_TITLE.test(filledTexts(row)[0] ?? ''));
  const header = rows.find(
    (row) => title && row.line > title.line && filledTexts(row).length >= DAILY_COLUMNS,
  );
  if (!title || !header || !rows.some((row) => DAILY_ROW.test(filledTexts(row).join('\t')))) {
    return undefined;
  }
  if (DAILY_ROW.test(filledTexts(header).join('\t')))
    throw new Unreadable('the rates have no header', header.line);
  const date = dateIn(title, 1, new Convention(reading.options.dateOrder));
  reading.explain(`The NBM's rates for ${date}, as a table.`);
  return (row) => {
    if (row.line <= header.line || isFooter(row)) return [];
    const texts = filledTexts(row);
    const [, , currency = '', nominal = '', rate = ''] = texts;
    if (!DAILY_ROW.test(texts.join('\t'))) {
      throw new Unreadable('is not a name, a number, a code, a nominal and a rate', row.line);
    }
    return [reading.rows.candidate(rateDraft(date, currency, rate, nominal), row.line)];
  };
}

function currencyOf(heading: string, line: number): string {
  const currency = CURRENCY_NAMES.get(fold(AGAINST_THE_LEU.exec(heading)?.[1] ?? ''));
  if (currency !== undefined) return currency;
  throw new Unreadable(
    `the history gives no code and no nominal for ${quoted(heading)}. Use the daily files, or a table of date, currency, rate and nominal`,
    line,
  );
}

function historyRows(rows: readonly Row[], reading: Reading): RateRows | undefined {
  const header = rows.find((row) => AGAINST_THE_LEU.test(filledTexts(row)[1] ?? ''));
  if (header === undefined) return undefined;
  const currencies = filledTexts(header)
    .slice(1)
    .map((heading) => currencyOf(heading, header.line));
  reading.explain(`The NBM's history of ${currencies.join(', ')}.`);
  const orders = new Convention(reading.options.dateOrder);
  return (row) => {
    if (row.line <= header.line || isFooter(row)) return [];
    const date = dateIn(row, 0, orders);
    const rates = filledTexts(row).slice(1);
    if (rates.length !== currencies.length) {
      throw new Unreadable(`needs one rate for each of ${currencies.join(', ')}`, row.line);
    }
    return currencies.map((currency, index) =>
      reading.rows.candidate(rateDraft(date, currency, rates[index] ?? '', '1'), row.line),
    );
  };
}

/** The reader for one of the NBM's two exports, if these are the first rows of one. */
export function rateTableIn(rows: readonly Row[], reading: Reading): RateRows | undefined {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  return dailyRows(top, reading) ?? historyRows(top, reading);
}
