import { type EventTypeDefinitions, field } from '@veghe/fields';
import { MDL } from '@veghe/values';
import { z } from 'zod';

export const rateEvents = {
  'fx-rate.published': {
    feed: 'fx-rates',
    data: z
      .strictObject({
        currency: field.currency.refine((code) => code !== MDL, 'MDL has no rate against itself'),
        rate: field.positiveAmount.describe('MDL for `nominal` units. Gold is `XAU`, in grams.'),
        nominal: field.positiveAmount.optional().describe('1 if left out.'),
      })
      .describe("The NBM's official rate."),
  },
  'price.published': {
    feed: 'trades',
    data: z
      .strictObject({
        instrument: field.id,
        price: field.nonNegativeAmount.describe(
          "In the instrument's currency. A bond's is per 100 of face value, with accrued interest.",
        ),
        modifiedDuration: field.nonNegativeAmount
          .optional()
          .describe("A bond's, in years, where prepayment makes its cash flows a poor guide."),
        defaultPrice: field.nonNegativeAmount
          .optional()
          .describe("The least that a bond is worth in default. It caps a long's specific risk."),
        riskFreePrice: field.nonNegativeAmount
          .optional()
          .describe("A bond's price without default risk. It caps a short's specific risk."),
      })
      .describe("An instrument's market price."),
  },
} as const satisfies EventTypeDefinitions;
