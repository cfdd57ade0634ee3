import { field } from '@veghe/fields';
import { decimal } from '@veghe/values';
import { withInstrument } from '../context';
import { tradeKind } from '../trade-kind';

export const security = tradeKind(
  'security',
  'A purchase or sale of bonds, shares or fund units.',
  {
    fields: {
      instrument: field.id,
      quantity: field.amount.describe("Negative sells. A bond's is its face value."),
      price: field.nonNegativeAmount,
    },
    endsOn: () => undefined,
    breakDown: (trade, context) =>
      withInstrument(context, trade, ['bond', 'equity', 'fund'], (instrument) => {
        const [quantity, price] = [decimal(trade.quantity), decimal(trade.price)];
        return {
          positions: [{ type: 'holding', through: 'outright', instrument, quantity, price }],
          endsOn: instrument.kind === 'bond' ? instrument.maturity : undefined,
        };
      }),
  },
);
