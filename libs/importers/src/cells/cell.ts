/** A workbook's number. Unlike text, it has no separators to be in doubt about. */
export interface NumberCell {
  readonly digits: string;
  /** It is shown as a percentage: 0.22 as 22%. */
  readonly isPercent: boolean;
}

/** Text is trimmed, and a workbook's dates are written as YYYY-MM-DD. */
export type Cell = string | NumberCell;

export interface Row {
  readonly line: number;
  readonly cells: readonly Cell[];
}

/** Rows in batches, without the empty ones. */
export type Rows = AsyncGenerator<Row[]>;

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.digits : (cell ?? '');
}

export function filledTexts({ cells }: Row): string[] {
  return cells.map(textOf).filter((text) => text !== '');
}

/** Why a cell cannot be read. It is returned, not thrown: a file may have many. */
export class BadCell {
  constructor(readonly cause: string) {}
}
