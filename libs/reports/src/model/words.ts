import { type Language } from '@veghe/catalogue';
import { type DayRange } from '@veghe/figures';
import { type Day, dotted } from '@veghe/values';

export type Words = readonly [en: string, ro: string];

/** Plain text is the same in both languages, as a currency or a counterparty is. */
export type Text = string | Words;

export function say(text: Text, language: Language): string {
  return typeof text === 'string' ? text : text[language === 'en' ? 0 : 1];
}

/** Joins texts in both languages at once: phrase`${TOTAL}, ${currency}`. */
export function phrase(between: TemplateStringsArray, ...texts: readonly Text[]): Words {
  const inLanguage = (language: Language): string =>
    String.raw({ raw: between }, ...texts.map((text) => say(text, language)));
  return [inLanguage('en'), inLanguage('ro')];
}

export function dayWords(day: Day): Words {
  return [day, dotted(day)];
}

export function rangeWords({ from, to }: DayRange): Words {
  return from === to ? dayWords(from) : phrase`${dayWords(from)} – ${dayWords(to)}`;
}

export const TOTAL: Words = ['Total', 'Total'];
export const DAY: Words = ['Day', 'Ziua'];
export const ITEM: Words = ['Item', 'Indicator'];
export const CURRENCY: Words = ['Currency', 'Moneda'];
export const AMOUNT_IN_MDL: Words = ['Amount, MDL', 'Suma, MDL'];
export const LONG: Words = ['Long', 'Poziții lungi'];
export const SHORT: Words = ['Short', 'Poziții scurte'];
export const REQUIREMENT: Words = ['Requirement', 'Cerința'];
