import { type Findings } from '@veghe/figures';
import { type Decimal, fixed, parseDecimal, ZERO } from '@veghe/values';

export interface FigureChange {
  readonly key: string;
  /** Absent where the figure was a gap, or had no position behind it. */
  readonly before?: string;
  readonly after?: string;
  /** Absent where a gap stands on either side. */
  readonly change?: string;
}

/** A published value. One left out for want of a position is zero, and a gap is nothing. */
export function amountIn({ figures, gaps }: Findings, key: string): Decimal | undefined {
  const text = figures[key];
  if (text !== undefined) return parseDecimal(text);
  return gaps.some((gap) => gap.figures.includes(key)) ? undefined : ZERO;
}

/** A difference, to the places of the figure itself. */
export function changeText(change: Decimal, { before, after }: FigureChange): string {
  return fixed(change, (before ?? after)?.split('.')[1]?.length ?? 0);
}

export function changesBetween(earlier: Findings, later: Findings): FigureChange[] {
  const keys = new Set([...Object.keys(earlier.figures), ...Object.keys(later.figures)]);
  return [...keys]
    .sort()
    .filter((key) => earlier.figures[key] !== later.figures[key])
    .map((key) => {
      const sides = { key, before: earlier.figures[key], after: later.figures[key] };
      const [from, to] = [amountIn(earlier, key), amountIn(later, key)];
      return { ...sides, change: from && to && changeText(to.minus(from), sides) };
    });
}
