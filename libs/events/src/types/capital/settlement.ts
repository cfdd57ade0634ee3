import { field } from '@veghe/fields';
import { z } from 'zod';

export const settlement = z
  .strictObject({
    settlement: field.id,
    direction: z.enum(['buy', 'sell']).describe("The bank's side."),
    currency: field.currency,
    agreedValue: field.nonNegativeAmount.describe('The price agreed for the whole transaction.'),
    marketValue: field.nonNegativeAmount.describe('What the same delivery costs now.'),
    due: field.day.describe('The agreed day of delivery.'),
    settled: field.flag.describe('Ends it.'),
  })
  .describe(
    'A purchase or sale of securities, currency or commodities that neither side has settled. Not for repos or lending.',
  );

export const freeDelivery = z
  .strictObject({
    delivery: field.id,
    counterparty: field.id,
    currency: field.currency,
    amount: field.nonNegativeAmount.describe(
      'What the bank handed over, plus any gain on the transaction since. "0" ends it.',
    ),
    delivered: field.day.describe('The day on which the bank paid or delivered.'),
    due: field.day.describe("The day on which the counterparty's leg is due."),
    crossBorder: field.flag,
  })
  .describe('The bank has paid or delivered, and the counterparty has not.');
