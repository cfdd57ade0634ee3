import { field } from '@veghe/fields';
import { contractFields, derivative } from '../derivative';
import { exchangeFields, exchangeOf, forwardLegs, money, notionalOfExchange } from '../legs';
import { tradeKind } from '../trade-kind';

export const fxSwap = tradeKind(
  'fx-swap',
  'Two opposite exchanges. `buyCurrency` is bought on `valueDate`, and sold on `nearDate`.',
  {
    fields: {
      ...exchangeFields,
      nearDate: field.day,
      nearSellAmount: field.positiveAmount.describe('Of `buyCurrency`, paid on `nearDate`.'),
      nearBuyAmount: field.positiveAmount.describe('Of `sellCurrency`, received on `nearDate`.'),
      ...contractFields,
    },
    check(checks) {
      checks.differ('buyCurrency', 'sellCurrency');
      checks.inOrder('nearDate', 'valueDate');
    },
    endsOn: ({ valueDate }) => valueDate,
    breakDown(trade, context) {
      const far = exchangeOf(trade);
      const isUnstarted = context.isAhead(trade.nearDate);
      const near = isUnstarted
        ? [
            money(trade.sellCurrency, trade.nearBuyAmount),
            money(trade.buyCurrency, trade.nearSellAmount, false),
          ]
        : [];
      return derivative(
        trade,
        context,
        {
          assetClass: 'fx',
          notional: notionalOfExchange(far),
          maturity: trade.valueDate,
          exchanges: isUnstarted ? 2 : 1,
          legs: [...near, ...far],
        },
        [...forwardLegs(near, trade.nearDate), ...forwardLegs(far, trade.valueDate)],
      );
    },
  },
);
