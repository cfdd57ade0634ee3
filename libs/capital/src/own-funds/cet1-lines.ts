import { type Sheet } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import { excess, type Line, proRata, total, totalIfAny } from '../arithmetic';
import { instrumentLines } from './instruments';
import { countedProfit } from './interim-profit';
import { type Item, type ReportedItems } from './reported-items';

const { cite } = OWN_FUNDS;

function reported(items: ReportedItems, name: string, cited: string, item: Item): Line {
  return items.line(`ownFunds.cet1.${name}`, cite(cited), item);
}

export function cet1Elements(sheet: Sheet, items: ReportedItems, rules: Rules): Line[] {
  const profits = items.of('interim-profit').map(countedProfit);
  return [
    ...instrumentLines(sheet, items, 'cet1', rules),
    reported(items, 'retainedEarnings', '10(3)', 'retained-earnings'),
    totalIfAny('ownFunds.cet1.interimProfit', profits, [cite('13')]),
    reported(items, 'otherComprehensiveIncome', '10(4)', 'other-comprehensive-income'),
    reported(items, 'otherReserves', '10(5)', 'other-reserves'),
  ];
}

/** What items 26 to 28 take out of CET1. A loss that is filtered out is negative, and so adds. */
export function cet1Filters(items: ReportedItems, shortfall: Line): Line[] {
  return [
    reported(items, 'filter.cashFlowHedges', '26(1)', 'cash-flow-hedge-reserve'),
    reported(items, 'filter.ownCredit', '26(2)', 'own-credit-gains'),
    reported(items, 'filter.derivativeOwnCredit', '26(3)', 'derivative-own-credit-gains'),
    reported(items, 'filter.prudentValuation', '28(1)', 'prudent-valuation'),
    totalIfAny('ownFunds.cet1.filter.shortfall', [shortfall], [cite('28(2)')]),
  ];
}

/** One kind of deferred tax assets, less its share of the liabilities that may be set off. */
function deferredTax(items: ReportedItems, key: string, item: Item): Line {
  const assets = items.line(`${item} in all`, cite('39'), item);
  const liabilities = items.line('liabilities set off', cite('40'), 'deferred-tax-liabilities');
  if (assets === undefined) return undefined;
  const both = items.parts('deferred-tax-assets', 'deferred-tax-temporary');
  const all = total('deferred tax assets of both kinds', both, [cite('42')]);
  const share =
    liabilities && proRata('their share of liabilities', [liabilities, assets, all], [cite('43')]);
  return excess(key, [assets], [share], [cite('30(3)')]);
}

export function temporaryDeferredTax(items: ReportedItems): Line {
  return deferredTax(items, 'deferred tax from temporary differences', 'deferred-tax-temporary');
}

/** The reported deductions that no threshold spares. */
export function cet1Deductions(items: ReportedItems): Line[] {
  const netOf = (name: string, cited: string, assets: Item[], reductions: Item[]): Line => {
    const [gross, key] = [items.parts(...assets), `ownFunds.cet1.deduction.${name}`];
    if (gross.length === 0) return undefined;
    return excess(key, gross, items.parts(...reductions), [cite(cited)]);
  };
  return [
    reported(items, 'deduction.currentLoss', '30(1)', 'current-loss'),
    netOf('intangibles', '37', ['intangibles', 'goodwill'], ['intangibles-deferred-tax']),
    deferredTax(items, 'ownFunds.cet1.deduction.deferredTax', 'deferred-tax-assets'),
    netOf(
      'pensionAssets',
      '47',
      ['pension-assets'],
      ['pension-deferred-tax', 'pension-unrestricted'],
    ),
    reported(items, 'deduction.ownInstruments', '30(5)', 'own-cet1'),
    reported(items, 'deduction.redemptions', 'annex 5, item 2', 'cet1-redemption'),
    reported(items, 'deduction.foreseeableTax', '30(11)', 'foreseeable-tax'),
    reported(items, 'deduction.other', '3', 'other-deduction'),
  ];
}
