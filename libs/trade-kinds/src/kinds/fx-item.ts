import { field } from '@veghe/fields';
import { MDL } from '@veghe/values';
import { z } from 'zod';
import { currencyLeg, money } from '../legs';
import { tradeKind } from '../trade-kind';

export const fxItem = tradeKind('fx-item', 'A part of the FX position that no ledger shows.', {
  fields: {
    reason: z
      .enum(['guarantee', 'hedged-flow'])
      .describe(
        'An irrevocable guarantee that will be called and not recovered (item 113(c)), or future income or expense that is fully hedged (item 115).',
      ),
    currency: field.currency.refine((code) => code !== MDL, 'must be a foreign currency'),
    amount: field.amount.describe('Negative is to be paid.'),
    maturity: field.day.optional(),
  },
  endsOn: ({ maturity }) => maturity,
  breakDown: ({ currency, amount }) => ({ positions: [currencyLeg(money(currency, amount))] }),
});
