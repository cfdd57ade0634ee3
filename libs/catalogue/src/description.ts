export type Language = 'en' | 'ro';

/** What a key in a snapshot means. */
export interface FigureDescription {
  /** With a placeholder for each part that varies: `market.debt.{currency}.general`. */
  readonly key: string;
  /** `{currency}` is money in the currency that the key names. */
  readonly unit: 'MDL' | '{currency}' | 'share' | 'count' | 'number';
  /** A short label, which may use the key's placeholders. */
  readonly en: string;
  readonly ro: string;
}
