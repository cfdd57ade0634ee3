import { contractFields, derivative } from '../derivative';
import { exchangeFields, exchangeOf, forwardLegs, notionalOfExchange } from '../legs';
import { tradeKind } from '../trade-kind';

export const fxForward = tradeKind('fx-forward', 'A forward or future on currency or gold.', {
  fields: { ...exchangeFields, ...contractFields },
  check: (checks) => checks.differ('buyCurrency', 'sellCurrency'),
  endsOn: ({ valueDate }) => valueDate,
  breakDown(trade, context) {
    const legs = exchangeOf(trade);
    const maturity = trade.valueDate;
    const terms = { assetClass: 'fx', notional: notionalOfExchange(legs), maturity, legs } as const;
    return derivative(trade, context, terms, forwardLegs(legs, maturity));
  },
});
