import { field } from '@veghe/fields';
import { decimal } from '@veghe/values';
import { type Breakdown } from '../breakdown';
import { withInstrument } from '../context';
import { type Security } from '../instruments';
import { tradeKind } from '../trade-kind';

export const security = tradeKind(
  'security',
  'A purchase or sale of bonds, shares or fund units.',
  {
    fields: {
      instrument: field.id,
      quantity: field.amount.describe("Negative sells. A bond's is its face value."),
      price: field.nonNegativeAmount,
      correlationPortfolio: field.flag.describe('A bond that hedges that portfolio (item 64).'),
    },
    endsOn: () => undefined,
    breakDown(trade, context) {
      const { correlationPortfolio: inCorrelationPortfolio } = trade;
      const held = (instrument: Security): Breakdown => {
        const [quantity, price] = [decimal(trade.quantity), decimal(trade.price)];
        const holding = { instrument, quantity, price, inCorrelationPortfolio };
        return {
          positions: [{ type: 'holding', through: 'outright', ...holding }],
          endsOn: instrument.kind === 'bond' ? instrument.maturity : undefined,
        };
      };
      return inCorrelationPortfolio
        ? withInstrument(context, trade, ['bond'], held, ['debt', 'correlation'])
        : withInstrument(context, trade, ['bond', 'equity', 'fund'], held);
    },
  },
);
