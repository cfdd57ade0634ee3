/** An ISO 4217 code. */
export type Currency = string & { readonly brand: 'Currency' };

export const MDL = 'MDL' as Currency;
export const USD = 'USD' as Currency;
export const EUR = 'EUR' as Currency;
/** In grams, as the NBM quotes it. */
export const GOLD = 'XAU' as Currency;

export const CURRENCY_PATTERN = /^[A-Z]{3}$/;

export function isCurrency(text: string): text is Currency {
  return CURRENCY_PATTERN.test(text);
}
