import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';
import { checkTerms, protectionFields, revaluationDays } from './mitigation';

export const counterpartySettings = {
  counterpartyMethod: z
    .enum(['mark-to-market', 'original-exposure'])
    .optional()
    .describe("How a derivative's exposure is measured. `mark-to-market` if left out."),
  cvaMethod: z
    .enum(['standardised', 'alternative'])
    .optional()
    .describe(
      "`alternative` (103/2020, item 12) needs the original exposure method and the NBM's approval.",
    ),
  cvaMaturityFloor: field.nonNegativeAmount
    .optional()
    .describe('The least effective maturity in the CVA formula, in years. `"1"` if left out.'),
  cvaIndexHedges: field.flag.describe('Index credit default swaps count as CVA hedges.'),
};

const agreement = z.strictObject({
  counterparty: field.id,
  nettingSet: field.id
    .optional()
    .describe("Left out, the terms are those of the counterparty's trades outside netting sets."),
  currency: field.currency.optional().describe('The settlement currency. MDL if left out.'),
  dailyMargin: field.flag.describe('Derivatives are marked to market and margined daily.'),
  revaluationDays,
  standardRepoTerms: field.flag.describe(
    'Repos and securities loans meet 112/2018, item 104(4) to (7).',
  ),
});

const collateral = z
  .strictObject({
    collateral: field.id,
    trade: field.id.optional().describe('The trade that it secures, if that is in no netting set.'),
    counterparty: field.id.optional().describe('With `nettingSet`, in place of `trade`.'),
    nettingSet: field.id.optional(),
    financing: field.flag.describe("It secures the set's repos and loans, not its derivatives."),
    ...protectionFields,
  })
  .superRefine((terms, context) => {
    checkTerms(terms, context);
    const isForTrade = terms.trade !== undefined;
    for (const name of ['counterparty', 'nettingSet'] as const) {
      if (isForTrade === (terms[name] === undefined)) continue;
      const message = isForTrade ? 'must be left out with a trade' : 'is needed without a trade';
      context.addIssue({ code: 'custom', path: [name], message });
    }
  });

export const counterpartyEvents = {
  'agreement.defined': {
    feed: 'reference',
    data: agreement.describe('The settlement and margin terms of trades with a counterparty.'),
  },
  'collateral.reported': {
    feed: 'trades',
    data: collateral.describe(
      'Collateral or a guarantee that the bank holds for a trade or a netting set.',
    ),
  },
} as const satisfies EventTypeDefinitions;
