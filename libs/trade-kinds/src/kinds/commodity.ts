import { field } from '@veghe/fields';
import { decimal } from '@veghe/values';
import { withInstrument } from '../context';
import { assetClassOf, derivative, listedContractFields } from '../derivative';
import { tradeKind } from '../trade-kind';

export const commodity = tradeKind('commodity', 'Physical stock, or a forward or future.', {
  fields: {
    instrument: field.id,
    quantity: field.amount.describe('Negative sells.'),
    delivery: field.day.optional().describe('Left out for physical stock.'),
    ...listedContractFields,
  },
  endsOn: ({ delivery }) => delivery,
  breakDown: (trade, context) =>
    withInstrument(context, trade, ['commodity'], (instrument) => {
      const { delivery } = trade;
      const quantity = decimal(trade.quantity);
      const positions = [{ type: 'commodity', instrument, quantity, delivery }] as const;
      if (delivery === undefined) return { positions };
      const notional = { instrument, quantity: quantity.abs() };
      const terms = { assetClass: assetClassOf(instrument), notional, maturity: delivery };
      return derivative(trade, context, terms, positions);
    }),
});
