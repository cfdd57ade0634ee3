import { type EventTypeDefinitions, field } from '@veghe/fields';
import { z } from 'zod';

export const controlEvents = {
  'day.closed': {
    feed: 'control',
    data: z
      .strictObject({})
      .describe('Closes every open day up to its date, and restates closed days that changed.'),
  },
  'alert.acknowledged': {
    feed: 'control',
    data: z
      .strictObject({
        kind: field.id,
        subject: z.string().max(field.MAX_NAME_LENGTH),
        by: field.name,
        note: field.name.optional(),
      })
      .describe('Records that someone has seen the open alert. It changes no figure.'),
  },
} as const satisfies EventTypeDefinitions;
