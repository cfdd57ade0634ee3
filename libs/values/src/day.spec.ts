import {
  addDays,
  addMonths,
  businessDayAt,
  daysBetween,
  instantAt,
  isDay,
  isWithinMonths,
  parseDay,
  weekdayOf,
} from './day';

const day = parseDay;

test.each(['2026-02-29', '2100-02-29', '2026-13-01', '2026-04-31', '2026-1-01', '15.06.2026', ''])(
  '%s is no day',
  (text) => expect(isDay(text)).toBe(false),
);

test.each(['2024-02-29', '2000-02-29', '2026-12-31'])('%s is a day', (text) => {
  expect(isDay(text)).toBe(true);
});

test.each([
  ['2026-01-31', 1, '2026-02-28'],
  ['2024-01-31', 1, '2024-02-29'],
  ['2024-02-29', 12, '2025-02-28'],
  ['2026-11-30', 3, '2027-02-28'],
  ['2026-01-16', -1, '2025-12-16'],
])('%s and %i months is %s', (from, months, to) => expect(addMonths(day(from), months)).toBe(to));

test('"within" includes the same day so many months on', () => {
  expect(isWithinMonths(day('2026-06-01'), day('2026-12-01'), 6)).toBe(true);
  expect(isWithinMonths(day('2026-06-01'), day('2026-12-02'), 6)).toBe(false);
});

test('days are counted across leap days and changes of the clock', () => {
  expect(daysBetween(day('2024-02-16'), day('2024-04-16'))).toBe(60);
  expect(addDays(day('2026-03-01'), -1)).toBe('2026-02-28');
  expect(weekdayOf(day('2021-08-01'))).toBe(7);
});

test('the business day turns at midnight in Chișinău', () => {
  expect(businessDayAt(new Date('2026-06-01T20:59:59Z'))).toBe('2026-06-01');
  expect(businessDayAt(new Date('2026-06-01T21:00:00Z'))).toBe('2026-06-02');
  expect(businessDayAt(new Date('2026-01-01T21:59:59Z'))).toBe('2026-01-01');
});

test('a time in Chișinău is two hours ahead of UTC in winter and three in summer', () => {
  expect(instantAt(day('2026-01-15'), '18:00').toISOString()).toBe('2026-01-15T16:00:00.000Z');
  expect(instantAt(day('2026-07-15'), '23:59:59.999').toISOString()).toBe(
    '2026-07-15T20:59:59.999Z',
  );
});
