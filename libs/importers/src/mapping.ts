import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  DELIMITERS,
  type Delimiter,
  ENCODINGS,
} from '@veghe/file-forms';
import { field } from '@veghe/fields';
import { type Fault, MAX_LISTED_FAULTS, Refusal } from '@veghe/values';
import { z } from 'zod';
import { MAX_MAPPING_BYTES } from './limits';
import { readWhole, type Source } from './source';
import { markedEncoding } from './text/decode';
import { Unreadable } from './unreadable';

const byName = <Value extends z.ZodType>(
  value: Value,
): z.ZodOptional<z.ZodRecord<z.ZodString, Value>> => z.record(z.string(), value).optional();

const schema = z.strictObject({
  type: z.string().optional(),
  sheet: z.string().optional(),
  encoding: z.enum(ENCODINGS).optional(),
  delimiter: z.enum(Object.keys(DELIMITERS) as Delimiter[]).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  /** The bank's heading, and the field that it holds. */
  columns: byName(z.string()),
  /** Headings to leave out. */
  ignore: z.array(z.string()).optional(),
  /** For a field, the bank's codes and what each stands for. An empty text is an empty cell. */
  codes: byName(z.record(z.string(), z.string())),
  /** Values of fields that the table has no column for. */
  constants: byName(z.string()),
  /** For a field in thousands, say, the factor that makes units of it. */
  multiply: byName(field.positiveAmount),
  /** For the prefixes of accounts, the side on which a balance is positive. */
  sides: byName(z.enum(['debit', 'credit'])),
});

/** How one bank's export is read: its own headings and codes, and the flags that it always needs. */
export type Mapping = z.infer<typeof schema>;

function refusal(faults: readonly Fault[]): Refusal {
  return new Refusal('The mapping cannot be used.', faults.slice(0, MAX_LISTED_FAULTS));
}

export function parseMapping(text: string, file = 'mapping'): Mapping {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw refusal([{ file, cause: `cannot be read as JSON: ${(error as Error).message}` }]);
  }
  const { data, error } = schema.safeParse(json);
  if (data !== undefined) return data;
  throw refusal(
    error.issues.map(({ path, message }) => ({ file, field: path.join('.'), cause: message })),
  );
}

export async function readMapping(source: Source): Promise<Mapping> {
  let text: string;
  try {
    const bytes = await readWhole(source.open(), MAX_MAPPING_BYTES, 'a mapping');
    text = new TextDecoder(markedEncoding(bytes), { fatal: true }).decode(bytes);
  } catch (error) {
    const cause = error instanceof Unreadable ? error.message : 'cannot be read as UTF-8';
    throw refusal([{ file: source.name, cause }]);
  }
  return parseMapping(text, source.name);
}
