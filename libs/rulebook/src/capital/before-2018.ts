import { regulation, type Rule } from '../rule';

const REPEALED_AFTER = '2018-07-29';
const { cite, rule } = regulation('269/2001', { from: '2002-09-30', until: REPEALED_AFTER });

function minimumTier1(value: string, from: string, until: string): Rule {
  return rule(`capital-2001.minimum-tier1.${from}`, value, '9', { from, until });
}

/** Capital adequacy before 30 July 2018. The text has no table of risk weights. */
export const CAPITAL_2001 = {
  cite,
  termDebtMonths: rule('capital-2001.term-debt.original-months', '60', '5.4(b)'),
  yearlyAmortisation: rule('capital-2001.term-debt.amortisation', '0.20', '5.4(f)'),
  termDebtCap: rule('capital-2001.term-debt.cap', '0.50', '5.4(g)'),
  tier2Cap: rule('capital-2001.tier2-cap', '1', '5.6'),
  minimumTier1: [
    minimumTier1('32000000', '2002-09-30', '2004-06-29'),
    minimumTier1('40000000', '2004-06-30', '2005-06-29'),
    minimumTier1('45000000', '2005-06-30', '2005-12-30'),
    minimumTier1('50000000', '2005-12-31', '2008-06-19'),
    minimumTier1('100000000', '2008-06-20', '2011-12-30'),
    minimumTier1('150000000', '2011-12-31', '2012-12-30'),
    minimumTier1('200000000', '2012-12-31', REPEALED_AFTER),
  ],
  minimumShareCapital: rule('capital-2001.minimum-share-capital', '100000000', '9', {
    from: '2010-12-31',
  }),
  minimumRatio: [
    rule('capital-2001.minimum-ratio.2002-09-30', '0.12', '11', { until: '2012-06-29' }),
    rule('capital-2001.minimum-ratio.2012-06-30', '0.16', '11', { from: '2012-06-30' }),
  ],
} as const;
