import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { type Citation, describeCitation, OWN_FUNDS } from '@veghe/rulebook';
import { addMonths, type Day, daysBetween, decimal, MDL, smaller, ZERO } from '@veghe/values';
import { type Line, totalIfAny } from '../arithmetic';
import { asReported, nameOf, type Report, type ReportedItems } from './reported-items';

export type Tier = 'cet1' | 'at1' | 't2';

const { cite } = OWN_FUNDS;

const TIERS = {
  cet1: { item: 'capital', premium: 'share-premium', listed: '10', ceases: '24' },
  at1: { item: 'at1', premium: 'at1-premium', listed: '68', ceases: '86' },
  t2: { item: 't2', premium: 't2-premium', listed: '96', ceases: '99' },
} as const;

interface Failure {
  readonly reason: string;
  readonly rule: Citation;
}

function failedCondition({ data }: Report, tier: Tier, rules: Rules): Failure | undefined {
  const { maturity, issued, trigger } = data;
  if (data.ineligible) {
    return { reason: 'the bank reports it as ineligible', rule: cite(TIERS[tier].ceases) };
  }
  if (tier !== 't2' && maturity !== undefined) {
    return { reason: 'it is not perpetual', rule: cite(tier === 'cet1' ? '16(5)' : '70(7)') };
  }
  if (trigger !== undefined && rules.value(OWN_FUNDS.at1Trigger).gt(trigger)) {
    return { reason: 'its trigger is too low', rule: OWN_FUNDS.at1Trigger };
  }
  const rule = OWN_FUNDS.t2OriginalMonths;
  if (issued && maturity && maturity < addMonths(issued, rules.count(rule))) {
    return { reason: 'its original maturity is too short', rule };
  }
  return undefined;
}

/** Why the instrument does not count on this day, if it does not. */
export function failureOf(report: Report, tier: Tier, day: Day, rules: Rules): Failure | undefined {
  const graceEnds = addMonths(OWN_FUNDS.inForce, rules.count(OWN_FUNDS.grandfatheredMonths));
  if (report.data.grandfathered && day < graceEnds) return undefined;
  return failedCondition(report, tier, rules);
}

function amortised(report: Report, maturity: Day, day: Day, rules: Rules): Figure {
  const rule = OWN_FUNDS.t2AmortisationMonths;
  const start = addMonths(maturity, -rules.count(rule));
  if (day <= start) return asReported(report);
  const { amount, nominalAtFiveYears = amount } = report.data;
  const nominal = decimal(nominalAtFiveYears);
  const [daysLeft, days] = [daysBetween(day, maturity), daysBetween(start, maturity)];
  const value = daysLeft > 0 ? smaller(decimal(amount), nominal.times(daysLeft).div(days)) : ZERO;
  return figure(nameOf(report), MDL, value, () => ({
    formula: `${shown(nominal, MDL)} × ${Math.max(daysLeft, 0)} days left to ${maturity} ÷ ${days} days, at most the outstanding ${shown(decimal(amount), MDL)}`,
    rules: [rule],
    entries: [report.seq],
  }));
}

function counted(report: Report, day: Day, rules: Rules): Figure {
  const { amount, maturity, cet1OnTrigger, item } = report.data;
  if (item === 't2' && maturity !== undefined) return amortised(report, maturity, day, rules);
  if (cet1OnTrigger === undefined) return asReported(report);
  return figure(nameOf(report), MDL, smaller(decimal(amount), decimal(cet1OnTrigger)), () => ({
    formula: `${shown(decimal(amount), MDL)}, at most the ${shown(decimal(cet1OnTrigger), MDL)} of CET1 that it would create`,
    rules: [cite('75')],
    entries: [report.seq],
  }));
}

/** A report that counts as nothing. The reader is told, as the bank sent it to be counted. */
export function leftOut(sheet: Sheet, report: Report, { reason, rule }: Failure): Figure {
  const name = nameOf(report);
  sheet.note({
    kind: 'own-funds.ineligible',
    subject: name,
    figures: ['ownFunds.*'],
    message: `The item ${name} is left out of own funds, as ${reason} (${describeCitation(rule)}).`,
  });
  return figure(name, MDL, ZERO, () => ({
    formula: `left out, as ${reason}`,
    rules: [rule],
    entries: [report.seq],
  }));
}

/** A tier's eligible instruments, and the premiums that stand or fall with them. */
export function instrumentLines(
  sheet: Sheet,
  items: ReportedItems,
  tier: Tier,
  rules: Rules,
): Line[] {
  const { item, premium, listed, ceases } = TIERS[tier];
  const lapsed = new Set<string | undefined>();
  const instruments = items.of(item).map((report) => {
    const { instrument, maturity } = report.data;
    const failure = failureOf(report, tier, sheet.day, rules);
    if (failure || (maturity !== undefined && maturity <= sheet.day)) lapsed.add(instrument);
    return failure ? leftOut(sheet, report, failure) : counted(report, sheet.day, rules);
  });
  const premiums = items
    .of(premium)
    .map((report) =>
      lapsed.has(report.data.instrument)
        ? leftOut(sheet, report, { reason: 'its instrument does not count', rule: cite(ceases) })
        : asReported(report),
    );
  return [
    totalIfAny(`ownFunds.${tier}.instruments`, instruments, [cite(`${listed}(1)`)]),
    totalIfAny(`ownFunds.${tier}.premium`, premiums, [cite(`${listed}(2)`)]),
  ];
}
