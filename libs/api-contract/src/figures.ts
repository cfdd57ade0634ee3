import { field } from '@veghe/fields';
import { SEVERITIES } from '@veghe/figures';
import { z } from 'zod';
import {
  bankId,
  day,
  dayRange,
  instant,
  journalPosition,
  listOf,
  pageLimit,
  repeated,
  wholeNumber,
} from './common';

const figures = z
  .record(z.string(), z.string())
  .describe('Decimal text by key. A figure that lacks an input is absent, and never zero.');

export const conditionSchema = z
  .object({
    kind: z.string(),
    subject: z.string(),
    severity: z.enum(SEVERITIES),
    message: z.string(),
  })
  .meta({ id: 'Condition' });

const gap = z.object({ figures: listOf(z.string()), message: z.string() });

export const snapshotSchema = z
  .object({
    bank: bankId,
    date: day,
    revision: z.int().describe('From 1. Running figures have revision 0.'),
    journal: journalPosition,
    rulebook: z.string(),
    figures,
    alerts: listOf(conditionSchema),
    gaps: listOf(gap),
    notices: listOf(gap.extend({ kind: z.string(), subject: z.string() })),
  })
  .meta({ id: 'Snapshot' });
export type Snapshot = z.infer<typeof snapshotSchema>;

export const statusSchema = snapshotSchema
  .extend({
    closedThrough: day.optional(),
    awaitingRestatement: dayRange.optional().describe('Closed days that late events reach.'),
  })
  .meta({ id: 'Status' });
export type Status = z.infer<typeof statusSchema>;

export const asOf = field.id
  .optional()
  .describe("As known at an entry's number, or at a time. A time without a zone is Chișinău's.");

export const statusQuery = z.strictObject({
  asOf,
  date: day.optional().describe('By default the latest day with business.'),
});

export const snapshotQuery = z.strictObject({
  asOf,
  revision: wholeNumber(1).optional().describe('By default the latest.'),
});

const range = {
  from: day.optional().describe('By default as far before `to` as one page reaches.'),
  to: day.optional().describe('By default the last closed day.'),
};

export const snapshotsQuery = z.strictObject({ ...range, limit: pageLimit(31, 100) });

export const historyQuery = z.strictObject({
  figure: repeated(field.name).describe(
    'A key, or a family such as `reserves.MDL.*`. Repeat it for several.',
  ),
  ...range,
  limit: pageLimit(92, 400),
});

export const historyPointSchema = z
  .object({ date: day, revision: z.int(), figures })
  .meta({ id: 'HistoryPoint' });
export type HistoryPoint = z.infer<typeof historyPointSchema>;

export const figureChangeSchema = z.object({
  key: z.string(),
  before: z.string().optional(),
  after: z.string().optional(),
  change: z.string().optional().describe('Absent where a gap stands on either side.'),
});

export const revisionSchema = z
  .object({
    revision: z.int(),
    journal: journalPosition,
    rulebook: z.string(),
    closedBy: z.string(),
    closedAt: instant,
    changes: listOf(figureChangeSchema).describe(
      'The figures that differ from the revision before.',
    ),
  })
  .meta({ id: 'Revision' });
export type Revision = z.infer<typeof revisionSchema>;
