import { describeFault } from '@veghe/values';
import { MAX_EVENT_BYTES } from './limits';
import { readEvent } from './read-json';

const line = (data, type = 'balance.reported', date = '2026-03-16') =>
  `{"id":"e1","type":"${type}","bank":"b","date":"${date}","data":${data}}`;
const balance = (amount) => line(`{"account":"2224","currency":"MDL","amount":${amount}}`);
const faults = (text) => (readEvent(text).faults ?? []).map(describeFault).join('\n');

test.each([
  ['90071992547409.93', '90071992547409.93'],
  ['900719925474099311', '900719925474099311'],
  ['1250000.50', '1250000.50'],
  ['-12', '-12'],
  ['1.5e3', '1500'],
  ['"0.10"', '0.10'],
])('the amount %s is read digit for digit', (amount, text) => {
  expect(readEvent(balance(amount)).event.data).toMatchObject({ amount: text });
});

test('fields come out in one order, however they were sent', () => {
  const shuffled = `{"data":{"amount":"1","currency":"MDL","account":"2224"},"date":"2026-03-16","bank":"b","type":"balance.reported","id":"e1"}`;
  expect(JSON.stringify(readEvent(shuffled).event)).toBe(balance('"1"'));
});

test('a close needs no data', () => {
  expect(
    readEvent('{"id":"c","type":"day.closed","bank":"b","date":"2026-03-16"}').event.data,
  ).toEqual({});
});

test.each([
  ['NaN', balance('"NaN"'), /data.amount: "NaN" is not a decimal/],
  ['a huge exponent', balance('1e9000000000'), /data.amount: .* is not a decimal/],
  ['too many digits', balance('1'.repeat(19)), /more than 18 digits/],
  ['null', balance('null'), /data.amount: must be a decimal/],
  ['a percentage', line('{"reserveRatioMdl":"22"}', 'policy.set'), /write 22% as "0.22"/],
  ['a mistyped field', line('{"baseRat":"0.05"}', 'policy.set'), /Did you mean "baseRate"/],
  ['a mistyped type', line('{}', 'day.close'), /Did you mean "day.closed"/],
  ['an inherited name as type', line('{}', 'constructor'), /not an event type/],
  ['a missing field', line('{"account":"1","amount":"1"}'), /data.currency: is missing/],
  ['a mistyped year', line('{}', 'day.closed', '2206-03-16'), /date: 2206-03-16 is outside/],
  ['a day that is none', line('{}', 'day.closed', '2026-02-30'), /not a day of the calendar/],
  ['a zero rate', line('{"currency":"USD","rate":"0"}', 'fx-rate.published'), /above zero/],
  ['a field given twice', balance('"1","amount":"2"'), /Duplicate key/],
  ['a prototype', balance('1.5,"__proto__":{}'), /__proto__/],
  ['deep nesting', balance(`${'['.repeat(5000)}${']'.repeat(5000)}`), /nested more than 10 deep/],
  [
    'an oversized event',
    balance(`"${'ă'.repeat(MAX_EVENT_BYTES / 2)}"`),
    /larger than 262,144 bytes/,
  ],
  ['a list', '[]', /must be a JSON object/],
  ['broken JSON', '{"id":', /cannot be read as JSON/],
  ['an unknown rule', line('{"rule":"nothing"}', 'rule.overridden'), /not in the rulebook/],
  ['a limit on no figure', line('{"limit":"a","figure":"b"}', 'limit.set'), /not a figure/],
])('%s is refused with its cause', (_name, text, cause) => expect(faults(text)).toMatch(cause));
