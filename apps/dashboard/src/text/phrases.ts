import type { Language } from '@veghe/catalogue';
import { ALERT_PHRASES } from './alert-phrases';
import { DATA_PHRASES } from './data-phrases';
import { FIGURE_PHRASES } from './figure-phrases';
import { REPLAY_PHRASES } from './replay-phrases';
import { SHELL_PHRASES } from './shell-phrases';

/** A phrase is a pair, so neither language can lack one. */
const PHRASES = {
  ...SHELL_PHRASES,
  ...ALERT_PHRASES,
  ...FIGURE_PHRASES,
  ...REPLAY_PHRASES,
  ...DATA_PHRASES,
} satisfies Record<string, readonly [en: string, ro: string]>;

type Key = keyof typeof PHRASES;

type Blanks<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Blanks<Rest>
  : never;

type BlanksOf<Phrase extends Key> = Blanks<(typeof PHRASES)[Phrase][number]>;

/** The key of a phrase with no blanks to fill. */
export type Plain = { [Phrase in Key]: [BlanksOf<Phrase>] extends [never] ? Phrase : never }[Key];

export interface Translate {
  (key: Plain): string;
  <Phrase extends Key>(key: Phrase, values: Record<BlanksOf<Phrase>, string>): string;
}

export function translator(language: Language): Translate {
  return (key: Key, values: Record<string, string> = {}) =>
    PHRASES[key][language === 'en' ? 0 : 1].replace(
      /\{(\w+)\}/g,
      (blank, name: string) => values[name] ?? blank,
    );
}

/** For a name that the server chose, which may be newer than this page. */
export function isPhrase(key: string): key is Plain {
  return Object.hasOwn(PHRASES, key);
}
