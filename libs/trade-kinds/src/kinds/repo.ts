import { field } from '@veghe/fields';
import { z } from 'zod';
import { financing, financingFields } from '../financing-terms';
import { money } from '../legs';
import { tradeKind } from '../trade-kind';

export const repo = tradeKind('repo', 'A repurchase agreement on securities or commodities.', {
  fields: {
    direction: z.enum(['repo', 'reverse']).describe('In a `repo` the bank receives the cash.'),
    ...financingFields,
    currency: field.currency,
    cash: field.positiveAmount,
  },
  endsOn: ({ maturity }) => maturity,
  breakDown: (trade, context) =>
    financing(trade, context, {
      kind: 'repo',
      isLender: trade.direction === 'repo',
      cash: money(trade.currency, trade.cash),
    }),
});
