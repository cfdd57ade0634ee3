import { field } from '@veghe/fields';
import { MDL } from '@veghe/values';
import { forwardLegs, money, unsigned } from '../legs';
import { optionFields, optionOn } from '../option-terms';
import { tradeKind } from '../trade-kind';

export const fxOption = tradeKind('fx-option', 'An option on currency or gold.', {
  fields: {
    currency: field.currency
      .refine((code) => code !== MDL, 'must be the foreign currency, with MDL as strikeCurrency')
      .describe('The underlying.'),
    strikeCurrency: field.currency.describe('`strike` is the price of one unit in this currency.'),
    ...optionFields,
  },
  check: (checks) => checks.differ('currency', 'strikeCurrency'),
  endsOn: ({ expiry }) => expiry,
  breakDown(trade, context) {
    const { currency, strikeCurrency } = trade;
    return optionOn(trade, context, {
      underlying: { type: 'currency', currency },
      currency: strikeCurrency,
      assetClass: 'fx',
      notional: unsigned(money(currency, trade.quantity)),
      risks: ['fx', 'debt'],
      currencies: [currency, strikeCurrency],
      forward: (amount) =>
        forwardLegs(
          [
            { currency, amount },
            { currency: strikeCurrency, amount: amount.times(trade.strike).neg() },
          ],
          trade.expiry,
        ),
    });
  },
});
