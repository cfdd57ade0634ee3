import {
  type Currency,
  CURRENCY_PATTERN,
  type Day,
  DECIMAL_PATTERN,
  decimal,
  type DecimalText,
  isDay,
  isDecimalText,
  MAX_FRACTION_DIGITS,
  MAX_INTEGER_DIGITS,
  quoted,
} from '@veghe/values';
import { z } from 'zod';

/** A field with a branded type. Its `format` tells the table readers how to read a cell. */
type Field<T> = z.ZodType<T>;

export const MAX_ID_LENGTH = 200;
export const MAX_NAME_LENGTH = 500;
export const MAX_LIST_LENGTH = 1000;

// Control characters, lone surrogates and outer spaces make ids that look alike and are not.
const ID_PATTERN = /^(?!\s)[^\p{Cc}\p{Cs}]+(?<!\s)$/u;

/** The bank's own key for an account, trade or counterparty. */
export const id = z
  .string()
  .max(MAX_ID_LENGTH)
  .regex(ID_PATTERN, 'must be text that is not empty, with no control character or outer space');

/** Free text for people. It is never interpreted. */
export const name = z.string().max(MAX_NAME_LENGTH);

export const flag = z.boolean().optional();

export const currency = z
  .string()
  .regex(CURRENCY_PATTERN, 'must be a currency code of three capital letters, such as "EUR"')
  .meta({ format: 'currency' }) as unknown as Field<Currency>;

export const country = z
  .string()
  .regex(/^[A-Z]{2}$/, 'must be a country code of two capital letters, such as "MD"');

export const creditQualityStep = z.literal([1, 2, 3, 4, 5, 6]);
export type CreditQualityStep = z.infer<typeof creditQualityStep>;

export function list<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).max(MAX_LIST_LENGTH);
}

export function dayBetween(first: string, last: string): Field<Day> {
  return z
    .string()
    .refine((text) => isDay(text) && text >= first && text <= last, {
      error: ({ input }) => {
        const text = String(input);
        return isDay(text)
          ? `${text} is outside ${first} to ${last}`
          : `${quoted(text)} is not a day of the calendar in the form YYYY-MM-DD`;
      },
      abort: true,
    })
    .meta({ format: 'date' }) as unknown as Field<Day>;
}

/** A date inside an event, such as a maturity. */
export const day = dayBetween('1950-01-01', '2199-12-31');

/** Says what is wrong with a well-formed number, or nothing. */
type RangeCheck = (text: DecimalText) => string | undefined;

function notADecimal(text: string): string {
  return /^-?\d+(\.\d+)?$/.test(text)
    ? `has more than ${MAX_INTEGER_DIGITS} digits before the point or ${MAX_FRACTION_DIGITS} after it`
    : `${quoted(text)} is not a decimal number such as "1250000.50"`;
}

function problemWith(text: string, check?: RangeCheck): string | undefined {
  return isDecimalText(text) ? check?.(text) : notADecimal(text);
}

/** Only a program can pass a float: the JSON reader hands on a number's digits as text. */
const FLOAT_REFUSED = 'must be text in quotes: a floating-point number may have lost digits';

export function decimalField(
  format: 'decimal' | 'fraction',
  check?: RangeCheck,
): Field<DecimalText> {
  return z
    .union([z.string().meta({ pattern: DECIMAL_PATTERN.source }), z.number()])
    .transform((input, context) => {
      const text = String(input);
      const isFloat = typeof input === 'number' && !Number.isSafeInteger(input);
      const problem = isFloat ? FLOAT_REFUSED : problemWith(text, check);
      if (problem !== undefined) context.issues.push({ code: 'custom', message: problem, input });
      return text as DecimalText;
    })
    .meta({ format });
}

const NOT_ZERO = /[1-9]/;

export const amount = decimalField('decimal');

export const nonNegativeAmount = decimalField('decimal', (text) =>
  text.startsWith('-') && NOT_ZERO.test(text) ? 'must not be negative' : undefined,
);

export const positiveAmount = decimalField('decimal', (text) =>
  text.startsWith('-') || !NOT_ZERO.test(text) ? 'must be above zero' : undefined,
);

function fractionBetween(lowest: number, highest: number): Field<DecimalText> {
  return decimalField('fraction', (text) => {
    const value = decimal(text);
    if (value.gte(lowest) && value.lte(highest)) return undefined;
    const hint = value.gt(highest) ? `: write ${text}% as "${value.div(100).toString()}"` : '';
    return `must be a fraction between ${lowest} and ${highest}${hint}`;
  });
}

/** A ratio from 0 to 1. */
export const fraction = fractionBetween(0, 1);

/** A yearly rate as a fraction. It may be negative. */
export const interestRate = fractionBetween(-1, 1);
