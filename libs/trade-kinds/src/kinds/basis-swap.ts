import { field } from '@veghe/fields';
import { contractFields, derivative } from '../derivative';
import { money, opposite } from '../legs';
import { sideFields, sideLeg } from '../swap-sides';
import { tradeKind } from '../trade-kind';

export const basisSwap = tradeKind('basis-swap', 'Two floating rates in one currency.', {
  fields: {
    currency: field.currency,
    notional: field.positiveAmount,
    ...sideFields,
    receiveNextReset: field.day,
    payNextReset: field.day,
    ...contractFields,
  },
  endsOn: ({ maturity }) => maturity,
  breakDown(trade, context) {
    const notional = money(trade.currency, trade.notional);
    return derivative(
      trade,
      context,
      { assetClass: 'interest-rate', notional, maturity: trade.maturity },
      [
        sideLeg(trade, context, 'receive', notional),
        sideLeg(trade, context, 'pay', opposite(notional)),
      ],
    );
  },
});
