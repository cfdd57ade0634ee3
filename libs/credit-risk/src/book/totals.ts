import { type Rules } from '@veghe/reference';
import { type ExposureClass } from '@veghe/risk-weights';
import { Decimal, decimal, getOrCreate } from '@veghe/values';
import { orZero } from '../exposure';
import {
  type Amounts,
  amountsOf,
  type Cell,
  combined,
  emptyCell,
  isSameKind,
  type Kind,
  shareOf,
} from './cell';
import { type Line } from './line';

/** One part of an exposure, and where it is counted. */
export interface Posting {
  readonly cell: Cell;
  readonly amounts: Amounts;
}

/** The line's parts. The last takes what the others leave, so they sum to the whole exactly. */
export function postingsOf(
  { entry: { data }, cell, carved = [] }: Line,
  gross: Decimal = decimal(data.amount),
  allowance: Decimal = orZero(data.allowance),
): Posting[] {
  if (cell === undefined) return [];
  const whole = amountsOf(data, gross, allowance, cell);
  let rest = whole;
  const postings = carved.map((part): Posting => {
    const amounts = shareOf(whole, new Decimal(part.amount));
    rest = combined(rest, -1, amounts);
    return { cell: part.cell, amounts };
  });
  postings.push({ cell, amounts: rest });
  return postings;
}

/** The running totals of the book, each in its own currency. */
export class Totals {
  /** A class has few cells, and searching them is quicker than making a key. */
  private readonly byClass = new Map<ExposureClass | undefined, Cell[]>();

  constructor(private readonly rules: Rules) {}

  get cells(): Cell[] {
    return [...this.byClass.values()].flat();
  }

  cellFor(kind: Kind): Cell {
    const cells = this.cellsLike(kind);
    let cell = cells.find((each) => isSameKind(each, kind));
    if (cell === undefined) cells.push((cell = emptyCell(kind, this.rules)));
    return cell;
  }

  count(postings: readonly Posting[], sign: 1 | -1): void {
    for (const { cell, amounts } of postings) {
      cell.amounts = combined(cell.amounts, sign, amounts);
      cell.parts += sign;
      if (cell.parts > 0) continue;
      const cells = this.cellsLike(cell);
      cells.splice(cells.indexOf(cell), 1);
    }
  }

  private cellsLike({ treatment }: Kind): Cell[] {
    return getOrCreate(this.byClass, treatment?.class, () => []);
  }
}
