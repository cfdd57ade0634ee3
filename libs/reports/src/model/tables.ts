import { type ReportRow } from '@veghe/api-contract';
import { type Day, Decimal } from '@veghe/values';
import { type Cell, differenceOf, isMoney, isNumber, NONE, sumOf, valueOf } from './cells';
import { AMOUNT_IN_MDL, dayWords, ITEM, type Text, type Words } from './words';

export interface Row extends Omit<ReportRow, 'label'> {
  readonly label: Text;
}

export interface Table {
  readonly title: Text;
  /** The first heads the rows' labels. */
  readonly columns: readonly Text[];
  readonly rows: readonly Row[];
  readonly notes?: readonly Text[];
}

/** A sheet of the workbook. */
export interface Section {
  readonly name: Text;
  readonly tables: readonly Table[];
}

export function line(label: Text, ...cells: readonly Cell[]): Row {
  return { label, role: 'line', cells };
}

export function dayLine(date: Day, ...cells: readonly Cell[]): Row {
  return { ...line(dayWords(date), ...cells), date };
}

/** A line that readers look for first. */
export function result(row: Row): Row {
  return { ...row, role: 'result' };
}

export function heading(label: Text): Row {
  return { label, role: 'heading', cells: [] };
}

export function amounts(title: Text, rows: readonly Row[]): Table {
  return { title, columns: [ITEM, AMOUNT_IN_MDL], rows };
}

export function isFilled({ cells }: Row): boolean {
  return cells.some(({ kind }) => kind !== 'none');
}

/** Leaves out the tables that have nothing to show. */
export function filled(tables: readonly Table[]): Table[] {
  return tables.filter(({ rows }) => rows.some(isFilled));
}

export function columnOf(rows: readonly Row[], column: number): Cell[] {
  return rows.map(({ cells }) => cells[column] ?? NONE);
}

/** The sum of each column, for totals that no snapshot holds. */
export function sumsOf(rows: readonly Row[]): Cell[] {
  return (rows[0]?.cells ?? []).map((_, column) => sumOf(columnOf(rows, column)));
}

const ROUNDING: Words = ['Rounding', 'Rotunjire'];
const NOT_ITEMISED: Words = ['Not itemised above', 'Nedetaliat mai sus'];

/** What an amount holds beyond its parts. Rates do not add up, and a gap leaves it unknown. */
function remainderOf(total: Cell, parts: readonly Cell[]): Cell {
  if (!isMoney(total)) return NONE;
  const remainder = differenceOf(total, sumOf(parts));
  return isNumber(remainder) && !valueOf(remainder).isZero() ? remainder : NONE;
}

/** Each of the figures was rounded by at most half of its last place. */
function isRounding(remainder: Cell, figures: number): boolean {
  if (!isNumber(remainder)) return true;
  const lastPlace = new Decimal(10).pow(-remainder.places);
  return valueOf(remainder).abs().lte(lastPlace.times(figures).div(2));
}

/**
 * Parts above their total. A snapshot rounds each figure by itself, so the difference gets a row.
 * One that rounding cannot explain is never passed off as rounding: it is labelled `otherwise`.
 */
export function totalled(parts: readonly Row[], total: Row, otherwise = NOT_ITEMISED): Row[] {
  const rows = parts.filter(isFilled).map((row): Row => ({ ...row, role: 'part' }));
  if (rows.length === 0) return [result(total)];
  const cells = total.cells.map((cell, column) => remainderOf(cell, columnOf(rows, column)));
  const remainder: Row = cells.every((cell) => isRounding(cell, rows.length + 1))
    ? { label: ROUNDING, role: 'rounding', cells }
    : { label: otherwise, role: 'part', cells };
  return [...rows, ...[remainder].filter(isFilled), { ...total, role: 'total' }];
}

/** The causes of the gaps in these tables, each once, as a reader meets them. */
export function causesIn(tables: readonly Table[]): string[] {
  const cells = tables.flatMap(({ rows }) => rows).flatMap((row) => row.cells);
  return [...new Set(cells.flatMap((cell) => (cell.kind === 'gap' ? cell.causes : [])))];
}
