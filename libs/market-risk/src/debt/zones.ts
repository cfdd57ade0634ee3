import { type Figure, figure, shown, sumOfParts } from '@veghe/figures';
import { type Rule } from '@veghe/rulebook';
import { MDL, whenKnown } from '@veghe/values';
import { absolute, type Calculation, cite } from '../calculation';
import { matchedOf, netOf, overlapOf, type Sides, towardsZero } from '../matching';

export const ZONES = [1, 2, 3] as const;

export interface ZoneRates {
  readonly withinZones: readonly Rule[];
  readonly adjacentZones: Rule;
  readonly outerZones: Rule;
  readonly unmatched: Rule;
}

/** Item 71 allows zones 2 and 3 to go first, which gives the same requirement. */
const PAIRS = [
  [1, 2],
  [2, 3],
  [1, 3],
] as const;

function lessMatched(open: Figure, matched: Figure, key: string): Figure {
  return figure(key, MDL, whenKnown([open.value, matched.value], towardsZero), () => ({
    formula: `${shown(open.value, MDL)}, of which ${shown(matched.value, MDL)} is matched`,
    parts: [open, matched],
  }));
}

/**
 * Matches weighted positions within and between zones (114/2018, items 69 to 73), publishes what
 * is matched at each stage, and gives the charge for each.
 */
export function chargesOfZones(
  calculation: Calculation,
  prefix: string,
  zones: readonly Sides[],
  rates: ZoneRates,
): Figure[] {
  const charge = (name: string, base: Figure, rule: Rule): Figure =>
    calculation.times(name, calculation.sheet.publish(base), rule);

  const charges = zones.map((sides, at) => {
    const matched = matchedOf(`${prefix}.matched.zone.${at + 1}`, sides, [cite('69')]);
    return charge(`within zone ${at + 1}`, matched, rates.withinZones[at] as Rule);
  });
  const open = zones.map((sides, at) => netOf(`unmatched in zone ${at + 1}`, sides, [cite('69')]));

  for (const [near, far] of PAIRS) {
    const [one, other] = [open[near - 1], open[far - 1]] as [Figure, Figure];
    const isOuter = far - near > 1;
    const value = whenKnown([one.value, other.value], overlapOf);
    const matched = figure(`${prefix}.matched.zones.${near}-${far}`, MDL, value, () => ({
      formula: `what cancels between ${shown(one.value, MDL)} and ${shown(other.value, MDL)}`,
      rules: [cite(isOuter ? '72' : '70')],
      parts: [one, other],
    }));
    const rate = isOuter ? rates.outerZones : rates.adjacentZones;
    charges.push(charge(`between zones ${near} and ${far}`, matched, rate));
    open[near - 1] = lessMatched(one, matched, `zone ${near} after zone ${far}`);
    open[far - 1] = lessMatched(other, matched, `zone ${far} after zone ${near}`);
  }

  const residual = sumOfParts(`${prefix}.unmatched`, MDL, open.map(absolute), [cite('73')]);
  return [...charges, charge('on what is unmatched', residual, rates.unmatched)];
}
