import { type Figure, figure, shown } from '@veghe/figures';
import { Gap, larger, MDL, whenKnown } from '@veghe/values';
import { type Calculation, cite, sumOfTerms, unless } from '../calculation';
import { SIDES } from '../matching';
import { type Charge } from './segment';

const NOTHING_TO_HEDGE = Gap.missing(
  'trade:correlationPortfolio',
  'The correlation portfolio holds no nth-to-default derivative, so nothing can be in it as a hedge: book its trades again without correlationPortfolio (114/2018, items 61 and 64).',
);

/** Of item 63(a), only a private person shows from a definition that it is retail. */
function faultsIn({ reference }: Calculation, charges: readonly Charge[]): Gap[] {
  const faults = [...new Set(charges.flatMap(({ entities }) => entities))]
    .filter((name) => reference.counterparties.get(name)?.data.kind === 'individual')
    .map((name) =>
      Gap.missing(
        `counterparty:${name}`,
        `A position on "${name}", an individual, cannot be in the correlation portfolio (114/2018, item 63).`,
      ),
    );
  const hasBasket = charges.some(({ category }) => category === 'nth-to-default');
  return hasBasket ? faults : [...faults, NOTHING_TO_HEDGE];
}

/** 114/2018, items 61 to 65. A bank without such a portfolio has no such figures. */
export function reportCorrelation(
  calculation: Calculation,
  charges: readonly Charge[],
  unknown: Gap | undefined,
): Figure[] {
  if (charges.length === 0) return [];
  const { sheet } = calculation;
  const gap = Gap.among([unknown, ...faultsIn(calculation, charges)]);
  const rules = [cite('65')];
  const [long, short] = SIDES.map((side) => {
    const same = charges.filter(({ isLong }) => isLong === (side === 'long'));
    const formula = `the specific risk of the net ${side} positions`;
    const total = sumOfTerms(`market.correlation.${side}`, MDL, same, formula, rules);
    return sheet.publish(unless(gap, total));
  }) as [Figure, Figure];
  const value = whenKnown([long.value, short.value], larger);
  const requirement = figure('market.correlation.requirement', MDL, value, () => ({
    formula: `the greater of ${shown(long.value, MDL)} and ${shown(short.value, MDL)}`,
    rules,
    parts: [long, short],
  }));
  return [sheet.publish(requirement)];
}
