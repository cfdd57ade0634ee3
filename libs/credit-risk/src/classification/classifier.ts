import { type Reference } from '@veghe/reference';
import { type Horizon, type Party } from '@veghe/risk-weights';
import { CLASSIFICATION_RULES } from '@veghe/rulebook';
import { decimal, isGap, type Known, whenKnown } from '@veghe/values';
import { type Exposure, isClaim, orZero, type Position } from '../exposure';
import { type Gauge } from '../standing/gauge';
import { ownCeiling } from './asset-ceilings';
import {
  type Ceiling,
  ceiling,
  type Classification,
  harsher,
  isHarsher,
  isNonPerforming,
  oneStepHarsher,
} from './ceiling';
import { exemptionOf } from './exemptions';
import { countryCeiling, partyCeiling } from './rating-ceilings';

const INSOLVENT = ceiling('doubtful', '16(d)', 'its counterparty is insolvent');

function isLending({ kind }: Exposure): boolean {
  return kind === 'loan' || kind === 'commitment';
}

/** Regulation 231/2011, for all of one counterparty's exposures together. */
export class Classifier {
  constructor(private readonly reference: Reference) {}

  /** A classification for each position, in their order. */
  classify(
    party: Party | undefined,
    positions: readonly Position[],
    horizon: Horizon,
    gauge: Gauge,
  ): Known<Classification[]> {
    const { reference } = this;
    const byLeverage = party && this.leverageCeiling(party, positions, gauge);
    if (isGap(byLeverage)) return byLeverage;

    const classifications = positions.map(({ exposure }) => {
      const exemption = exemptionOf(exposure, party, reference);
      if (exemption !== undefined) return exemption;
      let worst = ownCeiling(exposure, reference.rules, horizon);
      worst = harsher(worst, countryCeiling(exposure.riskCountry, reference));
      if (party !== undefined) worst = this.withParty(worst, party);
      if (isLending(exposure)) worst = harsher(worst, byLeverage);
      return exposure.findings?.includes('unhedged-currency') === true
        ? oneStepHarsher(worst, '39(1)', 'the debtor lacks income in its currency')
        : worst;
    });
    return party === undefined ? classifications : withContagion(classifications, positions);
  }

  private withParty(own: Ceiling, party: Party): Ceiling {
    // Where an international body has its seat says nothing about its means to repay.
    const isStateless =
      party.kind === 'development-bank' || party.kind === 'international-organisation';
    let worst = harsher(own, partyCeiling(party, this.reference));
    if (!isStateless) worst = harsher(worst, countryCeiling(party.country, this.reference));
    return party.insolvent === true ? harsher(worst, INSOLVENT) : worst;
  }

  /** Items 35 and 35¹. */
  private leverageCeiling(
    { kind, leverage }: Party,
    positions: readonly Position[],
    gauge: Gauge,
  ): Known<Ceiling> | undefined {
    if (leverage === undefined || kind === 'bank') return undefined;
    const { rules } = this.reference;
    const { watch, substandard, smallAmount, securedShare } = CLASSIFICATION_RULES.leverage;
    const [debts, equity] = [decimal(leverage.debts), decimal(leverage.equity)];
    if (debts.lte(equity.times(rules.value(watch)))) return undefined;
    const reason = "of the debtor's debts against its equity";
    const mild: Ceiling = { category: 'watch', rule: watch, reason };
    if (debts.lte(equity.times(rules.value(substandard)))) return mild;

    const [lent, toSecure] = [gauge.sum(), gauge.sum()];
    for (const { exposure, amount } of positions) {
      if (isLending(exposure)) lent.add(amount, exposure.currency);
      toSecure.add(amount.times(rules.value(securedShare)), exposure.currency);
    }
    return whenKnown(
      [lent.exceeds(rules.value(smallAmount)), toSecure.exceeds(orZero(leverage.collateral))],
      (isLarge, isUnsecured): Ceiling =>
        isLarge && isUnsecured ? { category: 'substandard', rule: substandard, reason } : mild,
    );
  }
}

/** Item 21. A repossessed asset is no longer a debt, so it neither spreads nor catches it. */
function withContagion(
  classifications: Classification[],
  positions: readonly Position[],
): Classification[] {
  const isDebt = (index: number): boolean => {
    const { exposure } = positions[index] as Position;
    return exposure.repossessed === undefined && isClaim(exposure);
  };
  let worst: Ceiling | undefined;
  for (const [index, each] of classifications.entries()) {
    if (each.category === undefined || !isNonPerforming(each.category) || !isDebt(index)) continue;
    worst = harsher(each, worst);
  }
  if (worst === undefined) return classifications;
  const spread = ceiling(worst.category, '21', "another of the debtor's exposures is");
  return classifications.map((each, index) =>
    each.category !== undefined && isHarsher(spread.category, each.category) && isDebt(index)
      ? spread
      : each,
  );
}
