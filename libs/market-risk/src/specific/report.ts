import { type Figure } from '@veghe/figures';
import { Gap, groupBy, MDL, sortedBy } from '@veghe/values';
import { type Calculation, cite, sumOfTerms, unless } from '../calculation';
import { type Ladder } from '../debt/maturity-method';
import { sidesOf } from '../matching';
import { type Charge } from './segment';

const FORMULA = "the sum of each net position's charge, long or short";

/** One currency's specific risk, with the positions and the charge in each category. */
export function reportSpecific(
  { sheet }: Calculation,
  { prefix, gap }: Ladder,
  charges: readonly Charge[],
): Figure {
  const rules = [cite('58')];
  const byCategory = groupBy(charges, ({ category }) => category);
  const unplaced = Gap.among([gap, ...(byCategory.get(undefined) ?? []).map(({ value }) => value)]);
  for (const [category, same] of sortedBy(byCategory, ([name]) => name ?? '')) {
    if (category === undefined) continue;
    const key = `${prefix}.category.${category}`;
    const positions = same.map(({ position }) => position);
    const sides = sidesOf((side) => `${key}.${side}`, MDL, positions, rules);
    const charge = sumOfTerms(`${key}.specific`, MDL, same, FORMULA, rules);
    for (const part of [sides.long, sides.short, charge]) sheet.publish(unless(unplaced, part));
  }
  return sheet.publish(unless(gap, sumOfTerms(`${prefix}.specific`, MDL, charges, FORMULA, rules)));
}
