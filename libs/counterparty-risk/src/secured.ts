import { type Figure, figure, shown } from '@veghe/figures';
import {
  allocate,
  amountOf,
  type Claim,
  type Lookup,
  outcomeFigure,
  type Protection,
  type Refusal,
  refusalsAmong,
  weightedAmountOf,
} from '@veghe/mitigation';
import { MITIGATION } from '@veghe/rulebook';
import {
  type Decimal,
  type Gap,
  isGap,
  type Known,
  MDL,
  ONE,
  sortedBy,
  whenKnown,
} from '@veghe/values';

/** An exposure after its collateral. */
export interface Secured {
  readonly exposure: Figure;
  readonly weighted: Figure;
  readonly refusals: Known<readonly Refusal[]>;
}

/** All that `secure` needs beside the amount. */
export interface Security {
  readonly name: string;
  readonly weight: Figure;
  readonly terms: Omit<Claim, 'parts' | 'conversionFactor'>;
  readonly collateral: readonly Protection[];
}

function unsecured(gross: Figure, { name, weight }: Security): Secured {
  const value = whenKnown([gross.value, weight.value], (amount, share) => amount.times(share));
  const weighted = figure(name, MDL, value, () => ({
    formula: `exposure ${shown(gross.value, MDL)} × weight ${shown(weight.value, 'share')}`,
    parts: [gross, weight],
  }));
  return { exposure: gross, weighted, refusals: [] };
}

function undecided(gap: Gap, gross: Figure, security: Security): Secured {
  return { ...unsecured({ ...gross, value: gap }, security), refusals: gap };
}

/** Sets collateral against an exposure in MDL, in the currency in which that is settled. */
export function secure(gross: Figure, security: Security, lookup: Lookup): Secured {
  const { name, weight, terms, collateral } = security;
  if (collateral.length === 0) return unsecured(gross, security);
  const owed = whenKnown([gross.value], (amount) => lookup.convert(amount, MDL, terms.currency));
  const claim = whenKnown([owed, weight.value], (amount, share) => ({
    ...terms,
    conversionFactor: ONE,
    parts: [{ amount, weight: share }],
  }));
  if (isGap(claim)) return undecided(claim, gross, security);
  const allocation = allocate(new Map([[name, claim]]), collateral, lookup);
  if (isGap(allocation)) return undecided(allocation, gross, security);

  const parts = (allocation.parts.get(name) ?? []).filter(({ cover }) => !cover?.reducesExposure);
  const inMdl = (amount: Decimal): Known<Decimal> => lookup.convert(amount, terms.currency, MDL);
  const effects = (): Figure[] =>
    sortedBy(allocation.outcomes, ({ protection }) => protection.id).map((outcome) =>
      outcomeFigure(outcome, claim, lookup),
    );
  const exposure = figure(`${name}, after collateral`, MDL, inMdl(amountOf(parts)), () => ({
    formula: `${shown(gross.value, MDL)} less what collateral takes off the exposure`,
    rules: [MITIGATION.cite('92')],
    parts: [gross, ...effects()],
  }));
  const weighted = figure(name, MDL, inMdl(weightedAmountOf(parts)), () => ({
    formula:
      parts
        .map((part) => `${shown(part.amount, terms.currency)} × ${shown(part.weight, 'share')}`)
        .join(' + ') || 'collateral leaves nothing to weigh',
    parts: [exposure, weight],
  }));
  return { exposure, weighted, refusals: refusalsAmong(allocation.outcomes) };
}
