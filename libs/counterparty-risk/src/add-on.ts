import { type Rules } from '@veghe/reference';
import { type Horizon } from '@veghe/risk-weights';
import { COUNTERPARTY_EXPOSURE, type Rule } from '@veghe/rulebook';
import { type AssetClass, type Contract, MONTHS_PER_YEAR } from '@veghe/trade-kinds';
import { type Day, type Decimal, Gap, isWithinMonths, type Known, yearOf } from '@veghe/values';

const { addOn, shortBandMonths, longBandMonths, resetFloor } = COUNTERPARTY_EXPOSURE;

/** The share of a contract's notional that stands for its future exposure. */
export interface AddOn {
  readonly share: Decimal;
  readonly rules: readonly Rule[];
}

const ADD_ONS = {
  'interest-rate': addOn.interestRate,
  fx: addOn.fx,
  equity: addOn.equity,
  'precious-metal': addOn.preciousMetal,
  commodity: addOn.other,
  credit: addOn.other,
} as const satisfies Record<AssetClass, unknown>;

function markToMarketRule(contract: Contract, horizon: Horizon, rules: Rules): Rule {
  const { assetClass, maturity, resetsToZeroOn } = contract;
  const isWithin = (months: Rule, day: Day): boolean => horizon.isWithin(rules.count(months), day);
  const row = ADD_ONS[assetClass];
  const end = resetsToZeroOn ?? maturity;
  if (!isWithin(shortBandMonths, end))
    return row[isWithin(longBandMonths, end) ? 'to-5y' : 'over-5y'];
  const hasFloor = assetClass === 'interest-rate' && !isWithin(shortBandMonths, maturity);
  return hasFloor && rules.value(resetFloor).gt(rules.value(row['to-1y']))
    ? resetFloor
    : row['to-1y'];
}

/** By residual maturity, and once for each exchange of principal that is still to come. */
export function markToMarketAddOn(contract: Contract, horizon: Horizon, rules: Rules): AddOn {
  const rule = markToMarketRule(contract, horizon, rules);
  const share = rules.value(rule);
  return { share: contract.exchanges > 1 ? share.times(contract.exchanges) : share, rules: [rule] };
}

/** A year that has begun counts in full. */
function yearsBegun(from: Day, to: Day): number {
  const years = yearOf(to) - yearOf(from);
  return isWithinMonths(from, to, years * MONTHS_PER_YEAR) ? years : years + 1;
}

/** By original maturity. It stands for the market value too. */
export function originalExposureAddOn(
  { assetClass, maturity, nettingSet }: Contract,
  { id, tradeDate }: { readonly id: string; readonly tradeDate: Day },
  rules: Rules,
): Known<AddOn> {
  if (assetClass !== 'interest-rate' && assetClass !== 'fx') {
    return Gap.missing(
      `trade:${id}`,
      `Trade "${id}" is not on interest rates, currency or gold, so the original exposure method cannot measure it (EU 575/2013, article 275): set counterpartyMethod to "mark-to-market".`,
    );
  }
  const tables = COUNTERPARTY_EXPOSURE[nettingSet === undefined ? 'original' : 'originalNetted'];
  const row = assetClass === 'fx' ? tables.fx : tables.interestRate;
  const years = yearsBegun(tradeDate, maturity);
  const base = row[years <= 1 ? 'to-1y' : 'to-2y'];
  if (years <= 2) return { share: rules.value(base), rules: [base] };
  const further = rules.value(row['further-year']).times(years - 2);
  return { share: rules.value(base).plus(further), rules: [base, row['further-year']] };
}
