import { EQUITY_RISK, FUND_RISK, type Rule } from '@veghe/rulebook';
import { type Instrument } from '@veghe/trade-kinds';
import { addMonths, type Decimal, decimal, ONE, smaller, ZERO } from '@veghe/values';
import { type Calculation } from '../calculation';
import { type DebtTables } from '../debt/debt';

type Limit = NonNullable<Instrument<'fund'>['mandate']>[number];

interface Rates {
  readonly general: Decimal;
  readonly specific: Decimal;
}

/** Beyond the last row of every table. */
const ANY_MONTHS = 1200;
const ANY_WEIGHT = ONE.times(100);

/** The worst that the limit allows. A zero coupon takes the higher weight for a maturity. */
function ratesOf(calculation: Calculation, tables: DebtTables, limit: Limit): Rates {
  const value = (rule: Rule): Decimal => calculation.value(rule);
  if (limit.assets === 'fund') return { general: value(FUND_RISK.position), specific: ZERO };
  if (limit.assets === 'equity') {
    return { general: value(EQUITY_RISK.general), specific: value(EQUITY_RISK.specific) };
  }
  const maturity = addMonths(calculation.today, limit.longestMonths ?? ANY_MONTHS);
  const weight = limit.riskWeight === undefined ? ANY_WEIGHT : decimal(limit.riskWeight);
  return {
    general: value(tables.bands.of(maturity, ZERO).weight),
    specific: tables.specificRates.ofWeight(weight, maturity).rate,
  };
}

/** Fills the fund with the dearest assets first, for general and specific risk apart (item 110(a)). */
export function mandateRates(
  calculation: Calculation,
  tables: DebtTables,
  mandate: readonly Limit[],
): Rates {
  const classes = mandate.map((limit) => ({
    room: decimal(limit.limit),
    ...ratesOf(calculation, tables, limit),
  }));
  const filled = (risk: keyof Rates): Decimal => {
    let [left, total] = [ONE, ZERO];
    for (const assets of [...classes].sort((a, b) => b[risk].comparedTo(a[risk]))) {
      const invested = smaller(left, assets.room);
      total = total.plus(invested.times(assets[risk]));
      left = left.minus(invested);
    }
    return total;
  };
  return { general: filled('general'), specific: filled('specific') };
}
