import { CAPITAL_FIGURES } from './capital';
import { COUNTERPARTY_FIGURES } from './counterparty';
import { CREDIT_FIGURES } from './credit';
import { type FigureDescription, type Language } from './description';
import { MARKET_FIGURES } from './market';
import { MITIGATION_FIGURES } from './mitigation';
import { RESERVE_FIGURES } from './reserves';
import { STATISTICS_FIGURES } from './statistics';

/** Every figure that the engine publishes, in the order in which people read them. */
export const CATALOGUE: readonly FigureDescription[] = [
  ...RESERVE_FIGURES,
  ...MARKET_FIGURES,
  ...COUNTERPARTY_FIGURES,
  ...CREDIT_FIGURES,
  ...MITIGATION_FIGURES,
  ...CAPITAL_FIGURES,
  ...STATISTICS_FIGURES,
];

export interface DescribedFigure {
  readonly label: string;
  /** A currency code, `share`, `count` or `number`. */
  readonly unit: string;
  /** The description's place in the catalogue. */
  readonly order: number;
}

const PLACEHOLDER = /\{(\w+)\}/g;

/** A last placeholder takes the rest of the key, as a counterparty's id may hold dots. */
function patternOf(key: string): RegExp {
  const source = key
    .replaceAll('.', '\\.')
    .replaceAll('{currency}', '(?<currency>[A-Z][A-Z][A-Z])')
    .replace(/\{(\w+)\}$/, '(?<$1>.+)')
    .replace(PLACEHOLDER, '(?<$1>[^.]+)');
  return new RegExp(`^${source}$`, 's');
}

let patterns: readonly RegExp[] | undefined;

export function describeFigure(
  key: string,
  language: Language = 'en',
): DescribedFigure | undefined {
  patterns ??= CATALOGUE.map((description) => patternOf(description.key));
  const exact = CATALOGUE.findIndex((description) => description.key === key);
  const order = exact === -1 ? patterns.findIndex((pattern) => pattern.test(key)) : exact;
  const description = CATALOGUE[order];
  if (description === undefined) return undefined;
  const values = patterns[order]?.exec(key)?.groups ?? {};
  const filled = (text: string): string =>
    text.replace(PLACEHOLDER, (whole, name: string) => values[name] ?? whole);
  return { label: filled(description[language]), unit: filled(description.unit), order };
}
