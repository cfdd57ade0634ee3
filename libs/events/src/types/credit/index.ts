import { type EventTypeDefinitions, field } from '@veghe/fields';
import { RATING_AGENCIES } from '@veghe/rulebook';
import { z } from 'zod';
import { exposure } from './exposure';

export const creditSettings = {
  nominatedAgencies: field
    .list(z.enum(RATING_AGENCIES))
    .optional()
    .describe('Whose ratings set risk weights (111/2018, item 104). All three until it is set.'),
  retailDefaultByFacility: field.flag.describe(
    'A retail exposure defaults alone, not with its debtor (111/2018, item 24).',
  ),
  reconciliationTolerance: field.fraction
    .optional()
    .describe("How far the exposures may differ from the ledger's assets. 1% until it is set."),
};

const MAX_EXTRACT_PARTS = 100_000;

const extractPart = z
  .strictObject({
    extract: field.id.describe('The same in all its parts. A repeated extract needs a new one.'),
    part: z.int().min(1),
    parts: z.int().min(1).max(MAX_EXTRACT_PARTS),
    exposures: z.array(field.id).describe('The ids of live exposures: as many as fit an event.'),
  })
  .refine(({ part, parts }) => part <= parts, { path: ['part'], error: 'must not exceed parts' });

export const creditEvents = {
  'exposure.reported': {
    feed: 'balances',
    opensBook: true,
    data: exposure.describe('An asset or off-balance item, as it stands from this day on.'),
  },
  'extract.listed': {
    feed: 'balances',
    data: extractPart.describe(
      'One part of the list of all live exposures. Once every part has come, the others end.',
    ),
  },
  'extract.completed': {
    feed: 'balances',
    data: z
      .strictObject({})
      .describe(
        "Written by `ingest --complete`: this day's book was complete, so a late extract stops here.",
      ),
  },
} as const satisfies EventTypeDefinitions;
