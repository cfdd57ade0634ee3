import { type DayRange } from '@veghe/figures';
import { type Day, eachDay, earlier as earlierOf } from '@veghe/values';
import { type Cell, countCell, NONE } from '../model/cells';
import { type DayView } from '../model/day-view';
import { type Earlier } from '../model/definition';
import { dayLine, line, result, type Row, sumsOf, type Table, totalled } from '../model/tables';
import { DAY, phrase, rangeWords, type Text, type Words } from '../model/words';

/** A heading, and the figure that follows `reserves.{currency}.` */
export type DailyColumn = readonly [heading: Text, figure: string];

/** One currency's reserve on the report's day. */
export interface Reserve {
  readonly currency: string;
  readonly day: DayView;
  readonly earlier: Earlier;
}

export interface Days {
  readonly title: Words;
  readonly period: DayRange;
  readonly columns: readonly DailyColumn[];
}

const BEFORE_THE_BOOKS: Cell = {
  kind: 'gap',
  causes: [
    "Days before the bank's first balance have no snapshot. Send their balances, and close.",
  ],
};

export function cellOf({ currency, day }: Omit<Reserve, 'earlier'>, figure: string): Cell {
  return day.cell(`reserves.${currency}.${figure}`);
}

function rowOf({ currency, earlier }: Reserve, date: Day, { columns }: Days): Row {
  const day = earlier(date);
  const cells = columns.map(([, figure]) =>
    day ? cellOf({ currency, day }, figure) : BEFORE_THE_BOOKS,
  );
  const revision = day ? countCell(day.snapshot.revision) : NONE;
  return dayLine(date, ...cells, revision);
}

/** A row for each calendar day of the period up to the report's, with its snapshot's revision. */
export function dailyTable(reserve: Reserve, days: Days): Table {
  const { title, period, columns } = days;
  const dates = eachDay(period.from, earlierOf(period.to, reserve.day.snapshot.date));
  return {
    title: phrase`${title}, ${reserve.currency}: ${rangeWords(period)}`,
    columns: [DAY, ...columns.map(([heading]) => heading), ['Revision', 'Revizia']],
    rows: Array.from(dates, (date) => rowOf(reserve, date, days)),
  };
}

/** The days, their sum, and the snapshot's mean beneath the column that it is taken of. */
export function averagedTable(reserve: Reserve, days: Days, of: string, mean: string): Table {
  const table = dailyTable(reserve, days);
  const count = String(table.rows.length);
  const sums = [...sumsOf(table.rows).slice(0, -1), NONE];
  const means = days.columns.map(([, figure]) => (figure === of ? cellOf(reserve, mean) : NONE));
  return {
    ...table,
    rows: [
      ...totalled(table.rows, line(['Sum of the days', 'Suma zilelor'], ...sums)),
      result(line(phrase`${['Average', 'Media']} (÷ ${count})`, ...means, NONE)),
    ],
  };
}
