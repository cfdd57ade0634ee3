import { field } from '@veghe/fields';
import { decimal } from '@veghe/values';
import { RISK_OF, withInstrument } from '../context';
import { assetClassOf } from '../derivative';
import { forwardPurchase } from '../forward-terms';
import { type Instrument } from '../instruments';
import { optionFields, optionOn } from '../option-terms';
import { type UnknownPosition } from '../positions';
import { tradeKind } from '../trade-kind';

/** What a missing delta blocks. A fund's investments can be in any currency's ladder. */
function reachOf(instrument: Instrument): Pick<UnknownPosition, 'risks' | 'currencies'> {
  return instrument.kind === 'fund' && instrument.constituents
    ? { risks: ['fund', 'debt', 'equity'] }
    : { risks: [RISK_OF[instrument.kind]], currencies: [instrument.currency] };
}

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
            ...reachOf(instrument),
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
