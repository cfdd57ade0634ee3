import { type CoveredPart } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import {
  type ExposureClass,
  type Horizon,
  type Party,
  type RiskWeights,
  type Weighting,
  weightingBy,
} from '@veghe/risk-weights';
import { CREDIT_REGULATION, CREDIT_RULES, RISK_WEIGHTS } from '@veghe/rulebook';
import { type Decimal, isGap, type Known, sum } from '@veghe/values';
import { type Exposure } from '../exposure';
import { isRetailProduct } from '../standing/group-limits';
import { type Situation } from '../standing/review';
import { hasEligibleProperty, mortgageWeighting, securedLimit } from './mortgage';
import { basketWeighting, itemWeighting } from './other-items';

/** How a part of an exposure is weighted. */
export interface Treatment extends Weighting {
  readonly hasSmeFactor?: boolean;
  /** Set where protection covers the part: the class in which it was before. */
  readonly coveredIn?: ExposureClass;
  /** Collateral takes it out of the exposure value, under the comprehensive method. */
  readonly isOffset?: boolean;
}

export interface Part {
  /** In the exposure's currency, less the allowance, before the conversion factor. */
  readonly amount: Decimal;
  readonly treatment: Treatment;
}

/** An exposure that is about to be weighed. */
export interface Subject {
  readonly exposure: Exposure;
  readonly party: Party | undefined;
  readonly situation: Situation;
  readonly net: Decimal;
  readonly allowance: Decimal;
}

const { defaulted, highRisk, equity, other, retail } = RISK_WEIGHTS;

/** Item 96(1). */
const SME_CLASSES: ReadonlySet<ExposureClass> = new Set(['retail', 'corporate', 'mortgage']);

/** Divides an exposure into the parts that 111/2018 weighs. They always sum to the whole. */
export class Splitter {
  constructor(
    private readonly reference: Reference,
    private readonly weights: RiskWeights,
  ) {}

  split(subject: Subject, horizon: Horizon): Known<Part[]> {
    const { reference, weights } = this;
    const { exposure, party, situation, net } = subject;
    const ofItem =
      exposure.basket === undefined
        ? itemWeighting(exposure, reference, horizon)
        : basketWeighting(exposure, exposure.basket, reference, weights, horizon);
    if (isGap(ofItem)) return ofItem;
    if (ofItem !== undefined) return [{ amount: net, treatment: ofItem }];
    if (party === undefined) return [{ amount: net, treatment: this.unowed(exposure) }];

    const overriding = weights.overriding(party, exposure);
    if (overriding !== undefined) return [{ amount: net, treatment: overriding }];
    if (situation.defaultCause !== undefined) return this.inDefault(subject);
    const unsecured =
      situation.isWithinRetailLimit && isRetailProduct(exposure)
        ? weightingBy('retail', retail, reference.rules)
        : weights.weigh(party, exposure, horizon, situation);
    return this.sound(subject, unsecured);
  }

  /** The parts once protection has covered some. Less is then unsecured for the test of item 73. */
  withCover(subject: Subject, covered: readonly CoveredPart<Part & { weight: Decimal }>[]): Part[] {
    const isUnsecured = ({ of, cover }: (typeof covered)[number]): boolean =>
      cover === undefined &&
      (of.treatment.rule === defaulted.adjusted || of.treatment.rule === defaulted.underAdjusted);
    const unsecured = sum(covered.filter(isUnsecured).map(({ amount }) => amount));
    const pieces = covered.filter(({ amount }) => !amount.isZero());
    return pieces.map((part) => {
      const { amount, weight, of, cover } = part;
      if (isUnsecured(part)) return this.unsecuredInDefault(subject, amount, unsecured);
      if (cover === undefined) return { amount, treatment: of.treatment };
      const provider = cover.provider && this.reference.counterparties.get(cover.provider)?.data;
      const treatment: Treatment = {
        class: provider ? this.weights.classOf(provider) : of.treatment.class,
        weight,
        rule: CREDIT_REGULATION.cite(cover.reducesExposure ? '10' : '16'),
        coveredIn: of.treatment.class,
        isOffset: cover.reducesExposure,
      };
      return { amount, treatment };
    });
  }

  private unowed({ kind, highRisk: isHighRisk }: Exposure): Weighting {
    const { rules } = this.reference;
    if (isHighRisk === true) return weightingBy('high-risk', highRisk, rules);
    return kind === 'equity'
      ? weightingBy('equity', equity, rules)
      : weightingBy('other', other.noCounterparty, rules);
  }

  private sound({ exposure, situation, net }: Subject, unsecured: Weighting): Part[] {
    const { reference } = this;
    const part = (amount: Decimal, weighting: Weighting): Part => ({
      amount,
      treatment:
        situation.hasSmeFactor && SME_CLASSES.has(weighting.class)
          ? { ...weighting, hasSmeFactor: true }
          : weighting,
    });
    const { property } = exposure;
    if (property === undefined) return [part(net, unsecured)];
    return divided(
      net,
      securedLimit(property, reference.rules),
      (amount) => part(amount, mortgageWeighting(property, reference)),
      (amount) => part(amount, unsecured),
    );
  }

  /** Items 73 and 75. */
  private inDefault(subject: Subject): Part[] {
    const { rules } = this.reference;
    const { exposure, net } = subject;
    const unsecured = (amount: Decimal): Part => this.unsecuredInDefault(subject, amount, amount);
    const { property } = exposure;
    if (property === undefined || !hasEligibleProperty(property)) return [unsecured(net)];
    const treatment = weightingBy('default', defaulted.mortgage, rules);
    return divided(
      net,
      securedLimit(property, rules),
      (amount) => ({ amount, treatment }),
      unsecured,
    );
  }

  private unsecuredInDefault({ allowance }: Subject, amount: Decimal, unsecured: Decimal): Part {
    const { rules } = this.reference;
    const needed = unsecured.plus(allowance).times(rules.value(CREDIT_RULES.adjustedShare));
    const rule = allowance.lt(needed) ? defaulted.underAdjusted : defaulted.adjusted;
    return { amount, treatment: weightingBy('default', rule, rules) };
  }
}

function divided(
  net: Decimal,
  limit: Decimal,
  secured: (amount: Decimal) => Part,
  rest: (amount: Decimal) => Part,
): Part[] {
  if (limit.isZero()) return [rest(net)];
  return net.lte(limit) ? [secured(net)] : [secured(limit), rest(net.minus(limit))];
}
