import { type Citation, HAIRCUTS, type LiquidationPeriod, MITIGATION } from '@veghe/rulebook';
import { Decimal, decimal, getOrCreate, summable } from '@veghe/values';
import { type Asset } from './assets';
import { type Terms } from './claim';
import { type Lookup } from './lookup';

/** Item 96. */
const SECURED_LENDING: LiquidationPeriod = 20;
export const CAPITAL_MARKET: LiquidationPeriod = 10;
export const REPURCHASE: LiquidationPeriod = 5;

export function periodOf(isMarginedDaily = false): LiquidationPeriod {
  return isMarginedDaily ? CAPITAL_MARKET : SECURED_LENDING;
}

/** How long collateral takes to sell, and how often it is revalued, in working days. */
export interface Holding {
  readonly period: LiquidationPeriod;
  readonly revaluationDays?: number;
}

const roots = new Map<string, Decimal>();

function timesRootOf(haircut: Decimal, days: number, baseDays: number): Decimal {
  if (days === baseDays) return haircut;
  const root = getOrCreate(roots, `${days}/${baseDays}`, () =>
    summable(new Decimal(days).div(baseDays).sqrt()),
  );
  return summable(haircut.times(root));
}

/** Item 103: H = HM × √((NR + TM − 1) ÷ TM). */
function scaled(daily: Decimal, { period, revaluationDays = 1 }: Holding): Decimal {
  return timesRootOf(daily, revaluationDays + period - 1, period);
}

/** For a working: where the scaling comes from, if there is any. */
export function scalingSources({ revaluationDays = 1 }: Omit<Holding, 'period'>): Citation[] {
  return revaluationDays > 1 ? [MITIGATION.cite('103'), MITIGATION.euFormula.scaling] : [];
}

export function volatilityHaircut(
  asset: Asset,
  { fundHaircut }: Terms,
  holding: Holding,
  lookup: Lookup,
): Decimal {
  const daily =
    fundHaircut === undefined
      ? lookup.value(asset.haircuts[holding.period])
      : timesRootOf(decimal(fundHaircut), holding.period, CAPITAL_MARKET);
  return scaled(daily, holding);
}

export function currencyHaircut(holding: Holding, lookup: Lookup): Decimal {
  return scaled(lookup.value(HAIRCUTS.currencyMismatch[holding.period]), holding);
}
