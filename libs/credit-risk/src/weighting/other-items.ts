import { type Reference } from '@veghe/reference';
import { type Horizon, type RiskWeights, type Weighting, weightingBy } from '@veghe/risk-weights';
import { RISK_WEIGHTS } from '@veghe/rulebook';
import {
  addDays,
  allKnown,
  type Day,
  DAYS_PER_YEAR,
  isGap,
  type Known,
  smaller,
  sum,
} from '@veghe/values';
import { type Exposure } from '../exposure';

const { other, government, securitisation } = RISK_WEIGHTS;

/** The nearest whole number of years that are left, and at least one. */
function yearsLeft(end: Day, horizon: Horizon): number {
  const firstDayRoundingTo = (years: number): Day =>
    addDays(end, -Math.floor((years + 0.5) * DAYS_PER_YEAR));
  let years = 1;
  while (!horizon.hasCome(firstDayRoundingTo(years))) years += 1;
  return years;
}

/** The weight of an item that does not go by its counterparty. Nothing for any other. */
export function itemWeighting(
  { kind, specialItem, maturity, repossessed }: Exposure,
  { rules }: Reference,
  horizon: Horizon,
): Weighting | undefined {
  switch (specialItem) {
    case 'securitisation':
      return weightingBy('securitisation', securitisation, rules);
    case 'in-collection':
      return weightingBy('other', other.inCollection, rules);
    case 'bullion':
      return weightingBy('other', other.bullion, rules);
    case 'lease-residual': {
      const whole = weightingBy('other', other.leaseResidual, rules);
      return { ...whole, weight: whole.weight.div(yearsLeft(maturity as Day, horizon)) };
    }
    default:
  }
  if (kind === 'cash') return weightingBy('other', other.cash, rules);
  if (kind === 'required-reserve') {
    return weightingBy('central-government', government.requiredReserve, rules);
  }
  return kind === 'fixed-asset' || repossessed !== undefined
    ? weightingBy('other', other.fixedAsset, rules)
    : undefined;
}

/** Item 93: the basket's weights added up, without the lowest n − 1. */
export function basketWeighting(
  { currency, maturity }: Exposure,
  { counterparties, nth }: NonNullable<Exposure['basket']>,
  reference: Reference,
  weights: RiskWeights,
  horizon: Horizon,
): Known<Weighting> {
  const parties = allKnown(counterparties.map((id) => weights.party(id)));
  if (isGap(parties)) return parties;
  const members = parties
    .map(({ data }) => weights.weighAlone(data, { currency, maturity }, horizon))
    .sort((a, b) => a.weight.comparedTo(b.weight));
  const cap = weightingBy('other', other.basketCap, reference.rules);
  const total = sum(members.slice(nth - 1).map(({ weight }) => weight));
  return { ...cap, weight: smaller(total, cap.weight) };
}
