import { type Cell, isMoney, isNumber, NONE, sumOf } from './cells';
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
}

/** A table of figures whose keys differ by row and column. */
export function grid(day: DayView, { title, rowHeading, rows, label, columns }: Grid): Table {
  return {
    title,
    columns: [rowHeading, ...columns.map(([heading]) => heading)],
    rows: rows.map((row) =>
      line(label?.(row) ?? row, ...columns.map(([, key]) => day.cell(key(row)))),
    ),
  };
}

/** The same with a total: the snapshot's where it has one, else the sum of the amounts. */
export function totalledGrid(day: DayView, layout: Grid, more: readonly Row[] = []): Table {
  const table = grid(day, layout);
  const totals = layout.columns.map(([, , key], column): Cell => {
    if (key !== undefined && day.has(key)) return day.cell(key);
    const cells = columnOf(table.rows, column);
    return cells.filter(isNumber).every(isMoney) ? sumOf(cells) : NONE;
  });
  return { ...table, rows: totalled([...table.rows, ...more], line(TOTAL, ...totals)) };
}
