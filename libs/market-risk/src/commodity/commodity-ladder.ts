import { addDays, compareText, type Day, type Decimal, smaller, sum, ZERO } from '@veghe/values';
import { overlapOf, towardsZero } from '../matching';

/** A signed value in MDL. */
export interface Dated {
  /** Nothing for physical stock. */
  readonly delivery: Day | undefined;
  readonly value: Decimal;
}

export interface Matched {
  /** Longs and shorts together, whether matched within a band or between two. */
  readonly bothSides: Decimal;
  /** Each amount matched between bands, times the bands that it moved. */
  readonly carried: Decimal;
  readonly unmatched: Decimal;
}

/** Nets contracts that are due within `days` of each other (114/2018, item 150). */
export function netByDate(positions: readonly Dated[], days: number): Dated[] {
  const contracts = positions
    .flatMap(({ delivery, value }) => (delivery ? [{ delivery, value }] : []))
    .sort((a, b) => compareText(a.delivery, b.delivery) || a.value.comparedTo(b.value));
  for (const window of new Set([0, days])) {
    for (const [at, one] of contracts.entries()) {
      const last = addDays(one.delivery, window);
      for (let next = at + 1; next < contracts.length; next += 1) {
        const other = contracts[next] as typeof one;
        if (other.delivery > last) break;
        const common = overlapOf(one.value, other.value);
        one.value = towardsZero(one.value, common);
        other.value = towardsZero(other.value, common);
      }
    }
  }
  return [...positions.filter(({ delivery }) => delivery === undefined), ...contracts];
}

/** Items 151 and 152. What has waited longest is matched first, which carries the most. */
export function matchBands(bands: readonly (readonly Decimal[])[]): Matched {
  let [matched, carried] = [ZERO, ZERO];
  const waiting: { band: number; left: Decimal }[] = [];
  for (const [band, values] of bands.entries()) {
    const long = sum(values.filter((value) => value.isPositive()));
    const short = sum(values.filter((value) => value.isNegative())).abs();
    matched = matched.plus(smaller(long, short));
    let left = long.minus(short);
    for (const earlier of waiting) {
      const common = overlapOf(earlier.left, left);
      matched = matched.plus(common);
      carried = carried.plus(common.times(band - earlier.band));
      earlier.left = towardsZero(earlier.left, common);
      left = towardsZero(left, common);
    }
    waiting.push({ band, left });
  }
  const unmatched = sum(waiting.map(({ left }) => left.abs()));
  return { bothSides: matched.times(2), carried, unmatched };
}
