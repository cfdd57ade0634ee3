import { BANK_ID_PATTERN, FIRST_EVENT_DAY, LAST_EVENT_DAY } from '@veghe/events';
import { field } from '@veghe/fields';
import { z } from 'zod';

export const day = field.dayBetween(FIRST_EVENT_DAY, LAST_EVENT_DAY);

export const instant = z.iso.datetime();

export const bankId = z
  .string()
  .regex(BANK_ID_PATTERN, 'must be 1 to 64 letters, digits, dots, dashes or underscores');

export const dayRange = z.object({ from: day, to: day }).meta({ id: 'DayRange' });

export const journalPosition = z
  .object({ seq: z.int(), hash: z.string() })
  .meta({ id: 'JournalPosition', description: 'The last journal entry that was known.' });

export function listOf<Item extends z.ZodType>(item: Item): z.ZodReadonly<z.ZodArray<Item>> {
  return z.array(item).readonly();
}

/** A whole number in a query string. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): z.ZodType<number> {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int({ error }).min(least).max(most);
}

export function pageLimit(usual: number, most: number): z.ZodType<number> {
  return wholeNumber(1, most).default(usual).describe('How many a page holds at most.');
}

const MAX_REPEATS = 100;

/** A parameter that a query string may give more than once. */
export function repeated(item: z.ZodType<string>): z.ZodType<string[]> {
  const asList = (given: unknown): unknown => (typeof given === 'string' ? [given] : given);
  return z.preprocess(asList, z.array(item).max(MAX_REPEATS));
}

/** `true` or `false` in a query string. */
export const queryFlag = z
  .enum(['true', 'false'])
  .transform((text) => text === 'true')
  .optional();

const fault = z
  .object({
    file: z.string().optional(),
    line: z.int().optional(),
    field: z.string().optional(),
    cause: z.string(),
  })
  .meta({ id: 'Fault' });

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    faults: listOf(fault).optional().describe('What is wrong with the input, and where.'),
  })
  .meta({ id: 'Problem', description: 'Problem details, as in RFC 9457.' });
export type Problem = z.infer<typeof problemSchema>;

/** Whether a figure's key or an alert's kind is the one named, or of a family such as `cva.*`. */
export function matchesKey(pattern: string, key: string): boolean {
  return pattern.endsWith('*') ? key.startsWith(pattern.slice(0, -1)) : key === pattern;
}
