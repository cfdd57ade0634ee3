import { Decimal as DecimalJs } from 'decimal.js';

/**
 * The project's only decimal type. The library's default of 20 digits would round a sum of
 * billions with a converted rate, and its default notation would print `1e-7`.
 */
export const Decimal = DecimalJs.clone({
  precision: 60,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});
export type Decimal = DecimalJs;

export const ZERO: Decimal = new Decimal(0);
export const ONE: Decimal = new Decimal(1);

export const MAX_INTEGER_DIGITS = 18;
export const MAX_FRACTION_DIGITS = 18;

/** Digits that passed `isDecimalText`. Events keep these, so that they are stored as they came. */
export type DecimalText = string & { readonly brand: 'DecimalText' };

export const DECIMAL_PATTERN = new RegExp(
  `^-?\\d{1,${MAX_INTEGER_DIGITS}}(\\.\\d{1,${MAX_FRACTION_DIGITS}})?$`,
);

/** Stricter than decimal.js, which also accepts `NaN`, `0x1F` and `1e9000000000`. */
export function isDecimalText(text: string): text is DecimalText {
  return DECIMAL_PATTERN.test(text);
}

export function decimal(text: DecimalText): Decimal {
  return new Decimal(text);
}

/** For literals and stored figures. Outside input goes through `isDecimalText` first. */
export function parseDecimal(text: string): Decimal {
  if (!/^-?\d+(\.\d+)?$/.test(text)) throw new RangeError(`"${text}" is not a decimal number`);
  return new Decimal(text);
}

export function sum(amounts: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const amount of amounts) total = total.plus(amount);
  return total;
}

export function larger(a: Decimal, b: Decimal): Decimal {
  return a.gte(b) ? a : b;
}

export function smaller(a: Decimal, b: Decimal): Decimal {
  return a.lte(b) ? a : b;
}

export function notBelowZero(amount: Decimal): Decimal {
  return amount.isNegative() ? ZERO : amount;
}

const SUMMABLE_PLACES = 24;

/**
 * Cuts a quotient to places that sums hold exactly. A running total of such terms then equals a
 * recomputation, in whatever order they were added and taken away.
 */
export function summable(amount: Decimal): Decimal {
  return amount.decimalPlaces() > SUMMABLE_PLACES
    ? amount.toDecimalPlaces(SUMMABLE_PLACES)
    : amount;
}
