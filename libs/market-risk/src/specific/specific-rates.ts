import { type Claim, type RiskWeights } from '@veghe/risk-weights';
import { type Citation, type Rule, SPECIFIC_RISK } from '@veghe/rulebook';
import { type Instrument } from '@veghe/trade-kinds';
import { type Day, type Decimal, isGap, type Known, ZERO } from '@veghe/values';
import { type Calculation, cite } from '../calculation';

/** The rows of table 2, the second by maturity, and the two treatments beside it. */
export type Category =
  | 'risk-free'
  | 'qualifying-short'
  | 'qualifying-medium'
  | 'qualifying-long'
  | 'other'
  | 'high-risk'
  | 'own-issue'
  | 'nth-to-default';

const QUALIFYING = ['qualifying-short', 'qualifying-medium', 'qualifying-long'] as const;

export interface SpecificRate {
  readonly category: Category;
  readonly rate: Decimal;
  readonly rules: readonly (Rule | Citation)[];
  readonly entries?: readonly number[];
}

/** Table 2 of 114/2018. */
export class SpecificRates {
  constructor(
    private readonly calculation: Calculation,
    private readonly weights: RiskWeights,
  ) {}

  ofBond(bond: Instrument<'bond'>): Known<SpecificRate> {
    if (bond.ownIssue) return { category: 'own-issue', rate: ZERO, rules: [cite('36')] };
    const { issuer, currency, maturity, step, subordinated, issued } = bond;
    const claim = { counterparty: issuer, currency, maturity, step, subordinated, start: issued };
    return this.ofClaim(claim, bond.qualifying);
  }

  ofClaim(claim: Claim & { maturity: Day }, isQualifying = false): Known<SpecificRate> {
    const weight = this.weights.of(claim);
    if (isGap(weight)) return weight;
    for (const rule of weight.uncertainRules) {
      this.calculation.sheet.relyOn(rule, [`market.debt.${claim.currency}.specific`]);
    }
    const row = this.ofWeight(weight.weight, claim.maturity, isQualifying);
    const rules = [...row.rules, ...weight.rules, ...(isQualifying ? [cite('59')] : [])];
    return { ...row, rules, entries: weight.entries };
  }

  ofWeight(weight: Decimal, maturity: Day, isQualifying = false): SpecificRate {
    const { calculation } = this;
    const { riskWeights, rates, qualifyingMonths, qualifyingRates } = SPECIFIC_RISK;
    const row = (category: Category, rule: Rule): SpecificRate => ({
      category,
      rate: calculation.value(rule),
      rules: [rule],
    });
    if (weight.lte(calculation.value(riskWeights.free))) return row('risk-free', rates.free);
    if (isQualifying || weight.lte(calculation.value(riskWeights.qualifying))) {
      const term = calculation.rowWithin(qualifyingMonths, maturity);
      return row(QUALIFYING[term] as Category, qualifyingRates[term] as Rule);
    }
    return weight.lte(calculation.value(riskWeights.other))
      ? row('other', rates.other)
      : row('high-risk', rates.high);
  }
}
