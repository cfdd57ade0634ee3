import { field } from '@veghe/fields';
import { decimal } from '@veghe/values';
import { withInstrument } from '../context';
import { tradeKind } from '../trade-kind';

export const underwriting = tradeKind('underwriting', 'A firm commitment to take up an issue.', {
  fields: {
    instrument: field.id,
    quantity: field.positiveAmount,
    placed: field.nonNegativeAmount
      .optional()
      .describe('The part that third parties have formally subscribed or sub-underwritten.'),
    price: field.nonNegativeAmount,
    committedOn: field.day.describe('Working day zero: quantity and price become binding.'),
    settlement: field.day.optional().describe('When it ends. Book what is left as a `security`.'),
  },
  check(checks, { quantity, placed }) {
    if (placed && decimal(placed).gt(quantity)) checks.refuse('placed', 'must not exceed quantity');
    checks.inOrder('committedOn', 'settlement');
  },
  endsOn: ({ settlement }) => settlement,
  breakDown: (trade, context) =>
    withInstrument(context, trade, ['bond', 'equity'], (instrument) => {
      const quantity = decimal(trade.quantity).minus(trade.placed ?? 0);
      const notional = { instrument, quantity, price: decimal(trade.price) };
      const { committedOn } = trade;
      return {
        positions: [{ type: 'holding', through: 'contract', ...notional, committedOn }],
        notional,
        endsOn: instrument.kind === 'bond' ? instrument.maturity : undefined,
      };
    }),
});
