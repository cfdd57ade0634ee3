import { regulation } from '../rule';

const { cite, rule, table } = regulation('103/2020', { from: '2021-01-01' });

/** Our copy of item 10 has lost its formulas, so their constants are not the NBM's word. */
const FROM_THE_EU = { mark: 'eu' } as const;

export const CVA = {
  cite,
  weight: table(
    'cva.weight',
    { 1: '0.007', 2: '0.008', 3: '0.01', 4: '0.02', 5: '0.03', 6: '0.10' },
    '10(2)(a)',
  ),
  unratedWeight: rule('cva.weight.unrated', '0.01', '10(2)(b)'),
  highRiskWeight: rule('cva.weight.high-risk', '0.03', '10(2)(b)'),
  horizonYears: rule('cva.horizon-years', '1', '10(1)'),
  multiplier: rule('cva.multiplier', '2.33', '10', FROM_THE_EU),
  systematicShare: rule('cva.systematic-share', '0.5', '10', FROM_THE_EU),
  specificShare: rule('cva.specific-share', '0.75', '10', FROM_THE_EU),
  discountRate: rule('cva.discount-rate', '0.05', '10(4)', { mark: 'unconfirmed' }),
  /** Used where the bank has not set `cvaMaturityFloor`. */
  maturityFloorYears: rule('cva.maturity-floor-years', '1', '10(3)', { mark: 'unconfirmed' }),
  financingThreshold: rule('cva.financing-threshold', '0.05', '7'),
  alternativeFactor: rule('cva.alternative-factor', '10', '12'),
} as const;
