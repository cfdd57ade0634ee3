import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';
import { category } from './credit/classification-fields';
import { longTermRatings } from './credit/ratings';

const leverage = z.strictObject({
  debts: field.nonNegativeAmount,
  equity: field.amount,
  collateral: field.nonNegativeAmount
    .optional()
    .describe("The debtor's own pledged assets that item 35¹(b) counts."),
});

export const partyEvents = {
  'country.rated': {
    feed: 'reference',
    data: z
      .strictObject({
        country: field.country,
        step: field.creditQualityStep.optional().describe('Left out, the country is unrated.'),
        equivalent: field.flag.describe("Its banking supervision is equivalent to Moldova's."),
        ratings: longTermRatings,
        exportPremium: z
          .literal([0, 1, 2, 3, 4, 5, 6, 7])
          .optional()
          .describe("An export credit agency's score, used if unrated (111/2018, item 103)."),
        domestic: z
          .strictObject({ currency: field.currency, weight: field.fraction })
          .optional()
          .describe(
            "Its supervisor's weight for its government, in its currency (111/2018, item 33).",
          ),
        mortgageWeight: field.positiveAmount
          .optional()
          .describe('Its weight for mortgages, as `"1.5"`, if above 100% (111/2018, item 68).'),
        category: category
          .optional()
          .describe("The bank's own view, if unrated (231/2011, item 24)."),
        oecd: z.boolean().optional().describe("Corrects the rulebook's list of OECD members."),
      })
      .describe("The credit quality of a country's central government."),
  },
  'counterparty.defined': {
    feed: 'reference',
    data: z
      .strictObject({
        counterparty: field.id,
        name: field.name.optional(),
        kind: z.enum([
          'central-government',
          'central-bank',
          'regional-government',
          'public-sector',
          'development-bank',
          'international-organisation',
          'bank',
          'corporate',
          'individual',
          'fund',
          'qualifying-ccp',
        ]),
        country: field.country,
        step: field.creditQualityStep.optional(),
        sme: field.flag.describe('A small or medium enterprise, by its turnover.'),
        group: field.id.optional().describe('Its group of connected clients.'),
        intragroup: field.flag.describe(
          "The NBM has approved 0% for it, as part of the bank's group in Moldova.",
        ),
        highRisk: field.flag.describe(
          'Claims on it carry particularly high risk (111/2018, item 76).',
        ),
        ratings: longTermRatings,
        ratingCurrency: field.currency
          .optional()
          .describe(
            'Its national currency, if its ratings hold for that alone (111/2018, item 114).',
          ),
        groupStep: field.creditQualityStep
          .optional()
          .describe("Its group's credit quality step (112/2018, items 35 and 36)."),
        zeroWeighted: field.flag.describe('A development bank that 111/2018, item 46 names.'),
        treatedAsGovernment: field.flag.describe(
          'A Moldovan public-sector entity that the NBM treats so (111/2018, item 42).',
        ),
        coreMarketParticipant: field.flag.describe('In the sense of 112/2018, item 105.'),
        unlikelyToPay: field.flag.describe(
          'The bank does not expect full payment (111/2018, item 25).',
        ),
        insolvent: field.flag.describe(
          'Insolvency proceedings have begun: doubtful, and in default.',
        ),
        owedToAffiliates: field.nonNegativeAmount
          .optional()
          .describe(
            "MDL that it owes the bank's parent and subsidiaries, for the retail and SME limits.",
          ),
        leverage: leverage
          .optional()
          .describe('From its balance sheet, in MDL (231/2011, items 35 and 35¹).'),
      })
      .describe('A borrower, issuer, guarantor or party to a trade.'),
  },
} as const satisfies EventTypeDefinitions;
