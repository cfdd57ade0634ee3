import { counted, Decimal, MAX_FRACTION_DIGITS, MAX_INTEGER_DIGITS } from '@veghe/values';
import { parse as parseLosslessly } from 'lossless-json';
import { MAX_EVENT_BYTES, MAX_NESTING } from './limits';
import { validateEvent, type Validation } from './validate';

/** A number that a float might change. A match inside a string only costs the slower parser. */
const INEXACT_NUMBER = /(?:^|[:,[])\s*-?(?:\d+[.eE]|\d{16})/;

const SAFE_INTEGER = /^-?\d{1,15}$/;
const MAX_EXPONENT = MAX_INTEGER_DIGITS + MAX_FRACTION_DIGITS;

/** Small integers stay numbers. Any other number becomes its own digits, as text. */
function exactNumber(literal: string): number | string {
  if (SAFE_INTEGER.test(literal)) return Number(literal);
  const exponent = /[eE](.+)$/.exec(literal)?.[1];
  const canExpand = exponent !== undefined && Math.abs(Number(exponent)) <= MAX_EXPONENT;
  return canExpand ? new Decimal(literal).toString() : literal;
}

function countKeys(value: unknown, depth = 1): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (depth > MAX_NESTING) throw new SyntaxError(`it is nested more than ${MAX_NESTING} deep`);
  const isList = Array.isArray(value);
  let keys = 0;
  for (const key in value) {
    // The lossless parser would make this key the object's prototype, and hide its fields.
    if (key === '__proto__') throw new SyntaxError('"__proto__" is no field');
    keys += (isList ? 0 : 1) + countKeys((value as Record<string, unknown>)[key], depth + 1);
  }
  return keys;
}

function countColons(text: string): number {
  let colons = 0;
  for (let at = text.indexOf(':'); at !== -1; at = text.indexOf(':', at + 1)) colons += 1;
  return colons;
}

/**
 * `JSON.parse` rounds long numbers, and keeps the last of two equal keys without a word. The
 * slower parser does neither, and is used where the text may hold one of them.
 */
export function parseExactJson(text: string): unknown {
  const parsed: unknown = JSON.parse(text);
  const mayRepeatKey = countKeys(parsed) !== countColons(text);
  return mayRepeatKey || INEXACT_NUMBER.test(text)
    ? parseLosslessly(text, null, exactNumber)
    : parsed;
}

function isOversized(text: string): boolean {
  const mostBytesPerUnit = 3;
  return (
    text.length * mostBytesPerUnit > MAX_EVENT_BYTES &&
    new TextEncoder().encode(text).length > MAX_EVENT_BYTES
  );
}

export const OVERSIZED_EVENT = `the event is larger than ${counted(MAX_EVENT_BYTES, 'byte')}`;

/** Reads one event from its JSON text, digit for digit. */
export function readEvent(text: string): Validation {
  if (isOversized(text)) return { faults: [{ cause: OVERSIZED_EVENT }] };
  let parsed: unknown;
  try {
    parsed = parseExactJson(text);
  } catch (error) {
    return { faults: [{ cause: `cannot be read as JSON: ${(error as Error).message}` }] };
  }
  return validateEvent(parsed);
}
