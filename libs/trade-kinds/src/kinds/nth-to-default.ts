import { field } from '@veghe/fields';
import { decimal, ONE } from '@veghe/values';
import { z } from 'zod';
import { creditRiskOf, creditSwap, creditSwapFields, protectionOf } from '../credit-terms';
import { tradeKind } from '../trade-kind';

export const nthToDefault = tradeKind(
  'nth-to-default',
  'Protection against the first or a later default in a basket.',
  {
    fields: {
      entities: field.list(field.id).min(2).describe('The names that have not defaulted.'),
      nth: z.int().min(1).describe('Which default among them pays. 1 is first-to-default.'),
      maxPayment: field.positiveAmount.optional().describe('The most that a credit event pays.'),
      earlierDefaultsCovered: field.flag.describe('The bank is protected against those as well.'),
      ...creditSwapFields,
    },
    check(checks, { entities, nth }) {
      checks.distinct('entities', entities);
      if (nth > entities.length) checks.refuse('nth', 'must not exceed the number of entities');
    },
    endsOn: ({ maturity }) => maturity,
    breakDown(trade, context) {
      const { entities, nth, maxPayment } = trade;
      const names = entities.map((entity) => ({ entity, share: ONE }));
      return creditSwap(trade, context, protectionOf(trade, context, 'nth-to-default', names), [
        {
          type: 'basket',
          ...creditRiskOf(trade, context),
          entities,
          nth,
          maxPayment: maxPayment && decimal(maxPayment),
          coversEarlierDefaults: nth === 1 || trade.earlierDefaultsCovered === true,
        },
      ]);
    },
  },
);
