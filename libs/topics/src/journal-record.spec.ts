import { type BankEvent } from '@veghe/events';
import { decodeRecord, encodeEntry, encodeRecord } from './journal-record';

/** Journal topics hold this for ever, so every release must read it. */
const STORED =
  '{"format":1,"bank":"alfa","topic":"veghe.control","partition":2,"actor":"ana","receivedAt":"2026-03-16T16:00:00.000Z",' +
  '"entries":[{"offset":7,"event":{"id":"c","type":"day.closed","bank":"alfa","date":"2026-03-16","data":{}}}]}';

test('a record is written and read in its stored form', () => {
  const heading = {
    bank: 'alfa',
    topic: 'veghe.control',
    partition: 2,
    actor: 'ana',
    receivedAt: '2026-03-16T16:00:00.000Z',
  };
  const event = {
    id: 'c',
    type: 'day.closed',
    bank: 'alfa',
    date: '2026-03-16',
    data: {},
  } as BankEvent;
  expect(encodeRecord(heading, [encodeEntry(7, event)])).toBe(STORED);
  expect(decodeRecord(STORED)).toMatchObject({ ...heading, entries: [{ offset: 7, event }] });
});

test.each(['', 'null', '{"id":"c"}', '{"format":1}', '{'])('%j is no record', (text) => {
  expect(decodeRecord(text)).toBeUndefined();
});

test.each([
  ['"format":1', '"format":2'],
  ['day.closed', 'day.reopened'],
])('a record of a later release is not skipped: %s as %s', (known, unknown) => {
  expect(() => decodeRecord(STORED.replace(known, unknown))).toThrow('Upgrade this engine');
});
