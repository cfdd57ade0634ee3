import { type FigureDescription } from '../description';
import { money, type Row } from './rows';

/** The deductions that every tier has. */
function deductions(tier: string, en: string, ro: string): Row[] {
  const key = `ownFunds.${tier}.deduction`;
  return [
    [`${key}.ownInstruments`, `(−) Own ${en} instruments`, `(−) Instrumente proprii de ${ro}`],
    [
      `${key}.redemptions`,
      `(−) Announced redemptions of ${en}`,
      `(−) Răscumpărări anunțate de ${ro}`,
    ],
    [`${key}.reciprocal`, `(−) Reciprocal holdings of ${en}`, `(−) Dețineri reciproce de ${ro}`],
    [
      `${key}.nonSignificant`,
      `(−) Non-significant holdings of ${en}`,
      `(−) Dețineri nesemnificative de ${ro}`,
    ],
    [
      `${key}.significant`,
      `(−) Significant holdings of ${en}`,
      `(−) Investiții semnificative de ${ro}`,
    ],
  ];
}

function tier1Deductions(tier: string, en: string, ro: string): Row[] {
  const key = `ownFunds.${tier}.deduction`;
  return [
    ...deductions(tier, en, ro),
    [`${key}.foreseeableTax`, `(−) Foreseeable tax on ${en}`, `(−) Impozit previzibil la ${ro}`],
    [`${key}.overflow`, `(−) Deductions passed up to ${en}`, `(−) Deduceri transferate la ${ro}`],
  ];
}

export const OWN_FUNDS_FIGURES: readonly FigureDescription[] = money([
  ['ownFunds.total', 'Own funds', 'Fonduri proprii'],
  ['ownFunds.tier1', 'Tier 1 capital', 'Fonduri proprii de nivel 1'],
  ['ownFunds.cet1', 'Common Equity Tier 1 (CET1)', 'Fonduri proprii de nivel 1 de bază'],
  ['ownFunds.cet1.instruments', 'Paid-up capital instruments', 'Instrumente de capital plătite'],
  ['ownFunds.cet1.premium', 'Share premium', 'Prime de emisiune'],
  ['ownFunds.cet1.retainedEarnings', 'Retained earnings', 'Rezultatul reportat'],
  [
    'ownFunds.cet1.interimProfit',
    'Eligible interim or year-end profit',
    'Profit intermediar sau anual eligibil',
  ],
  [
    'ownFunds.cet1.otherComprehensiveIncome',
    'Accumulated other comprehensive income',
    'Alte elemente ale rezultatului global acumulate',
  ],
  ['ownFunds.cet1.otherReserves', 'Other reserves', 'Alte rezerve'],
  [
    'ownFunds.cet1.filter.cashFlowHedges',
    '(−) Cash flow hedge reserve',
    '(−) Rezerva din acoperirea fluxurilor de trezorerie',
  ],
  [
    'ownFunds.cet1.filter.ownCredit',
    '(−) Gains on liabilities from own credit risk',
    '(−) Câștiguri la datorii din propriul risc de credit',
  ],
  [
    'ownFunds.cet1.filter.derivativeOwnCredit',
    '(−) Gains on derivatives from own credit risk',
    '(−) Câștiguri la derivate din propriul risc de credit',
  ],
  [
    'ownFunds.cet1.filter.prudentValuation',
    '(−) Prudent valuation adjustments',
    '(−) Ajustări din evaluarea prudentă',
  ],
  [
    'ownFunds.cet1.filter.shortfall',
    '(−) Provisions above IFRS allowances',
    '(−) Reduceri prudențiale peste cele conform IFRS',
  ],
  [
    'ownFunds.cet1.deduction.currentLoss',
    '(−) Loss of the current year',
    '(−) Pierderea exercițiului curent',
  ],
  [
    'ownFunds.cet1.deduction.intangibles',
    '(−) Intangible assets and goodwill',
    '(−) Imobilizări necorporale și fond comercial',
  ],
  [
    'ownFunds.cet1.deduction.deferredTax',
    '(−) Deferred tax assets not from temporary differences',
    '(−) Creanțe privind impozitul amânat care nu decurg din diferențe temporare',
  ],
  [
    'ownFunds.cet1.deduction.pensionAssets',
    '(−) Defined-benefit pension assets',
    '(−) Activele fondului de pensii cu beneficii determinate',
  ],
  [
    'ownFunds.cet1.deduction.freeDeliveries',
    '(−) Overdue free deliveries',
    '(−) Tranzacții incomplete restante',
  ],
  [
    'ownFunds.cet1.deduction.deferredTaxTemporary',
    '(−) Deferred tax assets above the single threshold',
    '(−) Creanțe privind impozitul amânat peste pragul individual',
  ],
  [
    'ownFunds.cet1.deduction.aboveCombinedThreshold',
    '(−) Amount above the combined threshold',
    '(−) Cuantumul peste pragul combinat',
  ],
  [
    'ownFunds.cet1.deduction.other',
    "(−) The bank's own further deductions",
    '(−) Alte deduceri decise de bancă',
  ],
  ...tier1Deductions('cet1', 'CET1', 'nivel 1 de bază'),
  ['ownFunds.at1', 'Additional Tier 1 (AT1)', 'Fonduri proprii de nivel 1 suplimentar'],
  ['ownFunds.at1.instruments', 'AT1 instruments', 'Instrumente de nivel 1 suplimentar'],
  [
    'ownFunds.at1.premium',
    'Premium on AT1 instruments',
    'Prime aferente instrumentelor de nivel 1 suplimentar',
  ],
  ...tier1Deductions('at1', 'AT1', 'nivel 1 suplimentar'),
  ['ownFunds.t2', 'Tier 2 capital', 'Fonduri proprii de nivel 2'],
  [
    'ownFunds.t2.instruments',
    'Tier 2 instruments after amortisation',
    'Instrumente de nivel 2 după amortizare',
  ],
  [
    'ownFunds.t2.premium',
    'Premium on Tier 2 instruments',
    'Prime aferente instrumentelor de nivel 2',
  ],
  [
    'ownFunds.t2.generalAdjustments',
    'General credit risk adjustments',
    'Ajustări generale pentru riscul de credit',
  ],
  [
    'ownFunds.t2.generalAdjustmentsCap',
    'Cap on general adjustments',
    'Plafonul ajustărilor generale',
  ],
  ...deductions('t2', 'Tier 2', 'nivel 2'),
  [
    'ownFunds.threshold.nonSignificant',
    'Threshold for non-significant holdings',
    'Pragul deținerilor nesemnificative',
  ],
  [
    'ownFunds.threshold.single',
    'Single threshold for deferred tax and significant holdings',
    'Pragul individual pentru impozitul amânat și investițiile semnificative',
  ],
  ['ownFunds.threshold.combined', 'Combined threshold', 'Pragul combinat'],
  [
    'ownFunds.notDeducted.deferredTax',
    'Deferred tax assets not deducted',
    'Creanțe privind impozitul amânat nededuse',
  ],
  [
    'ownFunds.notDeducted.significant',
    'Significant holdings not deducted',
    'Investiții semnificative nededuse',
  ],
  [
    'ownFunds.riskWeighted.thresholdItems',
    'Weighted amount of items within the combined threshold',
    'Valoarea ponderată a elementelor sub pragul combinat',
  ],
  [
    'ownFunds.riskWeighted.holdings',
    'Weighted amount of other holdings not deducted',
    'Valoarea ponderată a celorlalte dețineri nededuse',
  ],
  ['ownFunds.eligibleCapital', 'Eligible capital', 'Capital eligibil'],
  [
    'ownFunds.floor',
    'Floor of own funds: the initial capital',
    'Nivelul minim al fondurilor proprii: capitalul inițial',
  ],
]);
