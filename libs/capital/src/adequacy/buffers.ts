import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { CAPITAL_BUFFERS, type Rule } from '@veghe/rulebook';
import { Decimal, Gap, isGap, MDL } from '@veghe/values';
import { derived, excess, net, publishAll, total } from '../arithmetic';
import { countedProfit, profitAfterCharges } from '../own-funds/interim-profit';
import { type Report } from '../own-funds/reported-items';
import { BUFFER_RULE, type PolicyRates } from './policy-rates';
import { amountAt, type Level, LEVELS } from './ratios';

const FACTORS = Object.values(CAPITAL_BUFFERS.distributionFactor);
const LIMIT_RULE = CAPITAL_BUFFERS.cite('maximum distributable amount');

export const DISTRIBUTION_LIMIT = 'capital.distribution.limit';

/** A shortage of AT1 or Tier 2 is met with CET1, so the tightest level decides what is left. */
function cet1LeftOver(sheet: Sheet, withAddOn: (level: Level) => Figure): Figure {
  const exposure = sheet.need('capital.totalExposure');
  const surpluses = LEVELS.map((level) => {
    const required = amountAt(`required ${level}`, withAddOn(level), exposure, BUFFER_RULE);
    return net(`surplus of ${level}`, [sheet.need(`ownFunds.${level}`)], [required], [BUFFER_RULE]);
  });
  return derived('capital.buffer.available', {
    from: surpluses,
    value: (...amounts) => Decimal.min(...amounts),
    formula: (...amounts) => `the least of the surpluses ${amounts.join(', ')}`,
    rules: [BUFFER_RULE],
  });
}

function distributableProfit(profits: readonly Report[]): Figure {
  const key = 'profit not in CET1';
  if (profits.length > 0) {
    return excess(key, profits.map(profitAfterCharges), profits.map(countedProfit), [LIMIT_RULE]);
  }
  const message =
    'No profit is reported to distribute: send own-funds.reported for interim-profit.';
  return figure(key, MDL, Gap.awaited('own-funds:profit', message), () => ({ formula: message }));
}

/** Exists only while the buffer is known not to be met. An edge belongs to the lower quarter. */
function reportDistributionLimit(
  sheet: Sheet,
  [available, required]: readonly [Figure, Figure],
  profits: readonly Report[],
  rules: Rules,
): void {
  const [held, needed] = [available.value, required.value];
  if (isGap(held) || isGap(needed) || held.gte(needed)) return;
  const reached = FACTORS.findIndex((_, index) =>
    held.times(FACTORS.length).lte(needed.times(index + 1)),
  );
  const rule = FACTORS[reached] as Rule;
  const factor = figure('capital.distribution.factor', 'share', rules.value(rule), () => ({
    formula: `${shown(held, MDL)} lies in quarter ${reached + 1} of the buffer of ${shown(needed, MDL)}`,
    rules: [rule],
    parts: [available, required],
  }));
  const limit = derived(DISTRIBUTION_LIMIT, {
    from: [distributableProfit(profits), factor],
    value: (profit, share) => profit.times(share),
    formula: (profit, share) => `profit not in CET1 ${profit} × ${share}`,
    rules: [rule],
  });
  sheet.relyOn(rule, [factor.key, limit.key]);
  publishAll(sheet, [factor, limit]);
}

/** The add-on, the combined buffer, the overall ratios required and the limit on distributions. */
export function reportBuffers(
  sheet: Sheet,
  policy: PolicyRates,
  profits: readonly Report[],
  rules: Rules,
): void {
  const buffers = policy.buffers();
  const combined = total('capital.buffer.combined', buffers, [BUFFER_RULE]);
  publishAll(sheet, [...buffers, combined, ...LEVELS.map((level) => policy.addOn(level))]);
  const withAddOn = (level: Level): Figure => {
    const parts = [sheet.need(`capital.minimum.${level}`), sheet.need(`capital.addOn.${level}`)];
    return total(`minimum with add-on, ${level}`, parts, [BUFFER_RULE]);
  };
  const overall = LEVELS.map((level) =>
    total(`capital.overall.${level}`, [withAddOn(level), combined], [BUFFER_RULE]),
  );
  const exposure = sheet.need('capital.totalExposure');
  const required = amountAt('capital.buffer.required', combined, exposure, BUFFER_RULE);
  const available = cet1LeftOver(sheet, withAddOn);
  const surplus = net('capital.buffer.surplus', [available], [required], [BUFFER_RULE]);
  publishAll(sheet, [...overall, required, available, surplus]);
  reportDistributionLimit(sheet, [available, required], profits, rules);
}
