import { figure, shown } from '@veghe/figures';
import { SPECIFIC_RISK } from '@veghe/rulebook';
import { type CreditBasket } from '@veghe/trade-kinds';
import {
  type Decimal,
  Gap,
  isGap,
  type Known,
  MDL,
  smaller,
  sumKnown,
  whenKnown,
} from '@veghe/values';
import { type Calculation, cite, partsOf } from '../calculation';
import { type CreditNet } from './credit-nets';
import { FIRST_TO_DEFAULT, hedge } from './hedges';
import { type Charge, Segment } from './segment';
import { type SpecificRate, type SpecificRates } from './specific-rates';

type Basket = CreditNet<CreditBasket>;

function segmentOn(basket: Basket, entity: string, rate: Known<SpecificRate>): Segment {
  return new Segment({
    ...basket.terms,
    ...basket,
    name: `${entity} in ${basket.name}`,
    entity,
    rate,
  });
}

/** A seller goes by the derivative's own rating, where it has one (114/2018, item 51). */
function ratedSegment(calculation: Calculation, basket: Basket): Segment | undefined {
  const { step, currency } = basket.terms;
  if (step === undefined || !basket.isLong) return undefined;
  const { basketWeights, basketFactor } = SPECIFIC_RISK;
  calculation.sheet.relyOn(basketFactor, [`market.debt.${currency}.specific`]);
  const rate = calculation.value(basketWeights[step]).times(calculation.value(basketFactor));
  const rules = [basketWeights[step], basketFactor];
  return segmentOn(basket, 'the rating', { category: 'nth-to-default', rate, rules });
}

/** Every name but the n − 1 with the lowest charges, lowest first (items 49(e) and 50). */
function namedSegments(rates: SpecificRates, basket: Basket): Segment[] {
  const { entities, nth, currency, maturity } = basket.terms;
  const all = [...entities]
    .sort()
    .map((entity) =>
      segmentOn(basket, entity, rates.ofClaim({ counterparty: entity, currency, maturity })),
    );
  if (Gap.among(all.map(({ gross }) => gross))) return all;
  return all.sort((a, b) => (a.gross as Decimal).comparedTo(b.gross as Decimal)).slice(nth - 1);
}

/** `held` are the bank's positions in single names, which bought protection may offset. */
export function chargeOfBasket(
  calculation: Calculation,
  rates: SpecificRates,
  basket: Basket,
  held: readonly Segment[],
): Charge {
  const { terms, isLong, position, name } = basket;
  const rated = ratedSegment(calculation, basket);
  const segments = rated ? [rated] : namedSegments(rates, basket);
  const [lowest] = segments;
  if (lowest !== undefined && !isLong && terms.coversEarlierDefaults) {
    const ranking = sumKnown(segments.map(({ gross }) => gross));
    for (const other of held.filter((each) => each.isLong)) {
      const { entity } = other.terms;
      if (isGap(ranking) && terms.entities.includes(entity)) other.block(ranking);
      else if (entity === lowest.terms.entity) hedge(lowest, other, FIRST_TO_DEFAULT);
    }
  }
  const caps = [basket.maxPayment, basket.maxLoss].filter((cap) => cap !== undefined);
  const value = caps.reduce(
    (least, cap) => whenKnown([least, cap], smaller),
    sumKnown(segments.map((segment) => segment.value)),
  );
  return {
    currency: terms.currency,
    entities: terms.entities,
    category: 'nth-to-default',
    isLong,
    inCorrelationPortfolio: terms.inCorrelationPortfolio === true,
    position,
    value,
    part: () =>
      figure(`specific risk of ${name}`, MDL, value, () => ({
        formula: ['the sum of its parts', ...caps.map((cap) => shown(cap, MDL))].join(', at most '),
        rules: [cite('49(e) and 50')],
        parts: partsOf(segments),
      })),
  };
}
