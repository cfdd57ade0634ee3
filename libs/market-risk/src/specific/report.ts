import { type Figure, figure, shown } from '@veghe/figures';
import { Gap, groupBy, larger, MDL, sortedBy, whenKnown } from '@veghe/values';
import { type Calculation, cite, sumOfTerms, unless } from '../calculation';
import { type Ladder } from '../debt/maturity-method';
import { SIDES, sidesOf } from '../matching';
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

/** 114/2018, item 65. A bank without such a portfolio has no such figures. */
export function reportCorrelation({ sheet }: Calculation, all: readonly Charge[]): Figure[] {
  const charges = all.filter(({ inCorrelationPortfolio }) => inCorrelationPortfolio);
  if (charges.length === 0) return [];
  const rules = [cite('65')];
  const [long, short] = SIDES.map((side) => {
    const same = charges.filter(({ isLong }) => isLong === (side === 'long'));
    const formula = `the specific risk of the net ${side} positions`;
    return sheet.publish(sumOfTerms(`market.correlation.${side}`, MDL, same, formula, rules));
  }) as [Figure, Figure];
  const value = whenKnown([long.value, short.value], larger);
  const requirement = figure('market.correlation.requirement', MDL, value, () => ({
    formula: `the greater of ${shown(long.value, MDL)} and ${shown(short.value, MDL)}`,
    rules,
    parts: [long, short],
  }));
  return [sheet.publish(requirement)];
}
