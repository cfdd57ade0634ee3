import { FEEDS, field } from '@veghe/fields';
import { z } from 'zod';
import { bankId, day, instant, pageLimit, queryFlag, wholeNumber } from './common';
import { conditionSchema, type Status } from './figures';

export const alertSchema = conditionSchema
  .extend({
    id: z.string(),
    bank: bankId,
    openedOn: day,
    clearedOn: day.optional().describe('The first day on which it no longer stood.'),
    acknowledged: z.object({ by: z.string(), at: instant, note: z.string().optional() }).optional(),
  })
  .meta({ id: 'Alert' });
export type Alert = z.infer<typeof alertSchema>;

export const offsetQuery = z.strictObject({
  offset: wholeNumber(0).default(0).describe('How many to skip.'),
  limit: pageLimit(200, 1000),
});

export const alertsQuery = offsetQuery.extend({
  all: queryFlag.describe('Adds the cleared ones.'),
});

export const acknowledgementSchema = z.strictObject({
  alert: z.string().describe("The open alert's `id`."),
  note: field.name.optional(),
});
export type Acknowledgement = z.infer<typeof acknowledgementSchema>;

export const feedSchema = z
  .object({
    feed: z.enum(FEEDS),
    lastEvent: z.object({ date: day, receivedAt: instant }).optional(),
    late: z.boolean().describe('Whether its `feed.silent` alert is open.'),
    lateAfterHours: z.number().optional().describe('Left out, the feed is not watched.'),
  })
  .meta({ id: 'Feed' });
export type Feed = z.infer<typeof feedSchema>;

export const breachNoticeQuery = z.strictObject({
  date: day.optional().describe('The day of the breach. By default that of the latest one.'),
});

export const breachNoticeSchema = z
  .object({ date: day, subject: z.string(), text: z.string() })
  .meta({ id: 'BreachNotice', description: 'A draft in Romanian, as plain text.' });
export type BreachNotice = z.infer<typeof breachNoticeSchema>;

export const alertChangeSchema = z
  .object({
    change: z.enum(['opened', 'worsened', 'acknowledged', 'cleared']),
    date: day,
    alert: alertSchema,
  })
  .meta({ id: 'AlertChange' });
export type AlertChange = z.infer<typeof alertChangeSchema>;

/** The `data` of the stream's events, by their names. */
export interface StreamEvents {
  /** On connecting, and after every write. A slow reader gets only the latest. */
  readonly status: Status;
  readonly alert: AlertChange;
  readonly snapshot: Pick<Status, 'date' | 'revision'>;
  /** `Last-Event-ID` is unknown here, so changes may have been missed: read everything afresh. */
  readonly reset: Record<string, never>;
  readonly ping: Record<string, never>;
}

export const deliverySchema = z
  .object({
    id: z.string().describe("The message's id, which its receiver sees too."),
    destination: z.string(),
    alert: z.string(),
    change: z.string(),
    queuedAt: instant,
    attempts: z.int(),
    deliveredAt: instant.optional(),
    nextAttemptAt: instant.optional(),
    failure: z.string().optional().describe('Why the last attempt failed.'),
  })
  .meta({ id: 'Delivery' });
export type Delivery = z.infer<typeof deliverySchema>;
