import { field } from '@veghe/fields';
import { decimal } from '@veghe/values';
import { RISK_OF, withInstrument } from '../context';
import { assetClassOf } from '../derivative';
import { forwardPurchase } from '../forward-terms';
import { optionFields, optionOn } from '../option-terms';
import { tradeKind } from '../trade-kind';

export const option = tradeKind(
  'option',
  'An option or warrant on a bond, share, index, fund or commodity, or on a future on one.',
  {
    fields: {
      instrument: field.id,
      ...optionFields,
      delivery: field.day.optional().describe('Of the underlying future. Left out, `expiry`.'),
    },
    check(checks, { expiry, delivery = expiry }) {
      if (delivery < expiry) checks.refuse('delivery', `must not be before expiry, ${expiry}`);
    },
    endsOn: ({ expiry }) => expiry,
    breakDown: (trade, context) =>
      withInstrument(
        context,
        trade,
        ['bond', 'equity', 'index', 'fund', 'commodity'],
        (instrument) =>
          optionOn(trade, context, {
            underlying: { type: 'instrument', instrument },
            currency: instrument.currency,
            assetClass: assetClassOf(instrument),
            notional: { instrument, quantity: decimal(trade.quantity).abs() },
            risks: [RISK_OF[instrument.kind]],
            currencies: [instrument.currency],
            forward: (quantity) =>
              forwardPurchase(instrument, {
                quantity,
                price: decimal(trade.strike),
                delivery: trade.delivery ?? trade.expiry,
                isExchangeTraded: trade.exchangeTraded === true,
              }),
          }),
        ['debt', 'equity', 'fund', 'commodity', 'fx', 'options'],
      ),
  },
);
