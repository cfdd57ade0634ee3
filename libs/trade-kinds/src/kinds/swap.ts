import { field } from '@veghe/fields';
import { contractFields, derivative } from '../derivative';
import { months } from '../instruments';
import {
  couponMonths,
  direction,
  interestLeg,
  money,
  opposite,
  referenceRate,
  unsigned,
} from '../legs';
import { tradeKind } from '../trade-kind';

export const swap = tradeKind('swap', 'An interest-rate swap, fixed against floating.', {
  fields: {
    currency: field.currency,
    notional: field.positiveAmount,
    direction,
    fixedRate: field.interestRate,
    maturity: field.day,
    nextReset: field.day,
    resetMonths: months,
    couponMonths,
    floatingRate: field.interestRate.optional().describe('As last set. `fixedRate` if left out.'),
    referenceRate,
    ...contractFields,
  },
  endsOn: ({ maturity }) => maturity,
  breakDown(trade, context) {
    const { maturity, fixedRate, floatingRate = fixedRate } = trade;
    const fixed = money(trade.currency, trade.notional, trade.direction === 'receive-fixed');
    const terms = { assetClass: 'interest-rate', notional: unsigned(fixed), maturity } as const;
    return derivative(trade, context, terms, [
      interestLeg(context, fixed, { rate: fixedRate, maturity, couponMonths: trade.couponMonths }),
      interestLeg(context, opposite(fixed), { ...trade, rate: floatingRate }),
    ]);
  },
});
