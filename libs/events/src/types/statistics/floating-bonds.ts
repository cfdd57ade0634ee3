import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';

const LONGEST_BILL_DAYS = 366;

export const floatingBondEvents = {
  'floating-rate.published': {
    feed: 'reference',
    data: z
      .strictObject({
        instrument: field.id,
        from: field.day.describe('The first day of the coupon period.'),
        variableRate: field.interestRate
          .optional()
          .describe('Without the margin. Left out, the auctions count again.'),
      })
      .describe(
        'The rate that the Ministry of Finance announced. It prevails over the calculated one.',
      ),
  },
  'bill-auction.published': {
    feed: 'reference',
    data: z
      .strictObject({
        days: z.int().min(1).max(LONGEST_BILL_DAYS).describe("The bills' term."),
        rate: field.interestRate.describe("The auction's weighted average rate."),
        volume: field.nonNegativeAmount.describe('The face value sold, in MDL. "0" sets no rate.'),
      })
      .describe(
        "A treasury bill auction, dated on its day. It replaces that day's for the same term.",
      ),
  },
} as const satisfies EventTypeDefinitions;
