import { type Decimal } from './decimal';

export const MONEY_PLACES = 2;
export const SHARE_PLACES = 6;

/** Rounding's one home: half up, on output only, and never `-0.00`. */
export function fixed(value: Decimal, places: number): string {
  const text = value.toFixed(places);
  return value.isNegative() && !/[1-9]/.test(text) ? text.replace('-', '') : text;
}

/** `1,250,000.50` */
export function grouped(value: Decimal, places: number = MONEY_PLACES): string {
  const [whole = '', fraction] = fixed(value, places).split('.');
  const thousands = whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return fraction === undefined ? thousands : `${thousands}.${fraction}`;
}

/** `4.31%` */
export function percent(share: Decimal, places = 2): string {
  return `${grouped(share.times(100), places)}%`;
}

const MILLION = 1_000_000;
const TENTH_OF_A_MILLION = 100_000;

/** An amount as a treasurer says it: `181.6 million MDL`. */
export function spoken(amount: Decimal, currency: string): string {
  return amount.abs().lt(MILLION)
    ? `${grouped(amount)} ${currency}`
    : `${grouped(amount.div(MILLION), 1)} million ${currency}`;
}

/** Like `spoken`, but rounded up, so that holding the amount that was said is enough. */
export function spokenAtLeast(amount: Decimal, currency: string): string {
  const roundedUp = amount.lt(MILLION)
    ? amount.times(100).ceil().div(100)
    : amount.div(TENTH_OF_A_MILLION).ceil().times(TENTH_OF_A_MILLION);
  return spoken(roundedUp, currency);
}

/** `1 day`, `1,200 days` */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? singular : plural}`;
}
