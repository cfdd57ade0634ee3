import { field } from '@veghe/fields';
import { decimal, ZERO } from '@veghe/values';
import { z } from 'zod';
import { couponMonths, interestLeg, money, unsigned, zeroCouponLeg } from '../legs';
import { optionFields, optionOn } from '../option-terms';
import { tradeKind } from '../trade-kind';

export const rateOption = tradeKind(
  'rate-option',
  'A caplet, floorlet or swaption. A call gains when rates rise. Book a cap as its caplets.',
  {
    fields: {
      on: z.enum(['deposit', 'swap']).describe('What begins at `expiry`.'),
      currency: field.currency,
      ...optionFields,
      quantity: field.amount.describe('The notional. Negative is written.'),
      strike: field.interestRate,
      maturity: field.day.describe('Of the deposit or swap.'),
      couponMonths,
    },
    check: (checks) => checks.inOrder('expiry', 'maturity'),
    endsOn: ({ expiry }) => expiry,
    breakDown(trade, context) {
      const { currency, maturity, strike } = trade;
      const isSwaption = trade.on === 'swap';
      return optionOn(trade, context, {
        underlying: { type: 'rate', maturity, coupon: isSwaption ? decimal(strike) : ZERO },
        currency,
        assetClass: 'interest-rate',
        notional: unsigned(money(currency, trade.quantity)),
        risks: ['debt'],
        currencies: [currency],
        forward(amount) {
          const borrowing = { currency, amount: amount.neg() };
          return [
            zeroCouponLeg({ currency, amount }, trade.expiry),
            isSwaption
              ? interestLeg(context, borrowing, { ...trade, rate: strike })
              : zeroCouponLeg(borrowing, maturity),
          ];
        },
      });
    },
  },
);
