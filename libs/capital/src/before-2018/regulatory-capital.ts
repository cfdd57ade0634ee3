import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { CAPITAL_2001 } from '@veghe/rulebook';
import { addMonths, type Day, decimal, MDL, ONE, smaller, yearOf } from '@veghe/values';
import { lesser, type Line, net, publishAll, shareOf, total, totalIfAny } from '../arithmetic';
import { leftOut } from '../own-funds/instruments';
import {
  asReported,
  type Item,
  nameOf,
  type Report,
  type ReportedItems,
} from '../own-funds/reported-items';

const { cite, termDebtMonths, yearlyAmortisation, termDebtCap, tier2Cap } = CAPITAL_2001;

export interface RegulatoryCapitalInputs {
  readonly items: ReportedItems;
  readonly shortfall: Line;
  readonly bankShares: readonly Figure[];
  readonly rules: Rules;
}

function wholeYearsBetween(from: Day, to: Day): number {
  const years = yearOf(to) - yearOf(from);
  return Math.max(addMonths(to, -12 * years) < from ? years - 1 : years, 0);
}

function tier2Instrument(sheet: Sheet, report: Report, rules: Rules): Figure {
  const { amount, issued, maturity, ineligible, grandfathered } = report.data;
  if (ineligible && !grandfathered) {
    return leftOut(sheet, report, { reason: 'the bank reports it as ineligible', rule: cite('5') });
  }
  if (maturity === undefined) return asReported(report);
  if (issued && maturity < addMonths(issued, rules.count(termDebtMonths))) {
    return leftOut(sheet, report, { reason: 'its term is too short', rule: termDebtMonths });
  }
  const years = wholeYearsBetween(sheet.day, maturity);
  const share = smaller(rules.value(yearlyAmortisation).times(years), ONE);
  return figure(nameOf(report), MDL, share.times(amount), () => ({
    formula: `${shown(decimal(amount), MDL)} × ${shown(share, 'share')}, for ${years} whole years left to ${maturity}`,
    rules: [yearlyAmortisation],
    entries: [report.seq],
  }));
}

function hasTerm({ data }: Report): boolean {
  return data.maturity !== undefined;
}

/** The premium on preferred shares follows them into their tier (items 4.1(c) and 5.2). */
function preferredPremiums(items: ReportedItems, tier: 'tier1' | 't2'): Figure[] {
  const dated = new Set(
    items
      .of('at1')
      .filter(hasTerm)
      .map(({ data }) => data.instrument),
  );
  return items
    .of('at1-premium')
    .filter(({ data }) => dated.has(data.instrument) === (tier === 't2'))
    .map(asReported);
}

function tier1Of(sheet: Sheet, { items, shortfall }: RegulatoryCapitalInputs): Figure {
  const line = (name: string, cited: string, ...of: Item[]): Line =>
    items.line(`ownFunds.tier1.${name}`, cite(cited), ...of);
  const perpetual = items.of('at1').filter((report) => !hasTerm(report));
  const premiums = [...items.parts('share-premium'), ...preferredPremiums(items, 'tier1')];
  const elements = [
    line('ordinaryShares', '4.1(a)', 'capital'),
    totalIfAny('ownFunds.tier1.preferredShares', perpetual.map(asReported), [cite('4.1(b)')]),
    totalIfAny('ownFunds.tier1.premium', premiums, [cite('4.1(c)')]),
    line('profitAndReserves', '4.1(d)', 'retained-earnings', 'interim-profit', 'other-reserves'),
  ];
  const deductions = [
    line('deduction.currentLoss', '4.1(d)', 'current-loss'),
    line('deduction.ownShares', '3', 'own-cet1', 'own-at1'),
    totalIfAny('ownFunds.tier1.deduction.shortfall', [shortfall], [cite('4.1(e)')]),
    line('deduction.intangibles', '4.1(f)', 'intangibles', 'goodwill'),
  ];
  publishAll(sheet, [...elements, ...deductions]);
  return sheet.publish(net('ownFunds.tier1', elements, deductions, [cite('4')]));
}

function tier2Of(sheet: Sheet, tier1: Figure, { items, rules }: RegulatoryCapitalInputs): Figure {
  const counted = (reports: Report[]): Figure[] =>
    reports.map((report) => tier2Instrument(sheet, report, rules));
  // Preferred shares with a term are not Tier 1 (item 4.1(b)), but count as term debt does.
  const dated = counted(items.of('at1', 't2').filter(hasTerm));
  const perpetual = counted(items.of('t2').filter((report) => !hasTerm(report)));
  const premiums = [...items.parts('t2-premium'), ...preferredPremiums(items, 't2')];
  const termDebt = totalIfAny('term debt after amortisation', dated, [cite('5.4')]);
  const termCap = shareOf('cap on term debt', tier1, termDebtCap, rules);
  const elements = [
    totalIfAny('ownFunds.t2.perpetual', perpetual, [cite('5.1'), cite('5.3')]),
    totalIfAny('ownFunds.t2.premium', premiums, [cite('5.2')]),
    termDebt && lesser('ownFunds.t2.termDebt', termDebt, termCap, [termDebtCap]),
    items.line('ownFunds.t2.revaluation', cite('5.5'), 'securities-revaluation'),
  ];
  publishAll(sheet, elements);
  const uncapped = total('Tier 2 before its cap', elements, [cite('5')]);
  const cap = shareOf('cap on Tier 2', tier1, tier2Cap, rules);
  return sheet.publish(lesser('ownFunds.t2', uncapped, cap, [tier2Cap]));
}

/** Total regulatory capital under 269/2001. It has no CET1 and no AT1. */
export function reportRegulatoryCapital(sheet: Sheet, inputs: RegulatoryCapitalInputs): void {
  const tier1 = tier1Of(sheet, inputs);
  const t2 = tier2Of(sheet, tier1, inputs);
  const bankShares = totalIfAny('ownFunds.deduction.bankShares', inputs.bankShares, [cite('3')]);
  publishAll(sheet, [bankShares, net('ownFunds.total', [tier1, t2], [bankShares], [cite('3')])]);
}
