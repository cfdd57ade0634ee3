import { field } from '@veghe/fields';
import { contractFields, derivative } from '../derivative';
import { direction, money, opposite, unsigned, zeroCouponLeg } from '../legs';
import { tradeKind } from '../trade-kind';

export const fra = tradeKind('fra', 'A forward rate agreement. A sold one receives fixed.', {
  fields: {
    currency: field.currency,
    notional: field.positiveAmount,
    direction,
    settlement: field.day,
    maturity: field.day.describe("The end of the contract's period."),
    ...contractFields,
  },
  check: (checks) => checks.inOrder('settlement', 'maturity'),
  endsOn: ({ settlement }) => settlement,
  breakDown(trade, context) {
    const deposit = money(trade.currency, trade.notional, trade.direction === 'receive-fixed');
    return derivative(
      trade,
      context,
      { assetClass: 'interest-rate', notional: unsigned(deposit), maturity: trade.settlement },
      [zeroCouponLeg(deposit, trade.maturity), zeroCouponLeg(opposite(deposit), trade.settlement)],
    );
  },
});
