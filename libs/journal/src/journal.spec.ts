import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolders } from '@veghe/testing';
import Database from 'better-sqlite3';
import { idKeyOf } from './id-key';
import { Journal, JOURNAL_FILE } from './journal';
import { describeStorageError } from './storage-errors';

const scratch = scratchFolders();
const date = '2026-06-01';
const entry = (id) => ({
  id,
  date,
  phase: 'business',
  body: JSON.stringify({ id, date }),
  actor: 'test',
  receivedAt: new Date(0),
});

function folderWith(ids) {
  const folder = scratch();
  const journal = Journal.openOrCreate(folder);
  journal.begin();
  for (const id of ids) journal.bank('a').entries.append(entry(id));
  journal.commit();
  journal.close();
  return folder;
}

function alter(folder, sql) {
  new Database(join(folder, JOURNAL_FILE)).exec(sql).close();
  return folder;
}

test('each hash is SHA-256 of the hash before and the event', () => {
  const sha = (text) => createHash('sha256').update(text).digest('hex');
  const expected = sha(sha('0'.repeat(64) + entry('1').body) + entry('2').body);
  expect(
    Journal.open(folderWith(['1', '2']))
      .bank('a')
      .entries.head(),
  ).toEqual({ seq: 2, hash: expected });
});

test('an id is taken once for each bank', () => {
  const journal = Journal.open(folderWith(['1']));
  journal.begin();
  expect(journal.bank('a').entries.append(entry('1'))).toMatchObject({ seq: 1 });
  expect(journal.bank('b').entries.append(entry('1'))).toBeUndefined();
  journal.commit();
  expect(journal.banks().map((bank) => journal.bank(bank).entries.head().seq)).toEqual([1, 1]);
});

test('ids whose keys collide stay apart', () => {
  const folder = alter(folderWith(['1']), `UPDATE entries SET id_key = ${idKeyOf(1, '2')}`);
  const journal = Journal.open(folder);
  const { entries } = journal.bank('a');
  journal.begin();
  expect(entries.append(entry('2'))).toBeUndefined();
  expect(entries.append(entry('2'))).toMatchObject({ seq: 2, id: '2' });
  journal.commit();
});

test('a rollback leaves neither entries nor a bank', () => {
  const journal = Journal.open(folderWith(['1']));
  journal.begin();
  journal.bank('a').entries.append(entry('2'));
  journal.bank('b').entries.append(entry('1'));
  journal.rollback();
  expect(journal.banks()).toEqual(['a']);
  expect(journal.bank('a').entries.head().seq).toBe(1);
});

test.each([
  ["UPDATE entries SET body = replace(body, '06-01', '06-02') WHERE id = '2'", 2, /altered/],
  ["UPDATE runs SET date = '2026-06-02'", 1, /another id or date/],
  ["DELETE FROM entries WHERE id = '2'", 2, /missing/],
  ["DELETE FROM entries WHERE id = '3'", 3, /missing/],
  ['UPDATE banks SET head_hash = 1', 3, /not the recorded last/],
])('%s breaks the chain at entry %i', (sql, seq, cause) => {
  const { entries } = Journal.open(alter(folderWith(['1', '2', '3']), sql)).bank('a');
  expect(entries.findBreak()).toEqual({ seq, cause: expect.stringMatching(cause) });
});

test('a newer format is refused', () => {
  expect(() => Journal.open(alter(folderWith([]), 'PRAGMA user_version = 99'))).toThrow(
    /format 99.*Upgrade/,
  );
});

test("another program's database is refused", () => {
  expect(() => Journal.open(alter(scratch(), 'CREATE TABLE other (x)'))).toThrow(
    'not a Veghe journal',
  );
});

test('a file that is no database is reported as damaged', () => {
  const folder = scratch();
  writeFileSync(join(folder, JOURNAL_FILE), 'x'.repeat(5000));
  const failure = (() => {
    try {
      return Journal.open(folder);
    } catch (error) {
      return describeStorageError(error);
    }
  })();
  expect(failure).toMatch(/damaged/);
});
