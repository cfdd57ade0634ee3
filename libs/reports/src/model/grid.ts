import { type Cell, isMoney, isNumber, NONE, orGapOf, sumOf } from './cells';
import { type DayView } from './day-view';
import { columnOf, line, type Row, type Table, totalled } from './tables';
import { type Text, TOTAL } from './words';

/** A heading, the key of the figure in each row, and the key of the total if a snapshot has it. */
export type Column = readonly [heading: Text, key: (row: string) => string, total?: string];

export interface Grid {
  readonly title: Text;
  readonly rowHeading: Text;
  /** What varies in the keys from row to row. */
  readonly rows: readonly string[];
  readonly label?: (row: string) => Text;
  readonly columns: readonly Column[];
  /** A figure that covers all rows. While it is a gap, rows may be missing, so no sum is shown. */
  readonly whole?: string;
}

function wholeOf(day: DayView, { whole }: Grid): Cell {
  return whole === undefined ? NONE : day.cell(whole);
}

/** A table of figures whose keys differ by row and column. */
export function grid(day: DayView, layout: Grid): Table {
  const { title, rowHeading, rows, label, columns } = layout;
  const whole = wholeOf(day, layout);
  return {
    title,
    columns: [rowHeading, ...columns.map(([heading]) => heading)],
    rows: rows.map((row) =>
      line(label?.(row) ?? row, ...columns.map(([, key]) => orGapOf(whole, day.cell(key(row))))),
    ),
  };
}

/** The same with a total: the snapshot's where it has one, else the sum of the amounts. */
export function totalledGrid(day: DayView, layout: Grid, more: readonly Row[] = []): Table {
  const table = grid(day, layout);
  const whole = wholeOf(day, layout);
  const totals = layout.columns.map(([, , key], column): Cell => {
    if (key !== undefined && day.has(key)) return day.cell(key);
    const cells = columnOf(table.rows, column);
    if (!cells.filter(isNumber).every(isMoney)) return NONE;
    return sumOf(whole.kind === 'gap' ? [whole] : cells);
  });
  return { ...table, rows: totalled([...table.rows, ...more], line(TOTAL, ...totals)) };
}
