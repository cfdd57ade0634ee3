import { z } from 'zod';
import {
  bankId,
  day,
  dayRange,
  instant,
  journalPosition,
  listOf,
  pageLimit,
  wholeNumber,
} from './common';

export const receiptSchema = z
  .object({
    bank: bankId,
    appended: z.int(),
    duplicates: z.int(),
    closed: listOf(day).describe('Days that got their first snapshot.'),
    restated: listOf(day).describe('Days that got a new revision.'),
    journal: journalPosition,
    awaitingRestatement: dayRange.optional(),
  })
  .meta({ id: 'Receipt' });
export type Receipt = z.infer<typeof receiptSchema>;

/** With status 202, in a cluster: Kafka holds the events, and the engine has yet to apply them. */
export const queuedSchema = z.object({ bank: bankId, queued: z.int() }).meta({ id: 'Queued' });
export type Queued = z.infer<typeof queuedSchema>;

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
