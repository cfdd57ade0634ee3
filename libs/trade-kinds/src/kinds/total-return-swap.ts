import { field } from '@veghe/fields';
import { decimal, ONE, ZERO } from '@veghe/values';
import { rolledReset, withInstrument } from '../context';
import { creditMitigant } from '../credit-terms';
import { contractFields, derivative } from '../derivative';
import { months } from '../instruments';
import { paymentLeg, unsigned } from '../legs';
import { tradeKind } from '../trade-kind';

export const totalReturnSwap = tradeKind(
  'total-return-swap',
  "A bond's whole return against a floating rate.",
  {
    fields: {
      instrument: field.id.describe('The reference bond.'),
      quantity: field.amount.describe('Face value. Positive receives the return.'),
      price: field.nonNegativeAmount.describe('The price that sets the notional.'),
      maturity: field.day,
      nextReset: field.day,
      resetMonths: months,
      hedges: field.id
        .optional()
        .describe('Another bond of the issuer that it hedges, on the terms of item 100(1).'),
      creditMitigant,
      ...contractFields,
    },
    endsOn: ({ maturity }) => maturity,
    breakDown: (trade, context) =>
      withInstrument(context, trade, ['bond'], (instrument) => {
        const { maturity, hedges } = trade;
        const [quantity, price] = [decimal(trade.quantity), decimal(trade.price)];
        const reset = rolledReset(context, trade.nextReset, trade.resetMonths, maturity);
        const funding = paymentLeg(instrument, quantity, price, reset);
        const notional = unsigned(funding);
        return {
          ...derivative(trade, context, { assetClass: 'credit', notional, maturity }, [
            { type: 'holding', through: 'contract', instrument, quantity, price, hedges },
            funding,
          ]),
          protection: {
            form: 'total-return',
            side: quantity.lt(ZERO) ? 'bought' : 'sold',
            references: [{ entity: instrument.issuer, share: ONE }],
            notional,
            maturity,
            isCreditMitigant: trade.creditMitigant,
          },
        };
      }),
  },
);
