import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolders, veghe } from '@veghe/testing';

// Long enough for the built command to validate the later lines in a second thread.
const LINES = 30_000;
const scratch = scratchFolders();
const line = (number, amount) =>
  `{"data":{"amount":${amount},"currency":"MDL","account":"1"},"id":"e${number}","type":"balance.moved","bank":"b","date":"2026-06-01"}`;

function ingest(change = (lines) => lines) {
  const data = scratch();
  const lines = Array.from({ length: LINES }, (_, index) => line(index + 1, '90071992547409.93'));
  writeFileSync(join(data, 'in.jsonl'), change(lines).join('\n'));
  return { data, ...veghe(['ingest', join(data, 'in.jsonl'), '--data', data]) };
}

test('every line of a large file is stored in order, in one form, digit for digit', () => {
  const stored = veghe(['export', '--data', ingest().data]).stdout.trimEnd().split('\n');
  const expected = (index) =>
    `{"id":"e${index + 1}","type":"balance.moved","bank":"b","date":"2026-06-01","data":{"account":"1","currency":"MDL","amount":"90071992547409.93"}}`;
  expect(stored).toHaveLength(LINES);
  expect(stored.filter((each, index) => each !== expected(index))).toEqual([]);
});

test('a fault far into it is named by its line, and nothing is stored', () => {
  const { status, stderr, data } = ingest((lines) =>
    lines
      .with(25_000, '')
      .with(28_999, line(0, '"1,5"'))
      .with(LINES - 1, 'x'.repeat(400_000)),
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/in\.jsonl:29000: data\.amount[^]*in\.jsonl:30000: the event is larger/);
  expect(veghe(['export', '--data', data]).stdout).toBe('');
});
