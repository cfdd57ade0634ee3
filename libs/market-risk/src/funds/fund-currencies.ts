import { type Figure, figure, shown } from '@veghe/figures';
import { FUND_RISK, FX_RISK } from '@veghe/rulebook';
import {
  type Currency,
  type Decimal,
  decimal,
  Gap,
  isGap,
  type Known,
  MDL,
  notBelowZero,
  smaller,
  summable,
  whenKnown,
} from '@veghe/values';
import { type Calculation, cite } from '../calculation';
import { type Side } from '../matching';
import { type Holdings } from '../positions/holdings';
import { type ChargedFund } from './funds';

/** A position in currencies that are not known, which nets with nothing (items 125 and 126). */
export interface AssumedPosition {
  readonly side: Side | undefined;
  /** Positive, in MDL. */
  readonly amount: Figure;
}

/** What funds change in the FX position (114/2018, items 121 to 126). */
export interface FundCurrencies {
  /** Each in its own currency. */
  readonly actual: readonly Figure[];
  readonly assumed: readonly AssumedPosition[];
  readonly gap: Gap | undefined;
}

function actualOf(
  calculation: Calculation,
  holdings: Holdings,
  fund: ChargedFund,
): Known<Figure>[] {
  const { position } = fund;
  const { instrument, quantity: units } = position;
  const { pricing } = calculation.trades;
  const share = (
    name: string,
    currency: Currency,
    each: Known<Decimal>,
    entries?: number[],
  ): Figure =>
    figure(
      name,
      currency,
      whenKnown([each], (known) => known.times(units)),
      () => ({
        formula: `${shown(units, 'number')} units × ${shown(each, currency)}`,
        rules: [cite('121')],
        parts: [position.part()],
        entries,
      }),
    );

  if (instrument.currencyPositions !== undefined) {
    return instrument.currencyPositions.map(({ currency, amount }) =>
      share(`${currency} in fund ${position.name}`, currency, decimal(amount)),
    );
  }
  return (instrument.constituents ?? []).map(({ instrument: id, quantity }) =>
    whenKnown([holdings.constituent(instrument, id)], (held) => {
      const money = pricing.moneyOf({ instrument: held, quantity: decimal(quantity) });
      const each = isGap(money) ? money : money.amount;
      return share(`${id} in fund ${position.name}`, held.currency, each, pricing.entriesOf(id));
    }),
  );
}

/** The ledger shows the units in the fund's own currency, and what is behind them replaces that. */
function unitsTakenOut(calculation: Calculation, { position }: ChargedFund): Figure[] {
  const { instrument: id, currency, ...fund } = position.instrument;
  const owned = calculation.trades.securities.get(id);
  const isReplaced =
    fund.constituents ?? fund.currencyPositions ?? fund.currencyLimit ?? fund.currencyRiskUnknown;
  if (owned === undefined || !isReplaced) return [];
  const units = calculation.trades.pricing.partOf(owned);
  const value = whenKnown([units.value], (known) => known.neg());
  return [
    figure(`units of fund ${id}, taken out`, currency, value, () => ({
      formula: `−${shown(units.value, currency)}, which the ledger holds`,
      rules: [cite('121')],
      parts: [units],
    })),
  ];
}

function assumedOf(calculation: Calculation, { position, rate }: ChargedFund): AssumedPosition[] {
  const { currencyLimit, currencyDirection, leverage = '1' } = position.instrument;
  if (currencyLimit === undefined) return [];
  const held = calculation.inMdl(position.part());
  const allowed = decimal(currencyLimit).times(leverage);
  const fxRate = calculation.value(FX_RISK.rate);
  // Position and FX risk together never cost more than the rate of item 105.
  const multiple = whenKnown([rate], (known) => {
    const room = notBelowZero(calculation.value(FUND_RISK.positionAndFx).minus(known.rate));
    return fxRate.isZero() ? allowed : smaller(allowed, summable(room.div(fxRate)));
  });
  const value = whenKnown([held.value, multiple], (amount, times) => amount.abs().times(times));
  const amount = figure(`assumed position of fund ${position.name}`, MDL, value, () => ({
    formula: `|${shown(held.value, MDL)}| × ${shown(multiple, 'number')}: limit ${currencyLimit} × leverage ${leverage}, as far as the combined cap allows`,
    rules: [cite('124'), cite('125'), FUND_RISK.positionAndFx],
    parts: [held],
  }));
  const isLong = (currencyDirection === 'long') !== position.quantity.isNegative();
  return [{ amount, side: currencyDirection && (isLong ? 'long' : 'short') }];
}

export function fundCurrencies(
  calculation: Calculation,
  holdings: Holdings,
  funds: readonly ChargedFund[],
): FundCurrencies {
  const actual = funds.flatMap((fund) => [
    ...actualOf(calculation, holdings, fund),
    ...unitsTakenOut(calculation, fund),
  ]);
  return {
    actual: actual.filter((part): part is Figure => !isGap(part)),
    assumed: funds.flatMap((fund) => assumedOf(calculation, fund)),
    gap: Gap.among(actual),
  };
}
