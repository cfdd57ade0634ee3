import { field } from '@veghe/fields';
import { z } from 'zod';
import { longTermRatings, shortTermRatings } from './ratings';

const property = z.strictObject({
  kind: z.enum(['residential', 'commercial']),
  value: field.nonNegativeAmount.describe(
    "Its market value in the exposure's currency. Of a shared property, this exposure's share.",
  ),
  pledged: field.nonNegativeAmount.optional().describe('The mortgage amount, if lower (item 67).'),
  country: field.country.optional().describe('Where it stands. Moldova if left out.'),
  ineligible: field.flag.describe('It fails a condition of items 69 to 72.'),
});

const distressed = z.strictObject({
  on: field.day.describe('The day of the latest measure.'),
  graceUntil: field.day.optional().describe('The end of its grace period.'),
});

const basket = z
  .strictObject({
    counterparties: field.list(field.id),
    nth: z.int().min(1).describe('Which default triggers the payment.'),
  })
  .refine(({ counterparties, nth }) => nth <= counterparties.length, {
    path: ['nth'],
    error: 'must not exceed the number of counterparties in the basket',
  });

/** The fields of an exposure that only Regulation 111/2018 reads. */
export const weightingFields = {
  property: property.optional().describe('The property on which it is secured.'),
  start: field.day.optional().describe('When it began, for its original maturity.'),
  step: field.creditQualityStep.optional().describe("The issue's own credit quality step."),
  ratings: longTermRatings,
  shortTermStep: field.creditQualityStep.optional().describe('The step of a short-term rating.'),
  shortTermRatings,
  subordinated: field.flag.describe("It ranks below the counterparty's senior unsecured debt."),
  foreignFunded: field.flag.describe(
    'The bank does not fund it in its own currency (111/2018, item 4).',
  ),
  tradeFinance: field.flag.describe('Self-liquidating trade finance (111/2018, item 58).'),
  preferredCreditor: field.flag.describe(
    "A share in a development bank's loan (111/2018, item 115).",
  ),
  notRetail: field.flag.describe('It is not one of many similar exposures (111/2018, item 61(2)).'),
  highRisk: field.flag.describe('It carries particularly high risk (111/2018, items 76 to 79).'),
  unlikelyToPay: field.flag.describe('The bank does not expect full payment (111/2018, item 25).'),
  distressed: distressed.optional().describe('A distressed restructuring (111/2018, item 28).'),
  specialItem: z
    .enum(['securitisation', 'in-collection', 'bullion', 'lease-residual'])
    .optional()
    .describe('An item with a weight of its own: 111/2018, items 80, 89, 91 and 94(3).'),
  basket: basket
    .optional()
    .describe('The bank has sold nth-to-default protection (111/2018, item 93).'),
  ownFundsItem: field.flag.describe(
    'It is also sent as an own-funds deduction or a capital holding, and is deducted or weighted there.',
  ),
};
