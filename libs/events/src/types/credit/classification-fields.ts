import { field } from '@veghe/fields';
import { ASSET_CATEGORIES } from '@veghe/rulebook';
import { z } from 'zod';

export const category = z.enum(ASSET_CATEGORIES);

const months = z.int().min(0).max(1200);

const rescheduled = z.strictObject({
  kind: z.enum(['prolonged', 'renegotiated']),
  on: field.day.describe('The day of the latest agreement.'),
  priorCategory: category.describe('Its category on that day.'),
  irregular: field.flag.describe('The payments that item 30 asks for have not been kept up.'),
  repeated: field.flag.describe('Prolonged twice or more because of an unstable situation.'),
  revolving: field.flag.describe(
    'A credit card, a payment-system reserve or a paid-up credit line: only item 19 applies.',
  ),
});

const smallLoan = z.strictObject({
  kind: z.enum(['unsecured', 'guaranteed']).describe('The scale of item 33, or of item 33¹.'),
  infrequent: field.flag.describe('Payments fall due less often than monthly (item 33(2)).'),
  weakProcedures: field.flag.describe('The bank found substantial shortcomings (item 34).'),
});

const interest = z.strictObject({
  months: months.optional().describe('Months between interest payments.'),
  graceMonths: months.optional().describe('Months of grace for interest.'),
  exemption: z.enum(['seasonal', 'investment', 'government', 'international-funds']).optional(),
});

const repossessed = z.strictObject({
  kind: z.enum(['movable', 'real-estate']),
  on: field.day.describe('The day on which it entered the books.'),
  extendedUntil: field.day.optional().describe('The last day of a prolonged period for its sale.'),
  ownerInsolvent: field.flag,
});

const finding = z.enum([
  'litigation',
  'demand-unmet',
  'relapsed',
  'called-commitment',
  'unhedged-currency',
  'no-credit-history',
  'weak-surety',
]);

/** The fields of an exposure that only Regulation 231/2011 reads. */
export const classificationFields = {
  category: category.optional().describe("The bank's own category. Rules can only worsen it."),
  cover: field.nonNegativeAmount
    .optional()
    .describe('Cover that lowers the classified amount (231/2011, item 8), in its currency.'),
  unclassified: z
    .enum(['not-held-to-maturity', 'cancellable', 'cash-covered', 'budget', 'out-of-scope'])
    .optional()
    .describe('Why it is not classified (231/2011, items 1 and 12(d)).'),
  riskCountry: field.country
    .optional()
    .describe('A further country whose conditions can affect repayment (231/2011, item 22).'),
  rescheduled: rescheduled
    .optional()
    .describe('It was prolonged or renegotiated (231/2011, item 30).'),
  smallLoan: smallLoan
    .optional()
    .describe('It is a small loan with a scale of its own (231/2011).'),
  interest: interest.optional().describe('How often interest falls due (231/2011, item 39(2)).'),
  repossessed: repossessed
    .optional()
    .describe('It is an asset taken in settlement of a debt (231/2011, items 40 and 40¹).'),
  findings: field
    .list(finding)
    .optional()
    .describe(
      'What the bank has found: 231/2011, items 16(e), 31, 32, 36, 39(1), 39(3) and 39(4), in the order of the values.',
    ),
};
