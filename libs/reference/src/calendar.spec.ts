import { parseDay as day } from '@veghe/values';
import { Calendar, orthodoxEaster } from './calendar';

const calendar = new Calendar();

test.each([
  '2022-04-24',
  '2023-04-16',
  '2024-05-05',
  '2025-04-20',
  '2026-04-12',
  '2027-05-02',
  '2028-04-16',
])('Orthodox Easter falls on %s', (easter) =>
  expect(orthodoxEaster(Number(easter.slice(0, 4)))).toBe(easter),
);

test.each([
  ...['2026-01-01', '2026-01-07', '2026-01-08', '2024-03-08', '2026-05-01', '2025-05-09'],
  ...[
    '2026-06-01',
    '2026-08-27',
    '2026-08-31',
    '2026-12-25',
    '2026-04-13',
    '2026-04-20',
    '2026-06-06',
  ],
])('%s is a day off', (text) => expect(calendar.isWorkingDay(day(text))).toBe(false));

test.each(['2023-06-01', '2012-12-25', '2026-04-14'])('%s is a working day', (text) => {
  expect(calendar.isWorkingDay(day(text))).toBe(true);
});

test('working days are counted over Easter', () => {
  expect(calendar.addWorkingDays(day('2026-04-10'), 1)).toBe('2026-04-14');
  expect(calendar.addWorkingDays(day('2026-04-14'), -1)).toBe('2026-04-10');
  expect(calendar.workingDaysAfter(day('2026-04-10'), day('2026-04-21'))).toBe(5);
  expect(calendar.workingDayFrom(day('2026-04-11'))).toBe('2026-04-14');
});

test("the bank's amendments come first", () => {
  const amended = new Calendar((each) => ({ '2026-10-14': false, '2026-10-17': true })[each]);
  expect(amended.isWorkingDay(day('2026-10-14'))).toBe(false);
  expect(amended.isWorkingDay(day('2026-10-17'))).toBe(true);
});
