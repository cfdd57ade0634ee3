import { type Figure, type Sheet } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import { isGap } from '@veghe/values';
import {
  awaitsFeed,
  excess,
  lesser,
  type Line,
  present,
  publishAll,
  shareOf,
  total,
} from '../arithmetic';
import { type Holding, holdingsLine } from './holdings';
import { instrumentLines } from './instruments';
import { type ReportedItems } from './reported-items';
import { type SmallHoldings } from './thresholds';

const { cite } = OWN_FUNDS;

export interface TierInputs {
  readonly items: ReportedItems;
  readonly holdings: readonly Holding[];
  readonly small: SmallHoldings;
  readonly rules: Rules;
}

export interface LowerTier {
  readonly amount: Figure;
  /** The deductions that the tier cannot bear, as a deduction from the tier above. */
  readonly overflow: Line;
}

function deductionsOf(tier: 'at1' | 't2', { items, holdings, small }: TierInputs): Line[] {
  const [key, listed] = [`ownFunds.${tier}.deduction`, tier === 'at1' ? '87' : '100'];
  return [
    items.line(`${key}.ownInstruments`, cite(`${listed}(1)`), `own-${tier}`),
    items.line(`${key}.redemptions`, cite('annex 5, item 2'), `${tier}-redemption`),
    holdingsLine(`${key}.reciprocal`, holdings, tier, 'reciprocal', cite(`${listed}(2)`)),
    small.deduction(tier),
    holdingsLine(`${key}.significant`, holdings, tier, 'significant', cite(`${listed}(4)`)),
  ];
}

/** Nothing overflows while the elements that are known cover the deductions. */
function overflowOf(key: string, elements: Line[], deductions: Line[], cited: string): Line {
  const known = present(elements).filter(({ value }) => !isGap(value));
  const { value: atMost } = excess(key, deductions, known, []);
  if (!isGap(atMost) && atMost.isZero()) return undefined;
  return excess(key, deductions, elements, [cite(cited)]);
}

function generalAdjustments(sheet: Sheet, weightedHoldings: Line, inputs: TierInputs): Line {
  const key = 'ownFunds.t2.generalAdjustments';
  const rule = OWN_FUNDS.generalAdjustmentsCap;
  const reported = inputs.items.line('general adjustments', rule, 'general-adjustments');
  const credit = sheet.need('credit.riskWeighted');
  if (reported === undefined) return undefined;
  if (awaitsFeed(credit, 'exposures')) return { ...reported, key };
  const base = total('amounts weighted under 111/2018', [credit, weightedHoldings], [rule]);
  const cap = sheet.publish(shareOf(`${key}Cap`, base, rule, inputs.rules));
  return lesser(key, reported, cap, [rule]);
}

export function tier2(sheet: Sheet, inputs: TierInputs, weightedHoldings: Line): LowerTier {
  const elements = [
    ...instrumentLines(sheet, inputs.items, 't2', inputs.rules),
    generalAdjustments(sheet, weightedHoldings, inputs),
  ];
  const deductions = deductionsOf('t2', inputs);
  publishAll(sheet, [...elements, ...deductions]);
  return {
    amount: sheet.publish(excess('ownFunds.t2', elements, deductions, [cite('9')])),
    overflow: overflowOf('ownFunds.at1.deduction.overflow', elements, deductions, '87(5)'),
  };
}

export function additionalTier1(sheet: Sheet, inputs: TierInputs, fromTier2: Line): LowerTier {
  const { items, rules } = inputs;
  const elements = instrumentLines(sheet, items, 'at1', rules);
  const deductions = [
    ...deductionsOf('at1', inputs),
    fromTier2,
    items.line('ownFunds.at1.deduction.foreseeableTax', cite('87(6)'), 'at1-foreseeable-tax'),
  ];
  publishAll(sheet, [...elements, ...deductions]);
  return {
    amount: sheet.publish(excess('ownFunds.at1', elements, deductions, [cite('8')])),
    overflow: overflowOf('ownFunds.cet1.deduction.overflow', elements, deductions, '30(9)'),
  };
}
