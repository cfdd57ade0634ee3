import { field } from '@veghe/fields';
import { money, standingAlone, zeroCouponLeg } from '../legs';
import { tradeKind } from '../trade-kind';

export const ratePosition = tradeKind(
  'rate-position',
  'A zero-coupon position from a sensitivity model that the NBM has approved (item 45).',
  {
    fields: {
      currency: field.currency,
      amount: field.amount.describe('Negative is short.'),
      maturity: field.day,
    },
    endsOn: ({ maturity }) => maturity,
    breakDown: ({ currency, amount, maturity }) => ({
      positions: [standingAlone(zeroCouponLeg(money(currency, amount), maturity))],
    }),
  },
);
