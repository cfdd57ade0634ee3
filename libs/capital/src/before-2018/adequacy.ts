import { type Figure, type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { CAPITAL_2001, type Rule } from '@veghe/rulebook';
import { type Day, MDL } from '@veghe/values';
import { raiseEarlyWarning } from '../adequacy/alerts';
import { raiseBreach, reportFloor, reportRatio, shortOf } from '../adequacy/ratios';
import { ruleFigure, total } from '../arithmetic';
import { type ReportedItems } from '../own-funds/reported-items';

const { cite, minimumRatio, minimumTier1, minimumShareCapital } = CAPITAL_2001;

/** The last step stays on after the repeal, and the first holds before it began. */
function stepOn(day: Day, steps: readonly [Rule, ...Rule[]]): Rule {
  return steps.findLast(({ from }) => from <= day) ?? steps[0];
}

function reportFloors(sheet: Sheet, { rules }: Reference, items: ReportedItems): void {
  const rule = stepOn(sheet.day, minimumTier1);
  reportFloor(sheet, {
    subject: 'minimum-capital',
    name: 'Tier 1 capital',
    held: sheet.need('ownFunds.tier1'),
    floor: ruleFigure('ownFunds.tier1.floor', MDL, rule, rules),
    rule,
  });
  if (sheet.day < minimumShareCapital.from) return;
  const shares = total('ownFunds.shareCapital', items.parts('capital', 'at1'), [cite('6¹')]);
  reportFloor(sheet, {
    subject: 'share-capital',
    name: 'Share capital',
    held: sheet.publish(shares),
    floor: ruleFigure('ownFunds.shareCapital.floor', MDL, minimumShareCapital, rules),
    rule: minimumShareCapital,
  });
}

/** The one ratio of 269/2001, and its minimum amounts of capital. */
export function reportAdequacyBefore2018(
  sheet: Sheet,
  riskWeightedAssets: Figure,
  reference: Reference,
  items: ReportedItems,
): void {
  const minimumRule = stepOn(sheet.day, minimumRatio);
  const minimum = ruleFigure('capital.minimum.total', 'share', minimumRule, reference.rules);
  const required = reference.rules.value(minimumRule);
  sheet.publish(riskWeightedAssets);
  reportRatio(sheet, { level: 'total', minimum, minimumRule, ratioRule: cite('8') });
  raiseBreach(sheet, 'total', shortOf(sheet, 'total', required, 'minimum'));
  raiseEarlyWarning(sheet, 'total', required, reference);
  if (items.wereSent) reportFloors(sheet, reference, items);
  sheet.note({
    kind: 'rule.earlier-regime',
    subject: '269/2001',
    figures: ['ownFunds.*', 'capital.*'],
    message:
      "Capital follows 269/2001 as last amended in 2017. That text has no risk weights or conversion factors, so they are the bank's own, from asset-weight.defined and conversion-factor.defined. Trades count only where they are also sent as exposures.",
  });
}
