import { field } from '@veghe/fields';
import { decimal } from '@veghe/values';
import { z } from 'zod';
import { withInstrument } from '../context';
import { FINANCED, financing, financingFields } from '../financing-terms';
import { money } from '../legs';
import { tradeKind } from '../trade-kind';

export const securitiesLending = tradeKind(
  'securities-lending',
  'A loan of securities or commodities, against cash, other securities or nothing.',
  {
    fields: {
      direction: z.enum(['lend', 'borrow']),
      ...financingFields,
      currency: field.currency.optional().describe('Of the cash collateral.'),
      cash: field.positiveAmount.optional(),
      collateralInstrument: field.id.optional(),
      collateralQuantity: field.positiveAmount.optional(),
    },
    check(checks) {
      checks.together('currency', 'cash');
      checks.together('collateralInstrument', 'collateralQuantity');
    },
    endsOn: ({ maturity }) => maturity,
    breakDown(trade, context) {
      const { currency, cash, collateralInstrument, collateralQuantity } = trade;
      const terms = {
        kind: 'lending',
        isLender: trade.direction === 'lend',
        cash: currency && cash && money(currency, cash),
      } as const;
      if (!collateralInstrument || !collateralQuantity) return financing(trade, context, terms);
      const quantity = decimal(collateralQuantity);
      return withInstrument(
        context,
        { trade: trade.trade, instrument: collateralInstrument },
        FINANCED,
        (instrument) => financing(trade, context, { ...terms, other: { instrument, quantity } }),
        cash ? ['debt'] : [],
      );
    },
  },
);
