import { type Citation, regulation, type Rule } from '../rule';

const OWN_FUNDS = regulation('109/2018', { from: '2018-07-30' });
export const MARKET_REGULATION = regulation('114/2018', { from: '2018-07-30' });
const { rule, table } = MARKET_REGULATION;

/** One rule for each row of a table, numbered from 1. */
function rows(id: string, values: string, item: string): readonly Rule[] {
  return values.split(' ').map((value, index) => rule(`${id}.${index + 1}`, value, item));
}

export const TRADING_BOOK = {
  normalShare: OWN_FUNDS.rule('tradingBook.normalShare', '0.05', '135(1)'),
  greatestShare: OWN_FUNDS.rule('tradingBook.greatestShare', '0.06', '135(2)'),
  derogation: OWN_FUNDS.cite('135'),
  size: OWN_FUNDS.cite('136'),
};

/** Table 3. Edges in months are calendar months, and edges in years are days ÷ 365. */
export const MATURITY_LADDER = {
  lowCouponBelow: rule('market.ladder.lowCouponBelow', '0.03', '67'),
  months: rows('market.ladder.months', '1 3 6 12 24 36 48 60 84 120 180 240', '69, table 3'),
  /** Low coupons share the first four edges, then take these, and last the two below. */
  lowCouponYears: table(
    'market.ladder.lowCouponYears',
    { 5: '1.9', 6: '2.8', 7: '3.6', 8: '4.3', 9: '5.7', 10: '7.3', 11: '9.3', 12: '10.6' },
    '69, table 3',
  ),
  lowCouponMonths: table('market.ladder.lowCouponMonths', { 13: '144', 14: '240' }, '69, table 3'),
  weights: rows(
    'market.ladder.weight',
    '0 0.002 0.004 0.007 0.0125 0.0175 0.0225 0.0275 0.0325 0.0375 0.045 0.0525 0.06 0.08 0.125',
    '69, table 3',
  ),
  yieldChanges: rows(
    'market.ladder.yieldChange',
    '0 0.01 0.01 0.01 0.009 0.008 0.0075 0.0075 0.007 0.0065 0.006 0.006 0.006 0.006 0.006',
    '69, table 3',
  ),
  zoneOfBand: [1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3],
  withinBands: rule('market.ladder.withinBands', '0.1', '74(a)'),
  withinZones: [
    rule('market.ladder.withinZone.1', '0.4', '74(b)'),
    rule('market.ladder.withinZone.2', '0.3', '74(c)'),
    rule('market.ladder.withinZone.3', '0.3', '74(d)'),
  ],
  adjacentZones: rule('market.ladder.adjacentZones', '0.4', '74(e)'),
  outerZones: rule('market.ladder.outerZones', '1.5', '74(f)'),
  unmatched: rule('market.ladder.unmatched', '1', '74(g)'),
} as const;

export const DURATION_METHOD = {
  /** Our copy has lost the two formulas of item 77, and those that it transposes stand in. */
  euFormula: { regulation: 'EU 575/2013', item: 'article 340' },
  years: rows('market.duration.years', '1 3.6', '78, table 4'),
  yieldChanges: rows('market.duration.yieldChange', '0.01 0.0085 0.007', '78, table 4'),
  withinZones: rule('market.duration.withinZones', '0.02', '82(a)'),
  adjacentZones: rule('market.duration.adjacentZones', '0.4', '82(b)'),
  outerZones: rule('market.duration.outerZones', '1.5', '82(c)'),
  unmatched: rule('market.duration.unmatched', '1', '82(d)'),
};

export const LEG_OFFSETTING = {
  /** The text says only "close". 15 basis points is the Basel Committee's figure. */
  couponTolerance: rule('market.offsetting.couponTolerance', '0.0015', '47(2)', {
    mark: 'unconfirmed',
  }),
  months: table('market.offsetting.months', { short: '1', medium: '12' }, '47(3)'),
  days: table('market.offsetting.days', { short: '0', medium: '7', long: '30' }, '47(3)'),
};

export const SPECIFIC_RISK = {
  /** The highest risk weight of each row but the last. */
  riskWeights: table(
    'market.specific.riskWeight',
    { free: '0', qualifying: '0.5', other: '1' },
    '58, table 2',
  ),
  rates: table('market.specific.rate', { free: '0', other: '0.08', high: '0.12' }, '58, table 2'),
  qualifyingMonths: rows('market.specific.qualifyingMonths', '6 24', '58, table 2'),
  qualifyingRates: rows('market.specific.qualifyingRate', '0.0025 0.01 0.016', '58, table 2'),
  basketWeights: table(
    'market.specific.basketWeight',
    { 1: '0.2', 2: '0.5', 3: '1', 4: '3.5', 5: '10', 6: '10' },
    '51, table 1',
  ),
  /** The text gives risk weights and no factor. At 10%, its top weight of 1000% is a full loss. */
  basketFactor: rule('market.specific.basketFactor', '0.1', '51', { mark: 'unconfirmed' }),
  exactHedgeOffset: rule('market.specific.exactHedgeOffset', '0.8', '99'),
};

export const EQUITY_RISK = {
  specific: rule('market.equity.specificRate', '0.08', '86'),
  general: rule('market.equity.generalRate', '0.08', '87'),
};

/** By working day. The last holds for all later days. */
export const UNDERWRITING_REDUCTIONS: readonly Rule[] = Object.values(
  table(
    'market.underwriting.reduction',
    { 0: '1', 1: '0.9', 2: '0.75', 3: '0.75', 4: '0.5', 5: '0.25', 6: '0' },
    '92, table 5',
  ),
);

export const FUND_RISK = {
  position: rule('market.funds.positionRate', '0.32', '104'),
  positionAndFx: rule('market.funds.positionAndFxRate', '0.4', '105'),
};

export const FX_RISK = {
  threshold: rule('market.fx.threshold', '0.02', '112'),
  rate: rule('market.fx.rate', '0.08', '112'),
  correlatedRate: rule('market.fx.correlatedRate', '0.04', '129'),
  agreementShare: rule('market.fx.agreementShare', '0.5', '132'),
  monetaryUnionRate: rule('market.fx.monetaryUnionRate', '0.016', '133'),
};

/** We lack this text, so the limits are settings and no number is taken from it. */
export const FX_LIMITS: Citation = { regulation: '126/1997', item: 'limits on the open position' };

type CommodityRates = Readonly<Record<'spread' | 'carry' | 'outright', Rule>>;

const extended = (group: string, spread: string, carry: string, outright: string): CommodityRates =>
  table(`market.commodity.extended.${group}`, { spread, carry, outright }, '157, table 7');

export const COMMODITY_RISK = {
  net: rule('market.commodity.netRate', '0.15', '155(a)'),
  gross: rule('market.commodity.grossRate', '0.03', '155(b)'),
  months: rows('market.commodity.months', '1 3 6 12 24 36', '149, table 6'),
  nettingDays: rule('market.commodity.nettingDays', '10', '150(b)'),
  ladder: {
    spread: rule('market.commodity.ladder.spread', '0.015', '149, table 6'),
    carry: rule('market.commodity.ladder.carry', '0.006', '153(b)'),
    outright: rule('market.commodity.ladder.outright', '0.15', '153(c)'),
  },
  extended: {
    'precious-metal': extended('preciousMetal', '0.01', '0.003', '0.08'),
    'base-metal': extended('baseMetal', '0.012', '0.005', '0.1'),
    agricultural: extended('agricultural', '0.015', '0.006', '0.12'),
    other: extended('other', '0.015', '0.006', '0.15'),
  },
  agricultural: table(
    'market.commodity.agricultural',
    { averageShare: '0.05', averageAmount: '10000000', peakShare: '0.065' },
    '137(c)',
  ),
};

export const OPTION_RISK = {
  volatilityShift: rule('market.options.volatilityShift', '0.25', 'annex 2, item 16(b)'),
};
