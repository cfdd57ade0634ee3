import { field } from '@veghe/fields';
import { nettingSet } from '../derivative';
import { currencyLeg, exchangeFields, exchangeOf } from '../legs';
import { tradeKind } from '../trade-kind';

export const fxSpot = tradeKind('fx-spot', 'An unsettled spot deal in currency or gold.', {
  fields: { counterparty: field.id, ...exchangeFields, nettingSet },
  check: (checks) => checks.differ('buyCurrency', 'sellCurrency'),
  endsOn: ({ valueDate }) => valueDate,
  breakDown: (trade) => ({ positions: exchangeOf(trade).map(currencyLeg) }),
});
