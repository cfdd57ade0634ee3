import { type ReportCell } from '@veghe/api-contract';
import { type Decimal, fixed, isCurrency, parseDecimal, sum } from '@veghe/values';

export type Cell = ReportCell;
export type NumberCell = Extract<Cell, { kind: 'number' }>;

export const NONE: Cell = { kind: 'none' };

export function isNumber(cell: Cell): cell is NumberCell {
  return cell.kind === 'number';
}

export function isMoney(cell: Cell): boolean {
  return isNumber(cell) && isCurrency(cell.unit);
}

export function valueOf({ value }: NumberCell): Decimal {
  return parseDecimal(value);
}

export function countCell(count: number): Cell {
  return { kind: 'number', value: String(count), unit: 'count', places: 0 };
}

/** A derived value in the unit and to the decimals of another. */
function like({ value, unit, places }: NumberCell, derived: Decimal): NumberCell {
  return { kind: 'number', value: fixed(derived, value.split('.')[1]?.length ?? 0), unit, places };
}

/** A gap among the cells spreads to their sum. */
export function sumOf(cells: readonly Cell[]): Cell {
  const causes = new Set(cells.flatMap((cell) => (cell.kind === 'gap' ? cell.causes : [])));
  if (causes.size > 0) return { kind: 'gap', causes: [...causes] };
  const numbers = cells.filter(isNumber);
  return numbers[0] === undefined ? NONE : like(numbers[0], sum(numbers.map(valueOf)));
}

/** A figure that is absent while another is a gap is unknown for the same cause, and no dash. */
export function orGapOf(other: Cell, cell: Cell): Cell {
  return cell.kind === 'none' && other.kind === 'gap' ? sumOf([other]) : cell;
}

export function negated(cell: Cell): Cell {
  return isNumber(cell) ? { ...cell, ...like(cell, valueOf(cell).neg()) } : cell;
}

export function differenceOf(cell: Cell, less: Cell): Cell {
  return sumOf([cell, negated(less)]);
}

export function inWholeUnits(cell: Cell): Cell {
  const isAmount = isNumber(cell) && isMoney(cell);
  return isAmount ? { ...cell, value: fixed(valueOf(cell), 0), places: 0 } : cell;
}
