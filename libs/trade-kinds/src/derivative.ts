import { field } from '@veghe/fields';
import { type z } from 'zod';
import { type AssetClass, type Breakdown, type Contract } from './breakdown';
import { type Context, rolledReset } from './context';
import { type Instrument, months } from './instruments';
import { type Position } from './positions';
import { type Fields } from './trade-kind';

export const nettingSet: z.ZodOptional<z.ZodString> = field.id
  .optional()
  .describe('The recognised netting agreement that covers it.');

export const contractFields = {
  counterparty: field.id,
  nettingSet,
  exchangeTraded: field.flag,
  clientCleared: field.flag.describe('It is cleared for a client through a qualifying CCP.'),
  zeroReset: field.day.optional().describe('When it is next settled and reset to zero value.'),
  zeroResetMonths: months.optional(),
  modelled: field.flag.describe(
    'An approved sensitivity model gives its interest-rate positions, booked as `rate-position`.',
  ),
};

export const listedContractFields = {
  ...contractFields,
  counterparty: field.id.optional().describe('Left out, it carries no counterparty risk.'),
};

type Party = Fields<typeof listedContractFields>;

type Terms = Pick<Contract, 'assetClass' | 'notional' | 'maturity'> &
  Partial<Pick<Contract, 'exchanges' | 'legs'>>;

/** A future is traded on an exchange unless the bank says otherwise. */
export function asFuture<Trade extends Party>(trade: Trade): Trade {
  return { ...trade, exchangeTraded: trade.exchangeTraded ?? true };
}

/** What tells one contract from another, whatever its size and sign. */
function termsOf(position: Position): unknown {
  if (position.type === 'rate') return [position.currency, position.due, position.coupon];
  if (position.type === 'option') return [position.right, position.strike, position.expiry];
  return 'instrument' in position ? position.instrument.instrument : undefined;
}

function inSeries(positions: readonly Position[]): Position[] {
  const series = positions
    .map((position) => JSON.stringify(termsOf(position)))
    .sort()
    .join();
  return positions.map((position) =>
    position.type === 'rate' || position.type === 'commodity' ? { ...position, series } : position,
  );
}

export function derivative(
  trade: Party,
  context: Context,
  terms: Terms,
  all: readonly Position[],
): Breakdown {
  const { counterparty, zeroReset } = trade;
  const { notional, maturity } = terms;
  const own = trade.modelled ? all.filter(({ type }) => type !== 'rate') : all;
  const positions = trade.exchangeTraded ? inSeries(own) : own;
  if (counterparty === undefined) return { positions, notional };
  const contract: Contract = {
    counterparty,
    nettingSet: trade.nettingSet,
    exchanges: 1,
    resetsToZeroOn: zeroReset && rolledReset(context, zeroReset, trade.zeroResetMonths, maturity),
    isExchangeTraded: trade.exchangeTraded === true,
    isClientCleared: trade.clientCleared === true,
    ...terms,
  };
  return { positions, notional, contract };
}

export function assetClassOf(instrument: Instrument): AssetClass {
  if (instrument.kind === 'bond') return 'interest-rate';
  if (instrument.kind !== 'commodity') return 'equity';
  return instrument.group === 'precious-metal' ? 'precious-metal' : 'commodity';
}
