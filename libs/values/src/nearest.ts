import { closest, distance } from 'fastest-levenshtein';

const LONGEST_NAME = 200;

/** ` Did you mean "amount"?`, or nothing where no known name is close. */
export function didYouMean(given: string, known: readonly string[]): string {
  if (known.length === 0 || given.length > LONGEST_NAME) return '';
  const candidate = closest(given, known);
  const isClose = distance(given, candidate) <= Math.max(2, candidate.length / 2);
  return isClose ? ` Did you mean "${candidate}"?` : '';
}
