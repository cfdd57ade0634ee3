import { field } from '@veghe/fields';
import { asFuture, derivative, listedContractFields } from '../derivative';
import { couponMonths, interestLeg, money, opposite, unsigned, zeroCouponLeg } from '../legs';
import { tradeKind } from '../trade-kind';

export const rateFuture = tradeKind('rate-future', 'A future on a deposit or a notional bond.', {
  fields: {
    currency: field.currency,
    notional: field.amount.describe('Negative is short.'),
    delivery: field.day,
    maturity: field.day.describe('Of the underlying.'),
    coupon: field.interestRate.optional().describe('Of a notional bond. A deposit has none.'),
    couponMonths,
    ...listedContractFields,
  },
  check: (checks) => checks.inOrder('delivery', 'maturity'),
  endsOn: ({ delivery }) => delivery,
  breakDown(trade, context) {
    const { coupon, delivery } = trade;
    const asset = money(trade.currency, trade.notional);
    return derivative(
      asFuture(trade),
      context,
      { assetClass: 'interest-rate', notional: unsigned(asset), maturity: delivery },
      [
        coupon === undefined
          ? zeroCouponLeg(asset, trade.maturity)
          : interestLeg(context, asset, { ...trade, rate: coupon }),
        zeroCouponLeg(opposite(asset), delivery),
      ],
    );
  },
});
