import { field } from '@veghe/fields';
import { CAUSES } from '@veghe/replay';
import { z } from 'zod';
import { bankId, day, listOf, pageLimit, queryFlag, wholeNumber } from './common';
import { asOf, conditionSchema, figureChangeSchema, statusSchema } from './figures';

const text = z.string();
const revision = wholeNumber(1).optional().describe('By default the latest.');
const events = z
  .array(z.unknown())
  .optional()
  .describe('Hypothetical events, as `POST /events` takes them.');

export const explainQuery = z.strictObject({
  key: field.name,
  date: day,
  revision,
  asOf,
  part: field.name.optional().describe("A part's place, such as `2.1`, from an earlier answer."),
  depth: wholeNumber(0, 3)
    .optional()
    .describe('How many levels of parts come with their workings.'),
  offset: wholeNumber(0).optional(),
  limit: pageLimit(10, 100),
  language: z.enum(['en', 'ro']).optional().describe("Of the figures' labels."),
});

const partSchema = z.object({
  part: text,
  key: text,
  label: text,
  date: day,
  unit: text,
  value: text.optional(),
  gaps: listOf(text),
});

export const explanationSchema = partSchema
  .extend({
    bank: bankId,
    revision: z.int(),
    known: z.int().describe('The last journal entry that was known.'),
    offset: z.int(),
    storedValue: text
      .optional()
      .describe('What the snapshot holds, if an earlier release calculated otherwise.'),
    formula: text,
    rules: listOf(
      z.object({
        citation: text,
        id: text.optional(),
        value: text.optional(),
        mark: text.optional(),
      }),
    ),
    events: listOf(z.object({ seq: z.int(), id: text, type: text, date: day, data: z.unknown() })),
    eventCount: z.int(),
    parts: listOf(partSchema).describe(
      'With `depth`, each also has a formula, rules, events and parts.',
    ),
    partCount: z.int(),
  })
  .meta({ id: 'Explanation' });
export type Explanation = z.infer<typeof explanationSchema>;

const alertMoves = { raised: listOf(conditionSchema), cleared: listOf(conditionSchema) };
const side = z.object({ date: day, revision: z.int(), known: z.int() });

export const diffQuery = z.strictObject({
  from: day,
  fromRevision: revision,
  to: day,
  toRevision: revision,
});

export const diffSchema = z
  .object({
    bank: bankId,
    before: side,
    after: side,
    changes: listOf(
      figureChangeSchema.extend({
        causes: z.record(z.enum(CAUSES), text).optional().describe('They sum to `change`.'),
        inseparable: listOf(z.enum(CAUSES)).optional().describe('Counted with the next cause.'),
      }),
    ),
    ...alertMoves,
  })
  .meta({ id: 'Diff' });
export type Diff = z.infer<typeof diffSchema>;

export const whatIfRequest = z.strictObject({
  events,
  shocks: z
    .record(field.id, field.id)
    .optional()
    .describe('Such as `{"leu": "-20%", "bonds": "-5%", "deposits": "-10%"}`.'),
  date: day.optional(),
});
export type WhatIfRequest = z.infer<typeof whatIfRequest>;

export const whatIfSchema = statusSchema
  .extend({ changes: listOf(figureChangeSchema), ...alertMoves, assumptions: listOf(text) })
  .meta({ id: 'WhatIf' });
export type WhatIf = z.infer<typeof whatIfSchema>;

export const headroomQuery = z.strictObject({
  what: field.id.describe("An instrument's id, or a currency."),
  date: day.optional(),
  price: field.id.optional(),
  sell: queryFlag,
  critical: queryFlag.describe('Go past warnings, up to the first breach.'),
});

export const headroomSchema = z
  .object({
    bank: bankId,
    date: day,
    what: text,
    side: z.enum(['purchase', 'sale']),
    quantity: text.optional().describe('Absent where no limit stops the trade.'),
    unit: text,
    limits: listOf(conditionSchema).describe('What one unit more raises.'),
    event: z.unknown().optional(),
    standing: listOf(conditionSchema),
    caveats: listOf(text),
  })
  .meta({ id: 'Headroom' });
export type Headroom = z.infer<typeof headroomSchema>;

export const backtestRequest = z.strictObject({
  from: day,
  to: day,
  set: z
    .record(field.id, field.name)
    .optional()
    .describe('Policy fields, settings and rule ids, with values as text.'),
  events,
  figures: z.array(field.name).max(50).optional().describe('The keys to give for each day.'),
});
export type BacktestRequest = z.infer<typeof backtestRequest>;

const values = z.record(text, text.optional());

const outcome = z
  .object({
    daysInBreach: z.record(text, z.int()),
    daysUnknown: z.record(text, z.int()).describe('Days on which a gap hides such a breach.'),
    fines: text.optional(),
    lowestSurplus: z.object({ date: day, amount: text }).optional(),
    idleReserves: values,
    daysWithGaps: z.int(),
    warnings: listOf(
      z.object({
        warning: text,
        breach: text,
        breaches: z.int(),
        flagged: z.int(),
        daysAhead: listOf(z.int()),
        falseWarnings: z.int(),
        undecided: z.int(),
      }),
    ),
  })
  .meta({ id: 'Outcome' });

export const comparisonSchema = z
  .object({
    actual: outcome,
    tested: outcome,
    figures: listOf(text),
    days: listOf(z.object({ date: day, actual: values, tested: values })),
  })
  .meta({ id: 'Comparison' });
export type Comparison = z.infer<typeof comparisonSchema>;
