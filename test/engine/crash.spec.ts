import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Journal, JOURNAL_FILE } from '@veghe/journal';
import {
  BANK,
  closing,
  jsonLinesOf,
  on,
  scratchFolders,
  smallBank,
  VEGHE,
  veghe,
  withIds,
  writeJsonLines,
} from '@veghe/testing';
import Database from 'better-sqlite3';

const scratch = scratchFolders();
const start = (...args) =>
  spawn(process.execPath, [VEGHE, ...args], { stdio: ['pipe', 'ignore', 'inherit'] });
const movement = on('2026-02-17')('balance.moved', {
  account: '1031',
  currency: 'MDL',
  amount: '1',
});
const movements = (count, prefix) => withIds(Array(count).fill(movement), prefix);
const held = (data) =>
  JSON.parse(veghe(['status', '--data', data, '--date', '2026-02-17', '--json']).stdout).figures[
    'reserves.MDL.held'
  ];

function acknowledgedFolder() {
  const data = scratch();
  const file = writeJsonLines(
    join(data, 'first.jsonl'),
    withIds([...smallBank(), closing('2026-02-16')]),
  );
  expect(veghe(['ingest', file, '--data', data]).status).toBe(0);
  return data;
}

function stateOf(data) {
  const journal = Journal.open(data);
  const { entries, snapshots } = journal.bank(BANK);
  const state = { head: entries.head(), closed: snapshots.range() };
  journal.close();
  return state;
}

/** Whether some process is inside a write transaction. */
function isLocked(data) {
  const database = new Database(join(data, JOURNAL_FILE), { timeout: 0 });
  try {
    database.exec('BEGIN IMMEDIATE; ROLLBACK');
    return false;
  } catch {
    return true;
  } finally {
    database.close();
  }
}

async function killWhen(child, isInTheMiddle) {
  const exit = once(child, 'exit');
  while (child.exitCode === null && !isInTheMiddle()) await pause(10);
  child.kill('SIGKILL');
  expect(await exit).toEqual([null, 'SIGKILL']);
}

test('a process killed in an ingest leaves none of the file, though it had reached the disk', async () => {
  const data = acknowledgedFolder();
  const before = stateOf(data);
  // More than SQLite's cache holds, so that uncommitted pages spill into the log.
  const events = movements(300_000, 'm');
  const child = start('ingest', '-', '--data', data);
  child.stdin
    .on('error', () => undefined)
    .write(events.map((event) => `${JSON.stringify(event)}\n`).join(''));

  await killWhen(
    child,
    () => statSync(join(data, `${JOURNAL_FILE}-wal`), { throwIfNoEntry: false })?.size > 1e6,
  );

  expect(stateOf(data)).toEqual(before);
  expect(
    veghe([
      'ingest',
      writeJsonLines(join(data, 'again.jsonl'), events.slice(0, 100)),
      '--data',
      data,
    ]).status,
  ).toBe(0);
  expect(held(data)).toBe('180000100.00');
  expect(veghe(['replay', '--verify', '--data', data]).status).toBe(0);
});

test('a process killed in a close leaves no snapshot of it, and the close can be repeated', async () => {
  const data = acknowledgedFolder();
  const before = stateOf(data);
  let looksWhileLocked = 0;

  await killWhen(
    start('close', '2031-01-01', '--data', data),
    () => isLocked(data) && ++looksWhileLocked > 10,
  );

  expect(stateOf(data)).toEqual(before);
  expect(veghe(['close', '2026-04-15', '--data', data]).status).toBe(0);
  expect(stateOf(data).closed).toEqual({ from: '2026-02-16', to: '2026-04-15' });
  expect(veghe(['replay', '--verify', '--data', data]).status).toBe(0);
});

test.each([
  ['a journal', acknowledgedFolder],
  ['an empty folder', scratch],
])('writers at once on %s lose nothing', async (_name, folder) => {
  const data = folder();
  const files = ['a', 'b', 'c'].map((writer) =>
    writeJsonLines(join(scratch(), 'events.jsonl'), [
      ...withIds(smallBank()),
      ...movements(5000, writer),
    ]),
  );

  const exits = await Promise.all(
    files.map((file) => once(start('ingest', file, '--data', data), 'exit')),
  );

  expect(exits.map(([code]) => code)).toEqual([0, 0, 0]);
  expect(held(data)).toBe('180015000.00');
  expect(jsonLinesOf(veghe(['replay', '--verify', '--json', '--data', data]).stdout)).toMatchObject(
    [{ isIntact: true }],
  );
});
