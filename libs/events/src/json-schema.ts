import { z } from 'zod';
import { EVENT_TYPES, type EventType } from './event';
import { eventSchema } from './validate';

export type JsonSchema = z.core.JSONSchema.BaseSchema;

function describeInput(schema: z.ZodType): JsonSchema {
  return z.toJSONSchema(schema, { io: 'input' });
}

/** The `data` of one event type. Checks across fields are beyond JSON Schema, and not in it. */
export function dataJsonSchema(type: EventType): JsonSchema {
  return describeInput(EVENT_TYPES[type].data);
}

export function eventJsonSchema(): JsonSchema {
  const types = Object.keys(EVENT_TYPES) as EventType[];
  return describeInput(z.union(types.map(eventSchema)).meta({ title: 'A Veghe event' }));
}
