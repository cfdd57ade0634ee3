import { field } from '@veghe/fields';
import { type Currency, type Decimal, decimal, Gap, type Known } from '@veghe/values';
import { z } from 'zod';
import { type AssetClass, type Breakdown } from './breakdown';
import { type Context } from './context';
import { derivative, listedContractFields } from './derivative';
import { type Amount, type OptionRisk, type Position, type UnknownPosition } from './positions';
import { type Fields } from './trade-kind';

export const optionFields = {
  quantity: field.amount.describe('Of the underlying. Negative is written.'),
  right: z.enum(['call', 'put']),
  strike: field.nonNegativeAmount,
  expiry: field.day,
  payoff: z
    .enum(['plain', 'exotic', 'discontinuous'])
    .optional()
    .describe('`plain` if left out. `discontinuous`: its gamma or vega jumps or has no model.'),
  maxPayment: field.nonNegativeAmount
    .optional()
    .describe("The most that the contract can pay, in the strike's currency."),
  hedgesUnderlying: field.flag.describe(
    'A put held with the underlying, or a call with a short position in it (annex 2, item 6).',
  ),
  outsideScenarios: field.flag.describe('It takes delta-plus while the bank uses scenarios.'),
  ...listedContractFields,
};

type Option = Fields<typeof optionFields> & { readonly trade: string };

interface Underlying extends Pick<UnknownPosition, 'risks' | 'currencies'> {
  readonly underlying: OptionRisk['underlying'];
  readonly currency: Currency;
  readonly assetClass: AssetClass;
  readonly notional: Amount;
  /** The positions of a forward purchase of that quantity at the strike. */
  readonly forward: (quantity: Decimal) => Position[];
}

function deltaOf({ trade, right, payoff = 'plain' }: Option, context: Context): Known<Decimal> {
  const text = context.valuation()?.delta;
  const gap = (problem: string): Gap =>
    Gap.missing(`trade:${trade}`, `Option "${trade}" ${problem} (114/2018, item 41).`);
  if (text === undefined) return gap('has no delta: send it in trade.valued');
  const delta = decimal(text);
  const [lowest, highest] = right === 'call' ? [0, 1] : [-1, 0];
  if (payoff !== 'plain' || (delta.gte(lowest) && delta.lte(highest))) return delta;
  return gap(`has a delta of ${text}, but that of a plain ${right} is ${lowest} to ${highest}`);
}

/** An option is its delta's worth of a forward, and the risks that remain. */
export function optionOn(trade: Option, context: Context, on: Underlying): Breakdown {
  const { underlying, currency, assetClass, notional, risks, currencies } = on;
  const quantity = decimal(trade.quantity);
  const risk: OptionRisk = {
    type: 'option',
    underlying,
    currency,
    quantity,
    right: trade.right,
    strike: decimal(trade.strike),
    expiry: trade.expiry,
    payoff: trade.payoff ?? 'plain',
    maxPayment: trade.maxPayment && decimal(trade.maxPayment),
    hedgesUnderlying: trade.hedgesUnderlying === true,
    isOutsideScenarios: trade.outsideScenarios === true,
    isExchangeTraded: trade.exchangeTraded === true,
  };
  const delta = deltaOf(trade, context);
  const equivalent: Position[] =
    delta instanceof Gap
      ? [{ type: 'unknown', gap: delta, risks, currencies }]
      : on.forward(quantity.times(delta));
  const terms = { assetClass, notional, maturity: trade.expiry };
  return derivative(trade, context, terms, [...equivalent, risk]);
}
