import { addDays, eachDay, parseDay } from '@veghe/values';
import { reservePeriodOn } from './periods';

const describeOn = (day, choices = {}) => {
  const period = reservePeriodOn(parseDay(day), choices);
  const span = ({ from, to }) => `${from}..${to}`;
  return `${period.regime} ${span(period.maintenance)} on ${span(period.observance)}`;
};

test.each([
  ['2026-03-15', '355/2017 2026-02-16..2026-03-15 on 2026-01-16..2026-02-15'],
  ['2026-03-16', '355/2017 2026-03-16..2026-04-15 on 2026-02-16..2026-03-15'],
  ['2026-01-01', '355/2017 2025-12-16..2026-01-15 on 2025-11-16..2025-12-15'],
  ['2018-03-16', '355/2017 2018-03-16..2018-04-15 on 2018-02-16..2018-03-15'],
  ['2018-03-15', '85/2004 2018-02-08..2018-03-15 on 2018-01-08..2018-02-07'],
  ['2018-02-08', '85/2004 2018-02-08..2018-03-15 on 2018-01-08..2018-02-07'],
  ['2018-02-07', '85/2004 2018-01-08..2018-02-07 on 2017-12-08..2018-01-07'],
  ['2004-05-08', '85/2004 2004-05-08..2004-06-07 on 2004-04-08..2004-05-07'],
  ['2004-05-05', '5/08 2004-04-21..2004-05-05 on 2004-04-16..2004-04-30'],
  ['2003-02-06', '5/08 2003-02-06..2003-02-20 on 2003-02-01..2003-02-15'],
  ['2003-02-20', '5/08 2003-02-06..2003-02-20 on 2003-02-01..2003-02-15'],
  ['2003-02-21', '5/08 2003-02-21..2003-03-05 on 2003-02-16..2003-02-28'],
  ['2003-02-05', '5/08 2003-01-21..2003-02-05 on 2003-01-16..2003-01-31'],
])('%s lies in %s', (day, expected) => {
  expect(describeOn(day)).toBe(expected);
});

test('a forced regime knows no transition', () => {
  expect(describeOn('2018-03-10', { regime: '85/2004' })).toBe(
    '85/2004 2018-03-08..2018-04-07 on 2018-02-08..2018-03-07',
  );
  expect(describeOn('2018-03-10', { regime: '355/2017' })).toBe(
    '355/2017 2018-02-16..2018-03-15 on 2018-01-16..2018-02-15',
  );
});

test('a blocked account under 5/08 is held in the half-month after the observed one', () => {
  expect(describeOn('2003-02-16', { isBlocked: true })).toBe(
    '5/08 2003-02-16..2003-02-28 on 2003-02-01..2003-02-15',
  );
});

test.each(['2018-02-08', '2018-03-16'])('no account is blocked on %s', (day) => {
  expect(reservePeriodOn(parseDay(day), { isBlocked: true }).isBlocked).toBe(false);
});

test.each([
  ['2002-12-06', '2004-05-05'],
  ['2017-01-08', '2020-12-31'],
])('the periods from %s to %s join without a gap or an overlap', (from, to) => {
  for (const day of eachDay(parseDay(from), parseDay(to))) {
    const { maintenance, nextObservance } = reservePeriodOn(day);
    const next = reservePeriodOn(addDays(maintenance.to, 1));
    expect(maintenance.from <= day && day <= maintenance.to).toBe(true);
    expect(next.maintenance.from).toBe(addDays(maintenance.to, 1));
    expect(next.observance).toEqual(nextObservance);
  }
});
