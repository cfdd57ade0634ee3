import { type Sheet } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import { type Line, net, publishAll, total, totalIfAny } from '../arithmetic';
import { cet1Deductions, cet1Elements, cet1Filters, temporaryDeferredTax } from './cet1-lines';
import { type Holding, holdingsLine, WEIGHTED_HOLDINGS } from './holdings';
import { additionalTier1, tier2 } from './lower-tiers';
import { type ReportedItems } from './reported-items';
import { spareSmallHoldings, spareThresholdItems } from './thresholds';

const { cite } = OWN_FUNDS;

export interface OwnFundsInputs {
  readonly items: ReportedItems;
  readonly holdings: readonly Holding[];
  readonly shortfall: Line;
  readonly freeDeliveries: Line;
  readonly rules: Rules;
}

/**
 * Own funds under 109/2018. The order is the only one without a circle: the first threshold needs
 * the plain deductions, Tier 2 needs that threshold, and the 17.65% threshold needs the overflow.
 */
export function reportOwnFunds(sheet: Sheet, inputs: OwnFundsInputs): void {
  const { items, holdings, rules } = inputs;
  const elements = cet1Elements(sheet, items, rules);
  const plain = [
    ...cet1Filters(items, inputs.shortfall),
    ...cet1Deductions(items),
    holdingsLine(
      'ownFunds.cet1.deduction.reciprocal',
      holdings,
      'cet1',
      'reciprocal',
      cite('30(6)'),
    ),
    inputs.freeDeliveries,
  ];
  const beforeHoldings = net('CET1 before any threshold', elements, plain, [cite('56(1)')]);

  const small = spareSmallHoldings(sheet, holdings, beforeHoldings, rules);
  const exempt = holdings.filter(({ treatment }) => treatment === 'exempt');
  const weightedHoldings = totalIfAny(
    WEIGHTED_HOLDINGS,
    [small.riskWeighted, ...exempt.map(({ riskWeighted }) => riskWeighted)],
    [cite('59')],
  );

  const tierInputs = { items, holdings, small, rules };
  const t2 = tier2(sheet, tierInputs, weightedHoldings);
  const at1 = additionalTier1(sheet, tierInputs, t2.overflow);

  const nonSignificant = small.deduction('cet1');
  const aboveThresholds = spareThresholdItems(
    sheet,
    {
      cet1: net('CET1 before item 63', [beforeHoldings], [nonSignificant], [cite('63')]),
      overflow: at1.overflow,
      deferredTax: temporaryDeferredTax(items),
      significant: holdingsLine(
        'significant holdings',
        holdings,
        'cet1',
        'significant',
        cite('62'),
      ),
    },
    rules,
  );

  const deductions = [...plain, nonSignificant, at1.overflow, ...aboveThresholds];
  const cet1 = net('ownFunds.cet1', elements, deductions, [cite('7')]);
  const tier1 = total('ownFunds.tier1', [cet1, at1.amount], [cite('6')]);
  const all = total('ownFunds.total', [tier1, t2.amount], [cite('5')]);
  publishAll(sheet, [...elements, ...deductions, weightedHoldings, cet1, tier1, all]);
}
