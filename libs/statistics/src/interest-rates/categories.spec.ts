import { addDays, parseDay } from '@veghe/values';
import { termOf } from './categories';

test.each([
  ['2025-02-28', '0-1m', '1-3m'],
  ['2025-04-30', '1-3m', '3-6m'],
  ['2025-07-31', '3-6m', '6-12m'],
  ['2026-01-31', '6-12m', '1-2y'],
  ['2027-01-31', '1-2y', '2-5y'],
  ['2030-01-31', '2-5y', 'over-5y'],
])('from 31 January 2025, %s is the last day of %s, before %s', (edge, within, beyond) => {
  const start = parseDay('2025-01-31');
  expect(termOf(start, parseDay(edge))).toBe(within);
  expect(termOf(start, addDays(parseDay(edge), 1))).toBe(beyond);
});
