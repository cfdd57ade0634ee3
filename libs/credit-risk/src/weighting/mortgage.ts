import { type Reference, type Rules } from '@veghe/reference';
import { MOLDOVA, type Weighting, weightingBy } from '@veghe/risk-weights';
import { CREDIT_REGULATION, CREDIT_RULES, RISK_WEIGHTS } from '@veghe/rulebook';
import { type Decimal, decimal, smaller } from '@veghe/values';
import { type Exposure } from '../exposure';

type Property = NonNullable<Exposure['property']>;

/** Whether sections 12 and 13 apply to it. */
export function hasEligibleProperty({ country = MOLDOVA, ineligible }: Property): boolean {
  return country === MOLDOVA && ineligible !== true;
}

/** The most that the property can secure: items 66, 67, 70(4) and 72(4). */
export function securedLimit(property: Property, rules: Rules): Decimal {
  const value = decimal(property.value);
  const limit = hasEligibleProperty(property)
    ? value.times(rules.value(CREDIT_RULES.securedShare[property.kind]))
    : value;
  return property.pledged === undefined ? limit : smaller(limit, decimal(property.pledged));
}

/** The weight of the secured part of a claim that is not in default: items 65, 68, 69 and 71. */
export function mortgageWeighting(property: Property, { rules, countries }: Reference): Weighting {
  const { mortgage } = RISK_WEIGHTS;
  const { country = MOLDOVA, kind, ineligible } = property;
  if (country === MOLDOVA) {
    return weightingBy(
      'mortgage',
      ineligible === true ? mortgage.ineligible : mortgage[kind],
      rules,
    );
  }
  const general = weightingBy('mortgage', mortgage.foreign, rules);
  const local = countries.get(country)?.data.mortgageWeight;
  return local !== undefined && general.weight.lt(local)
    ? { class: 'mortgage', weight: decimal(local), rule: CREDIT_REGULATION.cite('68') }
    : general;
}
