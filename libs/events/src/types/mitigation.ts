import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';
import { longTermRatings, shortTermRatings } from './credit/ratings';

export const mitigationSettings = {
  collateralMethod: z
    .enum(['simple', 'comprehensive'])
    .optional()
    .describe('How financial collateral counts (112/2018, item 74). `simple` if left out.'),
};

const CREDIT_DERIVATIVES = [
  'credit-default-swap',
  'total-return-swap',
  'credit-linked-note',
] as const;

const kind = z
  .enum([
    'cash',
    'cash-instrument',
    'security',
    'equity',
    'fund',
    'gold',
    'netting',
    'third-party-deposit',
    'repurchasable-instrument',
    'guarantee',
    ...CREDIT_DERIVATIVES,
    'other',
  ])
  .describe(
    '`cash` is held by the bank itself, `security` is debt, `netting` is a deposit under an on-balance netting agreement, and `other` is never eligible.',
  );

const WORKING_DAYS_IN_A_YEAR = 260;

export const revaluationDays = z
  .int()
  .min(1)
  .max(WORKING_DAYS_IN_A_YEAR)
  .optional()
  .describe('Working days between revaluations. Left out, the bank revalues daily.');

/** What protection for a loan and for a trade have in common. */
export const protectionFields = {
  kind,
  currency: field.currency,
  amount: field.nonNegativeAmount.describe(
    'The market value, or the sum that the provider has undertaken to pay. `"0"` ends it.',
  ),
  provider: field.id
    .optional()
    .describe(
      'The counterparty that issued, guarantees or holds it, or pledges a cash instrument.',
    ),
  maturity: field.day
    .optional()
    .describe('The first day on which it can end. Left out, it lasts as long as the exposure.'),
  start: field.day
    .optional()
    .describe('The day it began. Left out, the day on which it was first reported.'),
  securityMaturity: field.day
    .optional()
    .describe("A debt security's own maturity, where that is not `maturity`."),
  step: field.creditQualityStep
    .optional()
    .describe("The step of a debt security's own rating. Left out, its issuer's counts."),
  ratings: longTermRatings,
  shortTermStep: field.creditQualityStep.optional().describe('The step of its short-term rating.'),
  shortTermRatings,
  seniorBankDebt: field.flag.describe("A bank's unrated debt that meets 112/2018, item 28."),
  mainIndex: field.flag.describe('A share or convertible bond that is in a main index.'),
  listed: field.flag.describe(
    'A share traded on a recognised exchange, or a fund unit with a daily public price.',
  ),
  fundHaircut: field.fraction
    .optional()
    .describe("The mean 10-day haircut of a fund's assets. Left out, the highest in the tables."),
  eligibleShare: field.fraction
    .optional()
    .describe('The share of a fund that its mandate keeps in eligible assets. Left out, all.'),
  revaluationDays,
  counterGuarantor: field.id.optional().describe('The public body that backs the guarantor.'),
  noRestructuring: field.flag.describe('Restructuring is not among the credit events.'),
  graceDays: z
    .int()
    .min(0)
    .max(366)
    .optional()
    .describe("The loan's grace period, if the derivative can end before that has run out."),
  conditionsUnmet: field.flag.describe(
    'A legal or operational condition of 112/2018 is not met. Left out, the bank asserts them all.',
  ),
};

interface Dated {
  readonly kind: string;
  readonly start?: string;
  readonly maturity?: string;
}

const FOR_KINDS: Readonly<Record<string, readonly string[]>> = {
  securityMaturity: ['security'],
  step: ['security'],
  ratings: ['security'],
  shortTermStep: ['security'],
  shortTermRatings: ['security'],
  seniorBankDebt: ['security'],
  mainIndex: ['equity'],
  listed: ['equity', 'fund'],
  fundHaircut: ['fund'],
  eligibleShare: ['fund'],
  counterGuarantor: ['guarantee'],
  noRestructuring: CREDIT_DERIVATIVES,
  graceDays: CREDIT_DERIVATIVES,
  nthToDefault: CREDIT_DERIVATIVES,
  earlierDefaultsCovered: CREDIT_DERIVATIVES,
};

/** A field that its kind would ignore is usually a wrong kind. A table's `false` says nothing. */
export function checkTerms(terms: Dated, context: z.RefinementCtx): void {
  const refuse = (path: string, message: string): void => {
    context.addIssue({ code: 'custom', path: [path], message });
  };
  for (const [name, value] of Object.entries(terms)) {
    const kinds = FOR_KINDS[name];
    if (kinds === undefined || value === false || kinds.includes(terms.kind)) continue;
    refuse(name, `is only for the kind ${kinds.map((kind) => `"${kind}"`).join(' or ')}`);
  }
  if (terms.start !== undefined && terms.maturity !== undefined && terms.start >= terms.maturity) {
    refuse('start', 'must be before the maturity');
  }
}

const protection = z
  .strictObject({
    protection: field.id,
    exposure: field.id,
    otherExposures: field
      .list(field.id)
      .optional()
      .describe('Further exposures that it covers, in this order, with what `exposure` leaves.'),
    ...protectionFields,
    dailyMargin: field.flag.describe('The bank may call for margin daily, as in margin lending.'),
    nthToDefault: z
      .int()
      .min(1)
      .optional()
      .describe('Its exposures are a basket, and this default among them triggers the payment.'),
    earlierDefaultsCovered: field.flag.describe(
      'The defaults before the nth are protected too, or have happened.',
    ),
  })
  .superRefine((terms, context) => {
    checkTerms(terms, context);
    const exposures = [terms.exposure, ...(terms.otherExposures ?? [])];
    if (new Set(exposures).size < exposures.length) {
      context.addIssue({
        code: 'custom',
        path: ['otherExposures'],
        message: 'names an exposure twice',
      });
    }
    if ((terms.nthToDefault ?? 1) > exposures.length) {
      context.addIssue({
        code: 'custom',
        path: ['nthToDefault'],
        message: 'is more than the exposures in the basket',
      });
    }
  });

export const mitigationEvents = {
  'protection.reported': {
    feed: 'balances',
    data: protection.describe('Collateral, a guarantee or a credit derivative for an exposure.'),
  },
} as const satisfies EventTypeDefinitions;
