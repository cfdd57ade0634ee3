import { isDecimalText, ONE, parseDecimal, sum, summable } from './decimal';
import { counted, fixed, grouped, percent, spoken, spokenAtLeast } from './format';
import { Gap, ratio, sumKnown, whenKnown } from './gap';

const d = parseDecimal;

test.each([
  'NaN',
  'Infinity',
  '0x1F',
  '1e9000000000',
  '1,5',
  '1.',
  '.5',
  '+1',
  ' 1',
  '',
  '1'.repeat(19),
])('"%s" is no amount', (text) => expect(isDecimalText(text)).toBe(false));

test('a sum keeps the digits that a float and the default precision lose', () => {
  expect(sum([d('999999999999999999.01'), d('0.000000000000000001')]).toString()).toBe(
    '999999999999999999.010000000000000001',
  );
});

test('a running total of summable quotients returns exactly to where it was', () => {
  const third = summable(ONE.div(3));
  const large = summable(d('900000000000000000').div(7));
  expect(third.plus(large).minus(large).eq(third)).toBe(true);
});

test.each([
  ['0.005', '0.01'],
  ['0.00499', '0.00'],
  ['-0.005', '-0.01'],
  ['-0.004', '0.00'],
  ['0.0000001', '0.00'],
])('%s is published as %s', (value, text) => expect(fixed(d(value), 2)).toBe(text));

test('amounts are grouped and spoken', () => {
  expect(grouped(d('-1250000.5'))).toBe('-1,250,000.50');
  expect(percent(d('0.0431'))).toBe('4.31%');
  expect(spoken(d('181540000'), 'MDL')).toBe('181.5 million MDL');
  expect(counted(1200, 'day')).toBe('1,200 days');
});

test('an amount to hold is never spoken lower than it is', () => {
  expect(spokenAtLeast(d('181500000.01'), 'MDL')).toBe('181.6 million MDL');
  expect(spokenAtLeast(d('10.001'), 'USD')).toBe('10.01 USD');
});

describe('gaps', () => {
  const usd = Gap.missing('rate:USD', 'no USD');
  const eur = Gap.missing('rate:EUR', 'no EUR');

  test('a result names each missing input once', () => {
    const total = sumKnown([ONE, usd, eur, usd]) as Gap;
    expect(total.causes.map(({ subject }) => subject)).toEqual(['rate:USD', 'rate:EUR']);
  });

  test('a calculation runs only on known inputs', () => {
    expect(whenKnown([d('2'), d('3')], (a, b) => a.times(b))).toEqual(d('6'));
    expect(whenKnown([d('2'), usd], (a) => a)).toEqual(usd);
  });

  test('a zero denominator is a gap', () => {
    expect(ratio(d('0'), d('0'), () => eur)).toBe(eur);
  });
});
