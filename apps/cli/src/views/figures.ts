import { describeFigure } from '@veghe/catalogue';
import { grouped, parseDecimal, percent } from '@veghe/values';

/** A published value as a number for people, and its unit. */
export function amountCells(
  text: string,
  unit: string,
  percentPlaces = 2,
): [value: string, unit: string] {
  const value = parseDecimal(text);
  if (unit === 'share') return [percent(value, percentPlaces).slice(0, -1), '%'];
  if (unit === 'count' || unit === 'number') return [grouped(value, value.decimalPlaces()), ''];
  return [grouped(value), unit];
}

export function unitOf(key: string): string {
  return describeFigure(key)?.unit ?? 'number';
}

export function valueCells(key: string, text: string): [value: string, unit: string] {
  return amountCells(text, unitOf(key));
}

export function labelOf(key: string): string {
  return describeFigure(key)?.label ?? key;
}

/** In the catalogue's order, and band 2 before band 10. */
export function inReadingOrder<Each extends { readonly key: string }>(
  figures: readonly Each[],
): Each[] {
  return figures
    .map((figure) => ({ figure, order: describeFigure(figure.key)?.order ?? Infinity }))
    .sort(
      (a, b) =>
        a.order - b.order || a.figure.key.localeCompare(b.figure.key, 'en', { numeric: true }),
    )
    .map(({ figure }) => figure);
}
