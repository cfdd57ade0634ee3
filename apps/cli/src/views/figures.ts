import { describeFigure } from '@veghe/catalogue';
import { grouped, parseDecimal, percent } from '@veghe/values';

/** A snapshot's value as a number for people, and its unit. */
export function valueCells(key: string, text: string): [value: string, unit: string] {
  const unit = describeFigure(key)?.unit ?? 'number';
  const value = parseDecimal(text);
  if (unit === 'share') return [percent(value).slice(0, -1), '%'];
  if (unit === 'count' || unit === 'number') return [grouped(value, value.decimalPlaces()), ''];
  return [grouped(value), unit];
}

export function labelOf(key: string): string {
  return describeFigure(key)?.label ?? key;
}
