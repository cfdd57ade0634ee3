import { type Figure, type Sheet } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import {
  excess,
  lesser,
  type Line,
  net,
  proRata,
  publishAll,
  shareOf,
  total,
  totalIfAny,
} from '../arithmetic';
import { type Holding, holdingsLine } from './holdings';
import { type Tier } from './instruments';

const { cite } = OWN_FUNDS;

const DEDUCTED_UNDER = { cet1: '56', at1: '91', t2: '105' };

export interface SmallHoldings {
  readonly deduction: (tier: Tier) => Line;
  /** The weighted amount of what is not deducted. */
  readonly riskWeighted: Line;
}

/** Holdings that are not significant: all tiers share one threshold, and the excess pro rata. */
export function spareSmallHoldings(
  sheet: Sheet,
  holdings: readonly Holding[],
  cet1: Figure,
  rules: Rules,
): SmallHoldings {
  const small = holdings.filter(({ treatment }) => treatment === 'non-significant');
  if (small.length === 0) return { deduction: () => undefined, riskWeighted: undefined };
  const threshold = sheet.publish(
    shareOf('ownFunds.threshold.nonSignificant', cet1, OWN_FUNDS.smallHoldingsThreshold, rules),
  );
  const amounts = small.map(({ amount }) => amount);
  const all = total('non-significant holdings', amounts, [cite('56(1)')]);
  const above = excess('holdings above the threshold', [all], [threshold], [cite('56(1)')]);
  const kept = lesser('holdings within the threshold', all, threshold, [cite('59')]);
  const weighted = small.map(({ riskWeighted }) => riskWeighted);
  const inFull = total('non-significant holdings, weighted in full', weighted, [cite('59')]);
  return {
    deduction: (tier) => {
      const rule = cite(DEDUCTED_UNDER[tier]);
      const ofTier = holdingsLine(`${tier} holdings`, small, tier, 'non-significant', rule);
      const key = `ownFunds.${tier}.deduction.nonSignificant`;
      return ofTier && proRata(key, [above, ofTier, all], [rule]);
    },
    riskWeighted: proRata('holdings not deducted, weighted', [inFull, kept, all], [cite('60')]),
  };
}

export interface ThresholdItems {
  /** CET1 after item 30(1) to (7), (10) and (11). */
  readonly cet1: Figure;
  readonly overflow: Line;
  readonly deferredTax: Line;
  readonly significant: Line;
}

/** Items 63 to 67: publishes the thresholds and the 250% amount, and returns the deductions. */
export function spareThresholdItems(
  sheet: Sheet,
  { cet1, overflow, deferredTax, significant }: ThresholdItems,
  rules: Rules,
): Line[] {
  const single = shareOf('ownFunds.threshold.single', cet1, OWN_FUNDS.singleThreshold, rules);
  const within = (item: Line): Line =>
    item && lesser(`${item.key} within the single threshold`, item, single, [cite('63')]);
  const [tax, holdings] = [within(deferredTax), within(significant)];
  const both = totalIfAny('both items within the single threshold', [tax, holdings], [cite('63')]);
  if (both === undefined) return [];

  const inFull = [overflow, deferredTax, significant];
  const residual = net('CET1 after every deduction in full', [cet1], inFull, [cite('64(1)')]);
  const { combinedThreshold, thresholdWeight } = OWN_FUNDS;
  const combined = shareOf('ownFunds.threshold.combined', residual, combinedThreshold, rules);
  const kept = lesser('not deducted', both, combined, [cite('63')]);
  const keptOf = (name: string, item: Line, cited: string): Line =>
    item && proRata(`ownFunds.notDeducted.${name}`, [kept, item, both], [cite(cited)]);
  publishAll(sheet, [
    single,
    combined,
    keptOf('deferredTax', tax, '65'),
    keptOf('significant', holdings, '66'),
    shareOf('ownFunds.riskWeighted.thresholdItems', kept, thresholdWeight, rules),
  ]);

  const above = (name: string, item: Line, threshold: Figure, cited: string): Line =>
    item && excess(`ownFunds.cet1.deduction.${name}`, [item], [threshold], [cite(cited)]);
  return [
    above('deferredTaxTemporary', deferredTax, single, '63(1)'),
    above('significant', significant, single, '63(2)'),
    above('aboveCombinedThreshold', both, combined, '64'),
  ];
}
