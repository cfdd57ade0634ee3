import { type Regulation, regulation, type Rule } from '../rule';

export const CREDIT_REGULATION: Regulation = regulation('111/2018', { from: '2018-07-30' });
const { rule, table } = CREDIT_REGULATION;

export type WeightsByStep = Readonly<Record<1 | 2 | 3 | 4 | 5 | 6, Rule>>;

function weight(name: string, value: string, item: string): Rule {
  return rule(`credit.weight.${name}`, value, item);
}

function byStep(name: string, row: readonly string[], item: string): WeightsByStep {
  const cells = Object.fromEntries(row.map((value, index) => [index + 1, value]));
  return table(`credit.weight.${name}`, cells, item);
}

export const RISK_WEIGHTS = {
  unprovided: weight('unprovided', '1', '17'),
  intragroup: weight('intragroup', '0', '21'),
  government: {
    unrated: weight('government.unrated', '1', '29'),
    rated: byStep('government', ['0', '0.2', '0.5', '1', '1', '1.5'], '30, table 1'),
    moldovan: weight('government.moldovan', '0', '31'),
    requiredReserve: weight('government.required-reserve', '0', '32'),
    byExportPremium: table(
      'credit.weight.export-premium',
      { 0: '0', 1: '0', 2: '0.2', 3: '0.5', 4: '1', 5: '1', 6: '1', 7: '1.5' },
      '103, table 9',
    ),
  },
  moldovanRegion: weight('regional-government.moldovan', '0.2', '37'),
  publicSector: {
    byCountry: byStep('public-sector', ['0.2', '0.5', '1', '1', '1', '1.5'], '38, table 2'),
    moldovan: rule('credit.weight.public-sector.moldovan', '0.2', '38¹', { from: '2020-05-29' }),
    unrated: weight('public-sector.unrated', '1', '39'),
    shortTerm: weight('public-sector.short-term', '0.2', '41'),
  },
  developmentBank: weight('development-bank', '0', '46'),
  internationalOrganisation: weight('international-organisation', '0', '47'),
  bank: {
    rated: byStep('bank', ['0.2', '0.5', '0.5', '1', '1', '1.5'], '52, table 3'),
    shortTerm: byStep('bank.short-term', ['0.2', '0.2', '0.2', '0.5', '0.5', '1.5'], '53, table 4'),
    byCountry: byStep('bank.by-country', ['0.2', '0.5', '1', '1', '1', '1.5'], '55, table 5'),
    unrated: weight('bank.unrated', '1', '56'),
    tradeFinance: weight('bank.trade-finance', '0.5', '57'),
    shortTradeFinance: weight('bank.trade-finance.short-term', '0.2', '57'),
  },
  corporate: {
    rated: byStep('corporate', ['0.2', '0.5', '1', '1', '1.5', '1.5'], '59, table 6'),
    unrated: weight('corporate.unrated', '1', '60'),
  },
  retail: weight('retail', '0.75', '61'),
  mortgage: {
    ineligible: weight('mortgage.ineligible', '1', '65'),
    foreign: weight('mortgage.foreign', '1', '68'),
    residential: weight('mortgage.residential', '0.5', '69'),
    commercial: weight('mortgage.commercial', '0.75', '71'),
  },
  defaulted: {
    underAdjusted: weight('default.under-adjusted', '1.5', '73(1)'),
    adjusted: weight('default.adjusted', '1', '73(2)'),
    mortgage: weight('default.mortgage', '1', '75'),
  },
  highRisk: weight('high-risk', '1.5', '76'),
  securitisation: weight('securitisation', '1', '80'),
  shortTerm: {
    rated: byStep('short-term', ['0.2', '0.5', '1', '1.5', '1.5', '1.5'], '81, table 7'),
    spreading: weight('short-term.spreading', '1.5', '113(1)'),
    floorTrigger: weight('short-term.floor-trigger', '0.5', '113(2)'),
    floor: weight('short-term.floor', '1', '113(2)'),
  },
  fund: {
    unrated: weight('fund.unrated', '1', '82'),
    rated: byStep('fund', ['0.2', '0.5', '1', '1', '1.5', '1.5'], '83, table 8'),
  },
  equity: weight('equity', '1', '85'),
  other: {
    fixedAsset: weight('other.fixed-asset', '1', '87'),
    noCounterparty: weight('other.no-counterparty', '1', '88'),
    inCollection: weight('other.in-collection', '0.2', '89'),
    cash: weight('other.cash', '0', '90'),
    bullion: weight('other.bullion', '0', '91'),
    basketCap: weight('other.basket-cap', '10', '93'),
    leaseResidual: weight('other.lease-residual', '1', '94(3)'),
  },
} as const;

export const CREDIT_RULES = {
  conversion: table(
    'credit.conversion',
    { full: '1', medium: '0.5', moderate: '0.2', low: '0' },
    '6',
  ),
  defaultDays: rule('credit.default.days', '90', '23(2)'),
  materiality: rule('credit.default.materiality', '0.025', '26(4)'),
  cureMonths: rule('credit.default.cure-months', '3', '27'),
  restructuredCureMonths: rule('credit.default.restructured-cure-months', '12', '28'),
  adjustedShare: rule('credit.default.adjusted-share', '0.2', '73'),
  publicSectorShortMonths: rule('credit.months.public-sector', '3', '41'),
  shortTermMonths: rule('credit.months.short-term', '3', '53'),
  tradeFinanceMonths: rule('credit.months.trade-finance', '12', '58'),
  retailLimit: rule('credit.retail.limit', '5000000', '61(3)'),
  securedShare: {
    residential: rule('credit.mortgage.share.residential', '0.8', '70(4)'),
    commercial: rule('credit.mortgage.share.commercial', '0.5', '72(4)'),
  },
  smeFactor: rule('credit.sme.factor', '0.7619', '95'),
  smeLimit: rule('credit.sme.limit', '7500000', '96(3)'),
} as const;
