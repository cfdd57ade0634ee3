import { dayDue } from './daily-close';

// Chișinău is two hours ahead of UTC in winter, and three in summer.
test.each([
  ['18:30', 'same', '2026-01-15T16:29:59Z', '2026-01-14'],
  ['18:30', 'same', '2026-01-15T16:30:00Z', '2026-01-15'],
  ['18:30', 'same', '2026-07-15T15:29:59Z', '2026-07-14'],
  ['18:30', 'same', '2026-07-15T15:30:00Z', '2026-07-15'],
  ['18:30', 'same', '2026-07-15T21:30:00Z', '2026-07-15'],
  ['00:30', 'previous', '2026-07-15T21:29:00Z', '2026-07-14'],
  ['00:30', 'previous', '2026-07-15T21:30:00Z', '2026-07-15'],
] as const)('a close at %s of the %s day: at %s, %s is due', (time, day, now, due) => {
  expect(dayDue({ time, day }, new Date(now))).toBe(due);
});
