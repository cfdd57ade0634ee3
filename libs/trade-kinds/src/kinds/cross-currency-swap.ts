import { field } from '@veghe/fields';
import { contractFields, derivative } from '../derivative';
import { currencyLeg, forwardLegs, money, notionalOfExchange, opposite } from '../legs';
import { sideFields, sideLeg } from '../swap-sides';
import { tradeKind } from '../trade-kind';

export const crossCurrencySwap = tradeKind(
  'cross-currency-swap',
  'Interest in two currencies, whose principals are exchanged at maturity.',
  {
    fields: {
      receiveCurrency: field.currency,
      receiveNotional: field.positiveAmount.describe('Received at maturity.'),
      payCurrency: field.currency,
      payNotional: field.positiveAmount,
      ...sideFields,
      start: field.day.optional().describe('When the principals are exchanged the other way.'),
      ...contractFields,
    },
    check(checks) {
      checks.differ('receiveCurrency', 'payCurrency');
      checks.inOrder('start', 'maturity');
    },
    endsOn: ({ maturity }) => maturity,
    breakDown(trade, context) {
      const { start, maturity } = trade;
      const received = money(trade.receiveCurrency, trade.receiveNotional);
      const paid = money(trade.payCurrency, trade.payNotional, false);
      const isUnstarted = start !== undefined && context.isAhead(start);
      const notional = notionalOfExchange([received, paid]);
      const exchanges = isUnstarted ? 2 : 1;
      return derivative(trade, context, { assetClass: 'fx', notional, maturity, exchanges }, [
        ...(isUnstarted ? forwardLegs([opposite(received), opposite(paid)], start) : []),
        currencyLeg(received),
        currencyLeg(paid),
        sideLeg(trade, context, 'receive', received),
        sideLeg(trade, context, 'pay', paid),
      ]);
    },
  },
);
