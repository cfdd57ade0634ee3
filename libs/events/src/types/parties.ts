import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';

export const partyEvents = {
  'country.rated': {
    feed: 'reference',
    data: z
      .strictObject({
        country: field.country,
        step: field.creditQualityStep.optional().describe('Left out, the country is unrated.'),
        equivalent: field.flag.describe("Its banking supervision is equivalent to Moldova's."),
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
        sme: field.flag,
        group: field.id.optional().describe('Its group of connected clients.'),
        intragroup: field.flag.describe("It belongs to the bank's own group."),
        highRisk: field.flag,
      })
      .describe('A borrower, issuer, guarantor or party to a trade.'),
  },
} as const satisfies EventTypeDefinitions;
