import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Journal, JOURNAL_FILE } from '@veghe/journal';
import {
  closing,
  loro,
  scratchFolders,
  smallBank,
  VEGHE,
  veghe,
  withIds,
  writeJsonLines,
} from '@veghe/testing';

const scratch = scratchFolders();
const fileOf = (events) => writeJsonLines(join(scratch(), 'events.jsonl'), events);
const snapshotsIn = (data) =>
  veghe(['snapshot', '--from', '2026-02-16', '--json', '--data', data]).stdout;
const many = withIds(Array(20_000).fill(loro('2026-03-02', '1')), 'many');

function closedFolder() {
  const data = scratch();
  veghe(['ingest', fileOf(withIds([...smallBank(), closing('2026-03-01')])), '--data', data]);
  return data;
}

test('a backup taken while a server runs and a writer is in mid-transaction restores whole', async () => {
  const data = closedFolder();
  const server = spawn(process.execPath, [VEGHE, 'serve', '--port', '0', '--data', data]);
  const listening = new Promise((resolve) =>
    server.stderr.on('data', (text) => /Listening/.test(text) && resolve(true)),
  );
  await listening;
  const token = veghe(['token', 'create', '--role', 'read', '--data', data]).stdout;
  const writer = Journal.open(data);
  writer.begin();
  writer.bank('test').entries.append({
    id: 'x',
    date: '2026-03-02',
    phase: 'business',
    body: '{}',
    actor: '',
    receivedAt: new Date(),
  });
  const copy = join(scratch(), 'copy');

  const made = veghe(['backup', copy, '--data', data, '--json']);

  writer.rollback();
  writer.close();
  server.kill();
  await once(server, 'exit');
  expect(token).not.toBe('');
  expect(JSON.parse(made.stdout).banks.test.seq).toBe(15);
  expect(snapshotsIn(copy)).toBe(snapshotsIn(data));
  expect(veghe(['token', 'list', '--json', '--data', copy]).stdout).toBe(
    veghe(['token', 'list', '--json', '--data', data]).stdout,
  );
  expect(veghe(['close', '2026-03-02', '--data', copy]).status).toBe(0);
  expect(veghe(['replay', '--verify', '--data', copy]).status).toBe(0);
  expect(veghe(['backup', copy, '--data', data]).stderr).toContain('not empty');
});

test('a disk that fills up gives a clear error, and loses nothing that was acknowledged', () => {
  const data = closedFolder();
  const before = snapshotsIn(data);
  const file = fileOf(many);

  // A limit on the size of files makes the kernel refuse the write, as a full disk would.
  const full = spawnSync(
    'sh',
    [
      '-c',
      'ulimit -f 1024 && exec "$@"',
      'sh',
      process.execPath,
      VEGHE,
      'ingest',
      file,
      '--data',
      data,
    ],
    {
      encoding: 'utf8',
    },
  );

  expect(full).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/disk.*full.*Nothing was changed/),
  });
  expect(snapshotsIn(data)).toBe(before);
  expect(veghe(['ingest', file, '--data', data]).stdout).toContain('20,000 events appended');
});

test('a damaged file gives a clear error, and is not backed up as if it were sound', () => {
  const data = closedFolder();
  veghe(['ingest', fileOf(many), '--data', data]);
  const path = join(data, JOURNAL_FILE);
  const descriptor = openSync(path, 'r+');
  writeSync(
    descriptor,
    Buffer.alloc(64 * 4096, 0xff),
    0,
    64 * 4096,
    Math.floor(statSync(path).size / 8192) * 4096,
  );
  closeSync(descriptor);
  const copy = join(scratch(), 'copy');

  for (const args of [
    ['replay', '--verify'],
    ['backup', copy],
  ]) {
    expect(veghe([...args, '--data', data])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/damaged.*backup/),
    });
  }
  expect(existsSync(copy)).toBe(false);
});
