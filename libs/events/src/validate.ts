import { field } from '@veghe/fields';
import { didYouMean, type Fault, quoted } from '@veghe/values';
import { z } from 'zod';
import { type BankEvent, EVENT_TYPES, type EventType, isEventType } from './event';
import { faultsOf } from './faults';
import { BANK_ID_PATTERN, FIRST_EVENT_DAY, LAST_EVENT_DAY } from './limits';

export type Validation =
  | { readonly event: BankEvent; readonly faults?: undefined }
  | { readonly event?: undefined; readonly faults: readonly Fault[] };

const bank = z
  .string()
  .regex(BANK_ID_PATTERN, 'must be 1 to 64 letters, digits, dots, dashes or underscores');

const date = field.dayBetween(FIRST_EVENT_DAY, LAST_EVENT_DAY);

const schemas = new Map<EventType, z.ZodType>();

/** Its output has the fields in the schema's order, which is the order that the journal hashes. */
export function eventSchema(type: EventType): z.ZodType {
  let schema = schemas.get(type);
  if (schema === undefined) {
    const { data } = EVENT_TYPES[type];
    schema = z.strictObject({ id: field.id, type: z.literal(type), bank, date, data });
    schemas.set(type, schema);
  }
  return schema;
}

function typeFault(type: unknown): Fault {
  if (typeof type !== 'string') return { field: 'type', cause: 'is missing, or is not text' };
  const suggestion = didYouMean(type, Object.keys(EVENT_TYPES));
  return { field: 'type', cause: `${quoted(type)} is not an event type.${suggestion}` };
}

export function validateEvent(input: unknown): Validation {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    return { faults: [{ cause: 'an event must be a JSON object' }] };
  }
  const { type } = input as { type?: unknown };
  if (typeof type !== 'string' || !isEventType(type)) return { faults: [typeFault(type)] };

  const schema = eventSchema(type);
  const isBareClose = type === 'day.closed' && !('data' in input);
  const candidate = isBareClose ? { ...input, data: {} } : input;
  const result = schema.safeParse(candidate);
  return result.success
    ? { event: result.data as BankEvent }
    : { faults: faultsOf(schema, candidate) };
}
