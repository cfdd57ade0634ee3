import { type Sheet } from '@veghe/figures';
import { type Day, yearOf } from '@veghe/values';

function lastEndedYear(day: Day): number {
  return day.endsWith('-12-31') ? yearOf(day) : yearOf(day) - 1;
}

/** The latest years that have ended. Estimates for later ones only fill up a short history (item 14). */
export function yearsObserved(reported: Iterable<number>, count: number, day: Day): number[] {
  const years = [...reported].sort((a, b) => a - b);
  const ended = years.filter((year) => year <= lastEndedYear(day)).length;
  const first = Math.max(ended - count, 0);
  return years.slice(first, first + count);
}

/** Item 13 asks for the last financial years. Any others are used, but not in silence. */
export function noteOtherYears(sheet: Sheet, years: readonly number[]): void {
  const last = lastEndedYear(sheet.day);
  const first = last - years.length + 1;
  if (years.every((year, index) => year === first + index)) return;
  sheet.note({
    kind: 'operational.years',
    subject: '113/2018',
    figures: ['operational.*'],
    message: `Operational risk uses the income of ${years.join(', ')}, but the last financial years are ${first} to ${last}. Until audited figures exist, estimates may be sent with income.reported (113/2018, items 13 and 14).`,
  });
}

/** A bank that has sent a later year than those used would expect it to count. */
export function noteUnendedYear(
  sheet: Sheet,
  used: readonly number[],
  reported: readonly number[],
): void {
  const latest = Math.max(...reported);
  if (used.includes(latest)) return;
  sheet.note({
    kind: 'operational.unended-year',
    subject: '113/2018',
    figures: ['operational.*'],
    message: `The income of ${latest} is not used yet, as a year is observed at its end (113/2018, item 13).`,
  });
}
