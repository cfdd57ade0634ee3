import { type Sheet } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import { Gap, notBelowZero, ratio, smaller, whenKnown } from '@veghe/values';
import { derived, ruleFigure } from '../arithmetic';

export const ELIGIBLE_CAPITAL = 'ownFunds.eligibleCapital';

export function reportEligibleCapital(sheet: Sheet, rules: Rules): void {
  const rule = OWN_FUNDS.eligibleT2Divisor;
  const noDivisor = (): Gap =>
    Gap.missing(`rule:${rule.id}`, `${rule.id} is a divisor, but is overridden with zero.`);
  sheet.relyOn(rule, [ELIGIBLE_CAPITAL]);
  sheet.publish(
    derived(ELIGIBLE_CAPITAL, {
      from: [
        sheet.need('ownFunds.tier1'),
        sheet.need('ownFunds.t2'),
        ruleFigure(rule.id, 'number', rule, rules),
      ],
      value: (tier1, t2, divisor) =>
        whenKnown([ratio(notBelowZero(tier1), divisor, noDivisor)], (cap) =>
          tier1.plus(smaller(t2, cap)),
        ),
      formula: (tier1, t2, divisor) => `Tier 1 ${tier1} + Tier 2 ${t2} up to Tier 1 ÷ ${divisor}`,
      rules: [rule],
    }),
  );
}
