import { Format } from './format';

const [english, romanian] = [new Format('en'), new Format('ro')];
const plain = (text: string) => text.replaceAll('\u00a0', ' ');

test('an amount keeps digits that a float would lose', () => {
  const amount = '900719925474099312.01';
  expect(plain(english.value(amount, 'MDL'))).toBe('900,719,925,474,099,312.01 MDL');
  expect(plain(romanian.value(amount, 'MDL'))).toBe('900.719.925.474.099.312,01 MDL');
});

test.each([
  ['727500000.01', '727.6 million MDL'],
  ['727500000.00', '727.5 million MDL'],
  ['999999.99', '999,999.99 MDL'],
])('%s to hold is never rounded down', (amount, shown) => {
  expect(plain(english.value(amount, 'MDL', { short: true, roundUp: true }))).toBe(shown);
});

test('a share is rounded half up, and has no negative zero', () => {
  // As a float, 1.005 is just under the half.
  expect(english.value('0.010050', 'share')).toBe('1.01%');
  expect(romanian.value('-0.020093', 'share')).toBe('−2,01%');
  expect(english.value('-0.000001', 'share')).toBe('0.00%');
});

test('an instant is on the clock of Chișinău, and a day is the same everywhere', () => {
  expect(english.instant('2026-07-01T21:30:00Z')).toMatch(/^2 Jul 2026.*00:30$/);
  expect(english.day('2026-03-01')).toBe('1 Mar 2026');
});
