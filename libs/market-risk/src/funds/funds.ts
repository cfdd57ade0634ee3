import { type Figure, figure, shown, sumOfParts, type Working } from '@veghe/figures';
import { FUND_RISK } from '@veghe/rulebook';
import { type Instrument } from '@veghe/trade-kinds';
import {
  type Decimal,
  decimal,
  Gap,
  isGap,
  type Known,
  MDL,
  smaller,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { absolute, type Calculation, cite, unless } from '../calculation';
import { type DebtTables } from '../debt/debt';
import { type NetPosition } from '../positions/net-position';
import { mandateRates } from './mandate';

type Fund = Instrument<'fund'>;

interface FundRate extends Pick<Working, 'rules'> {
  readonly rate: Decimal;
  readonly basis: string;
}

export interface ChargedFund {
  readonly position: NetPosition<Fund>;
  /** Nothing is charged here for a fund that is looked through. */
  readonly rate: Known<FundRate>;
}

function rateOf(calculation: Calculation, tables: DebtTables, fund: Fund): Known<FundRate> {
  const { constituents, mandate, reportedRate, leverage = '1' } = fund;
  const flat = fund.currencyRiskUnknown ? FUND_RISK.positionAndFx : FUND_RISK.position;
  const cap = calculation.value(flat);
  if (!constituents && !mandate && !reportedRate) {
    return { rate: cap, basis: 'the standard rate', rules: [flat] };
  }
  if (!fund.eligible) {
    return Gap.missing(
      `instrument:${fund.instrument}`,
      `Fund "${fund.instrument}" is not marked eligible, so it may not use look-through, its mandate or a reported rate (114/2018, item 107).`,
    );
  }
  if (reportedRate) {
    return { rate: decimal(reportedRate), basis: "its depositary's rate", rules: [cite('111')] };
  }
  if (!mandate) return { rate: ZERO, basis: 'its investments count instead', rules: [cite('108')] };
  const { general, specific } = mandateRates(calculation, tables, mandate);
  return {
    rate: smaller(general.plus(specific).times(leverage), cap),
    basis: `(general ${shown(general, 'share')} + specific ${shown(specific, 'share')}) × leverage ${leverage}, at most ${shown(cap, 'share')}`,
    rules: [cite('110'), flat],
  };
}

export function chargedFunds(
  calculation: Calculation,
  tables: DebtTables,
  positions: readonly NetPosition<Fund>[],
): ChargedFund[] {
  return positions
    .filter(({ quantity }) => !quantity.isZero())
    .map((position) => ({ position, rate: rateOf(calculation, tables, position.instrument) }));
}

/** 114/2018, items 104 to 111. */
export function reportFunds(
  calculation: Calculation,
  funds: readonly ChargedFund[],
  gap: Gap | undefined,
): Figure {
  const { sheet } = calculation;
  const charged = funds.filter(
    ({ position, rate }) => isGap(rate) || !position.instrument.constituents,
  );
  const parts = charged.map(({ position, rate }) => {
    const held = absolute(calculation.inMdl(position.part()));
    const value = whenKnown([held.value, rate], (amount, known) => amount.times(known.rate));
    const charge = figure(`fund ${position.name}`, MDL, value, () => ({
      formula: isGap(rate)
        ? 'its rate is unknown'
        : `${shown(held.value, MDL)} × ${shown(rate.rate, 'share')}: ${rate.basis}`,
      rules: isGap(rate) ? [cite('107')] : rate.rules,
      parts: [held],
    }));
    return { held, charge };
  });
  const total = (key: string, name: 'held' | 'charge'): Figure => {
    const figures = parts.map((part) => part[name]);
    return sheet.publish(unless(gap, sumOfParts(key, MDL, figures, [cite('104')])));
  };
  total('market.funds.position', 'held');
  return total('market.funds.requirement', 'charge');
}
