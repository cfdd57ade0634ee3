import { type FigureDescription } from '../description';
import { money } from './rows';

export const FIGURES_BEFORE_2018: readonly FigureDescription[] = money([
  ['ownFunds.tier1.ordinaryShares', 'Ordinary shares', 'Acțiuni ordinare'],
  [
    'ownFunds.tier1.preferredShares',
    'Non-cumulative preferred shares',
    'Acțiuni preferențiale necumulative',
  ],
  ['ownFunds.tier1.premium', 'Capital surplus', 'Surplus de capital'],
  [
    'ownFunds.tier1.profitAndReserves',
    'Undistributed profit and reserves',
    'Profit nedistribuit și rezerve',
  ],
  [
    'ownFunds.tier1.deduction.currentLoss',
    '(−) Loss of the current year',
    '(−) Pierderea exercițiului curent',
  ],
  ['ownFunds.tier1.deduction.ownShares', '(−) Shares not in circulation', '(−) Acțiuni de tezaur'],
  [
    'ownFunds.tier1.deduction.shortfall',
    '(−) Provisions calculated but not reserved',
    '(−) Reduceri calculate, dar nerezervate',
  ],
  [
    'ownFunds.tier1.deduction.intangibles',
    '(−) Net intangible assets',
    '(−) Active nemateriale nete',
  ],
  ['ownFunds.tier1.floor', 'Minimum required capital', 'Capitalul minim necesar'],
  [
    'ownFunds.t2.perpetual',
    'Perpetual subordinated debt and cumulative shares',
    'Datorii subordonate și acțiuni cumulative fără scadență',
  ],
  [
    'ownFunds.t2.termDebt',
    'Term debt after amortisation and its cap',
    'Datorii subordonate cu scadență, după amortizare și plafon',
  ],
  [
    'ownFunds.t2.revaluation',
    'Revaluation of highly rated securities',
    'Reevaluarea valorilor mobiliare cu rating înalt',
  ],
  [
    'ownFunds.deduction.bankShares',
    '(−) Shares in other licensed banks',
    '(−) Cote de participare în alte bănci licențiate',
  ],
  ['ownFunds.shareCapital', 'Share capital', 'Capital social'],
  ['ownFunds.shareCapital.floor', 'Minimum share capital', 'Capitalul social minim'],
  [
    'capital.assetsAtWeight.{percent}',
    'Assets weighted at {percent}%',
    'Active ponderate cu {percent}%',
  ],
]);
