import { type EventTypeDefinitions, field } from '@veghe/fields';
import { RESERVE_REGIMES } from '@veghe/rulebook';
import { z } from 'zod';

/** A half-month may be as short as this. */
const MAX_TOP_UP_DAYS = 13;

export const reserveSettings = {
  otherConvertibleInto: z
    .enum(['USD', 'EUR'])
    .optional()
    .describe('The reserve base that takes convertible currencies other than USD and EUR.'),
  convertibleCurrencies: field
    .list(field.currency)
    .optional()
    .describe('The freely convertible currencies. USD and EUR always are.'),
  licenceWithdrawn: field.flag.describe('Ends the reserve requirement and its remuneration.'),
  reserveRegime: z
    .enum(['by-date', ...RESERVE_REGIMES])
    .optional()
    .describe('Forces one regulation on required reserves onto every day, as a backtest may.'),
  blockedReserveAccount: z
    .enum(['none', 'deficits', 'prudential'])
    .optional()
    .describe(
      'Before 2018: why the NBM has moved the MDL reserve from the Loro to a blocked account.',
    ),
};

export const reservePolicy = {
  reserveRatioMdl: field.fraction
    .optional()
    .describe('For MDL and non-convertible currencies. It counts from the next period to begin.'),
  reserveRatioFx: field.fraction
    .optional()
    .describe('For convertible currencies. It counts from the next period to begin.'),
  baseRate: field.interestRate.optional().describe('The monetary policy rate, which sets fines.'),
  remunerationRateMdl: field.interestRate.optional().describe('Paid on the reserve in MDL.'),
  remunerationRateFx: field.interestRate.optional().describe('Paid on reserves in USD and EUR.'),
  repoRate: field.interestRate
    .optional()
    .describe('Regulation 5/08 only: the two-month repo rate, which sets fines.'),
  reserveFineMargin: field.fraction
    .optional()
    .describe('Regulation 5/08 only: the share of a deficit that each day adds to the fine.'),
  reserveUnremuneratedShare: field.fraction
    .optional()
    .describe('Regulation 5/08 only: the share of the base on which the NBM pays nothing.'),
  reserveTopUpDays: z
    .int()
    .min(1)
    .max(MAX_TOP_UP_DAYS)
    .optional()
    .describe('Regulation 5/08 only: days after a half-month in which to fill a blocked account.'),
};

export const reserveEvents = {
  'reserve-exemption.defined': {
    feed: 'reference',
    data: z
      .strictObject({
        share: field.fraction.describe(
          'The share of the requirement that is waived: "1" is all of it, and "0" ends the exemption.',
        ),
        currency: z.enum(['MDL', 'USD', 'EUR']).optional().describe('All three if left out.'),
        until: field.day.optional().describe('Its last day, if the decision names one.'),
        decision: field.name.optional().describe("The number and date of the NBM's decision."),
      })
      .describe('The NBM exempts the bank from required reserves, in whole or in part.'),
  },
} as const satisfies EventTypeDefinitions;
