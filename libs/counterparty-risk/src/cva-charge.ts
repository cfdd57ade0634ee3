import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { CVA } from '@veghe/rulebook';
import {
  allKnown,
  type Decimal,
  type Known,
  MDL,
  notBelowZero,
  sum,
  sumKnown,
  whenKnown,
  ZERO,
} from '@veghe/values';

export const CVA_REQUIREMENT = 'cva.requirement';

export interface ChargeInputs {
  /** wX for each counterparty. */
  readonly terms: ReadonlyMap<string, Figure>;
  /** wMB for each index hedge. */
  readonly indices: readonly Figure[];
  readonly exclusions: readonly Figure[];
}

interface Charge {
  readonly systematic: Decimal;
  readonly specific: Decimal;
  readonly requirement: Decimal;
  /** The requirement for each unit of variance. */
  readonly price: Decimal;
}

function chargeOf(terms: readonly Decimal[], indexHedges: Decimal, rules: Rules): Charge {
  const systematic = sum(terms).times(rules.value(CVA.systematicShare)).minus(indexHedges);
  const specific = sum(terms.map((term) => term.times(term))).times(rules.value(CVA.specificShare));
  const variance = systematic.times(systematic).plus(specific);
  const overHorizon = notBelowZero(variance.times(rules.value(CVA.horizonYears)));
  const requirement = overHorizon.sqrt().times(rules.value(CVA.multiplier));
  return {
    systematic,
    specific,
    requirement,
    price: variance.isZero() ? ZERO : requirement.div(variance),
  };
}

/** Item 10. Each party's contribution is its share of the variance, so they add up to the whole. */
export function publishCharge(
  sheet: Sheet,
  { terms, indices, exclusions }: ChargeInputs,
  rules: Rules,
): void {
  const { multiplier, horizonYears, systematicShare, specificShare, discountRate } = CVA;
  const [common, own] = [rules.value(systematicShare), rules.value(specificShare)];
  const indexHedges = sumKnown(indices.map(({ value }) => value));
  const values = allKnown([...terms.values()].map(({ value }) => value));
  const charge = whenKnown([values, indexHedges], (all, hedged) => chargeOf(all, hedged, rules));
  const read = (name: keyof Charge): Known<Decimal> => whenKnown([charge], (known) => known[name]);

  const requirement = sheet.publish(
    figure(CVA_REQUIREMENT, MDL, read('requirement'), () => ({
      formula: `${shown(rules.value(multiplier), 'number')} × √${shown(rules.value(horizonYears), 'number')} × √(S² + V), where S = ${shown(common, 'number')} × Σ positions − index hedges = ${shown(read('systematic'), MDL)} and V = ${shown(own, 'number')} × Σ positions² = ${shown(read('specific'), 'number')}`,
      rules: [multiplier, horizonYears, systematicShare, specificShare],
      parts: [...terms.values(), ...indices, ...exclusions],
    })),
  );
  const contribute = (key: string, parts: readonly Figure[], variance: Known<Decimal>): void => {
    const value = whenKnown([charge, variance], ({ price }, share) => price.times(share));
    const working = (): ReturnType<Figure['working']> => ({
      formula: `requirement ${shown(requirement.value, MDL)} × its ${shown(variance, 'number')} of S² + V`,
      rules: [CVA.cite('10')],
      parts: [...parts, requirement],
    });
    sheet.publish(figure(key, MDL, value, working));
  };
  for (const [id, term] of terms) {
    const variance = whenKnown([charge, term.value], ({ systematic }, position) =>
      position.times(systematic.times(common).plus(position.times(own))),
    );
    contribute(`cva.contribution.${id}`, [term], variance);
  }
  if (indices.length > 0) {
    const variance = whenKnown([charge, indexHedges], ({ systematic }, hedged) =>
      systematic.times(hedged).neg(),
    );
    contribute('cva.indexHedges', indices, variance);
  }
  if (terms.size === 0) return;
  for (const rule of [multiplier, systematicShare, specificShare, discountRate]) {
    sheet.relyOn(rule, [CVA_REQUIREMENT]);
  }
}
