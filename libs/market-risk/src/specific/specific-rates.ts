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

  ofClaim(claim: Claim & { maturity: Day }, isMarkedQualifying = false): Known<SpecificRate> {
    const weight = this.weights.of(claim);
    if (isGap(weight)) return weight;
    for (const rule of weight.uncertainRules) {
      this.calculation.sheet.relyOn(rule, [`market.debt.${claim.currency}.specific`]);
    }
    // The bank's opinion of a bond's quality does not outlast its issuer's default.
    const isQualifying = isMarkedQualifying && weight.class !== 'default';
    const row = this.ofWeight(weight.weight, claim.maturity, isQualifying);
    const rules = [...row.rules, ...weight.rules, ...(isQualifying ? [cite('59')] : [])];
    return { ...row, rules, entries: weight.entries };
  }

  ofWeight(weight: Decimal, maturity: Day, isQualifying = false): SpecificRate {
    const { calculation } = this;
    const { riskWeights, rates } = SPECIFIC_RISK;
    if (weight.lte(calculation.value(riskWeights.free))) return this.row('risk-free', rates.free);
    if (isQualifying || weight.lte(calculation.value(riskWeights.qualifying))) {
      return this.ofQualifying(maturity);
    }
    return weight.lte(calculation.value(riskWeights.other))
      ? this.row('other', rates.other)
      : this.row('high-risk', rates.high);
  }

  ofQualifying(maturity: Day): SpecificRate {
    const { qualifyingMonths, qualifyingRates } = SPECIFIC_RISK;
    const term = this.calculation.rowWithin(qualifyingMonths, maturity);
    return this.row(QUALIFYING[term] as Category, qualifyingRates[term] as Rule);
  }

  private row(category: Category, rule: Rule): SpecificRate {
    return { category, rate: this.calculation.value(rule), rules: [rule] };
  }
}
