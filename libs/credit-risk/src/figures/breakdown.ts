import { type Figure, figure, sumOfParts } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type Citation } from '@veghe/rulebook';
import {
  type Currency,
  type Decimal,
  type Gap,
  groupBy,
  type Known,
  MDL,
  sortedBy,
  sumKnown,
} from '@veghe/values';
import { type Amounts, type Cell } from '../book/cell';

/** One part of one exposure, as a working shows it. */
export interface Detail {
  readonly name: string;
  readonly cell: Cell;
  readonly amounts: Amounts;
  /** Why it is classified and weighted as it is. */
  readonly grounds: (topic: Measure['topic']) => Grounds;
}

export interface Grounds {
  readonly text: string;
  readonly rules: readonly Citation[];
  readonly entries: readonly number[];
  readonly parts: readonly Figure[];
}

/** A quantity that is linear in the amounts, so the same for a cell as for the sum of its parts. */
export interface Measure {
  readonly topic: 'classification' | 'weighting';
  readonly of: (cell: Cell, amounts: Amounts) => Known<Decimal>;
  readonly formula: (cell: Cell, amounts: Amounts) => string;
  readonly rules: readonly Citation[];
  /** Figures that each part's value reads. */
  readonly inputs?: readonly Figure[];
}

/** Makes figures from the running totals. Their workings go down to the single exposures. */
export class Breakdown {
  constructor(
    private readonly reference: Reference,
    private readonly detailsIn: (cells: ReadonlySet<Cell>) => Detail[],
    /** An exposure that cannot be placed could belong to any total. */
    readonly gap: Gap | undefined,
  ) {}

  total(key: string, cells: readonly Cell[], measure: Measure): Figure {
    const parts = sortedBy(
      groupBy(cells, ({ currency }) => currency),
      ([currency]) => currency,
    ).map(([currency, same]) =>
      this.reference.rates.partInMdl(this.inCurrency(currency, same, measure), currency),
    );
    const value = sumKnown([...(this.gap ? [this.gap] : []), ...parts.map((part) => part.value)]);
    return figure(key, MDL, value, () => ({
      formula: parts.length === 0 ? 'no exposure counts here' : "the sum, at the day's rates",
      rules: measure.rules,
      parts,
    }));
  }

  /** The sum of figures that `total` made. */
  sum(key: string, parts: readonly Figure[], rules: readonly Citation[]): Figure {
    const total = sumOfParts(key, MDL, parts, rules);
    return parts.length === 0 && this.gap !== undefined ? { ...total, value: this.gap } : total;
  }

  private inCurrency(currency: Currency, cells: readonly Cell[], measure: Measure): Figure {
    const value = sumKnown(cells.map((cell) => measure.of(cell, cell.amounts)));
    return figure(`${currency} exposures`, currency, value, () => ({
      formula: 'the sum of the exposures',
      parts: sortedBy(this.detailsIn(new Set(cells)), ({ name }) => name).map((detail) =>
        detailFigure(detail, measure),
      ),
    }));
  }
}

function detailFigure({ name, cell, amounts, grounds }: Detail, measure: Measure): Figure {
  return figure(name, cell.currency, measure.of(cell, amounts), () => {
    const { text, rules, entries, parts } = grounds(measure.topic);
    return {
      formula: `${measure.formula(cell, amounts)}; ${text}`,
      rules,
      entries,
      parts: [...parts, ...(amounts.shortfall.isZero() ? [] : (measure.inputs ?? []))],
    };
  });
}
