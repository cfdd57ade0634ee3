import { field } from '@veghe/fields';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  type Delimiter,
  DELIMITERS,
  ENCODINGS,
} from '@veghe/file-forms';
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

const notes = listOf(z.string()).optional().describe('What was inferred or left out of a file.');

export const receiptSchema = z
  .object({
    bank: bankId,
    appended: z.int(),
    duplicates: z.int(),
    closed: listOf(day).describe('Days that got their first snapshot.'),
    restated: listOf(day).describe('Days that got a new revision.'),
    journal: journalPosition,
    awaitingRestatement: dayRange.optional(),
    notes,
  })
  .meta({ id: 'Receipt' });
export type Receipt = z.infer<typeof receiptSchema>;

/** With status 202, in a cluster: Kafka holds the events, and the engine has yet to apply them. */
export const queuedSchema = z
  .object({ bank: bankId, queued: z.int(), notes })
  .meta({ id: 'Queued' });
export type Queued = z.infer<typeof queuedSchema>;

/** The flags of `veghe ingest`. Each is needed only where the file itself does not settle it. */
export const uploadQuery = z.strictObject({
  name: field.id.default('upload').describe("The file's name, for messages."),
  type: field.id.optional().describe("The event type of a table's rows."),
  date: day.optional().describe('The date of rows that have none.'),
  sheet: field.name.optional(),
  encoding: z.enum(ENCODINGS).optional(),
  delimiter: z.enum(Object.keys(DELIMITERS) as Delimiter[]).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  ignore: repeated(field.name).optional().describe('A column to leave out. Repeat it for several.'),
  mapping: z
    .string()
    .regex(/^[\w-]{1,64}$/, 'must be 1 to 64 letters, digits, dashes or underscores')
    .optional()
    .describe('The NAME of mappings/NAME.json in the data folder.'),
});

export const closeSchema = z.strictObject({ date: day.describe('The last day to close.') });

export const entriesQuery = z.strictObject({
  after: wholeNumber(0).default(0).describe('The last `seq` that the reader has.'),
  limit: pageLimit(100, 1000),
});

export const entrySchema = journalPosition
  .extend({
    actor: z.string().describe('Who handed the event in.'),
    receivedAt: instant,
    event: z.record(z.string(), z.unknown()),
  })
  .meta({ id: 'Entry' });
export type Entry = z.infer<typeof entrySchema>;
