import { join } from 'node:path';
import { JOURNAL_FILE } from '@veghe/journal';
import {
  closing,
  jsonLinesOf,
  loro,
  on,
  scratchFolders,
  smallBank,
  veghe,
  withIds,
  writeJsonLines,
} from '@veghe/testing';
import Database from 'better-sqlite3';

const scratch = scratchFolders();
const history = [
  ...smallBank(),
  loro('2026-03-26', '149000000'),
  closing('2026-03-26'),
  loro('2026-03-25', '181000000'),
  closing('2026-03-26'),
];

function folderWith(events) {
  const data = scratch();
  expect(
    veghe(['ingest', writeJsonLines(join(data, 'in.jsonl'), events), '--data', data]).status,
  ).toBe(0);
  return { data, run: (...args) => veghe([...args, '--data', data]) };
}

let books;
beforeAll(() => {
  books = folderWith(withIds(history));
});

test('a snapshot tells the treasurer what to hold', () => {
  // (180 × 31 − 180 × 10 − 149) ÷ 20 = 181.55 million.
  const { stdout } = books.run('snapshot', '2026-03-26', '--revision', '1');
  expect(stdout).toContain('Hold 181.6 million MDL a day for the next 20 days');
  expect(stdout).toMatch(/Required +180,000,000\.00/);
});

test('a range is one snapshot a line, each its latest revision', () => {
  const lines = jsonLinesOf(
    books.run('snapshot', '--from', '2026-03-24', '--to', '2026-04-30', '--json').stdout,
  );
  expect(lines.map(({ date, revision }) => `${date}@${revision}`)).toEqual([
    '2026-03-24@1',
    '2026-03-25@2',
    '2026-03-26@2',
  ]);
});

test('--as-of gives what was known then', () => {
  const [snapshot] = jsonLinesOf(
    books.run('snapshot', '2026-03-25', '--as-of', '17', '--json').stdout,
  );
  expect(snapshot.revision).toBe(1);
  const [status] = jsonLinesOf(
    books.run('status', '--as-of', '17', '--date', '2026-03-25', '--json').stdout,
  );
  expect(status.figures['reserves.MDL.held']).toBe('181000000.00');
  expect(status.awaitingRestatement).toEqual({ from: '2026-03-25', to: '2026-03-26' });
  expect(books.run('status', '--as-of', '2001-01-01T10:00').stderr).toContain(
    'Nothing was known then',
  );
  expect(
    jsonLinesOf(books.run('status', '--as-of', '2099-01-01', '--json').stdout)[0].journal.seq,
  ).toBe(18);
});

test('alerts lists the open ones', () => {
  expect(jsonLinesOf(books.run('alerts', '--json').stdout)).toContainEqual(
    expect.objectContaining({ kind: 'reserve.at-risk', subject: 'MDL', openedOn: '2026-03-26' }),
  );
});

test('an export ingested elsewhere gives the same hashes and revisions', () => {
  const copy = folderWith(jsonLinesOf(books.run('export').stdout));
  const all = (folder) => folder.run('snapshot', '--from', '2026-02-16', '--json').stdout;
  expect(all(copy)).toBe(all(books));
});

test('the data folder may come from the environment', () => {
  expect(veghe(['snapshot'], { env: { ...process.env, VEGHE_DATA: books.data } }).status).toBe(0);
});

test.each([
  [['snapshot', '2027-01-01'], 1, /closed days are 2026-02-16 to 2026-03-26/],
  [['snapshot', '2026-03-26', '--revision', '3'], 1, /has 2 revisions/],
  [['status', '--bank', 'other'], 1, /no bank "other".*holds: test/],
  [['close', '2206-03-26'], 1, /outside 1993-01-01 to 2099-12-31/],
  [['explain', 'reserves.MDL.requird', '2026-03-26'], 1, /Did you mean "reserves.MDL.required"/],
  [['backtest', '--from', '2025-01-01', '--to', '2026-03-01'], 1, /holds 2026-02-16 to 2026-03-26/],
  [
    ['backtest', '--from', '2026-03-01', '--to', '2026-03-02', '--set', 'reserveRatioMDL=0.3'],
    1,
    /Did you mean "reserveRatioMdl"/,
  ],
  [
    ['backtest', '--from', '2026-03-01', '--to', '2026-03-02', '--set', 'reserveRatioMdl=30'],
    1,
    /write 30% as "0.3"/,
  ],
  [['whatif', '--shock', 'leu=-20'], 1, /such as -20%/],
  [['close', '26.03.2026'], 2, /YYYY-MM-DD/],
  [['snapshot', '--from', '2026-03-02', '--to', '2026-03-01'], 2, /--from is after --to/],
  [['snapshots'], 2, /Did you mean snapshot/],
])('%j exits %i with its cause and no stack trace', (args, status, cause) => {
  const outcome = books.run(...args);
  expect(outcome).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(cause) });
  expect(outcome.stderr).not.toMatch(/^\s+at /m);
});

test('several banks share a folder, and must then be named', () => {
  const { run } = folderWith([
    ...withIds(history, 'e', 'one'),
    ...withIds([...smallBank(), closing('2026-02-17')], 'e', 'two'),
  ]);
  expect(run('snapshot')).toMatchObject({ status: 1, stderr: expect.stringContaining('one, two') });
  expect(jsonLinesOf(run('snapshot', '--bank', 'two', '--json').stdout)).toMatchObject([
    { bank: 'two', date: '2026-02-17' },
  ]);
});

test('a name cannot steer the terminal', () => {
  const named = on('2026-02-16')('account.defined', {
    account: '1031',
    side: 'asset',
    role: 'loro',
    name: 'a\u009b2J\u202eb',
  });
  const { stdout } = folderWith(withIds([...smallBank(), named])).run(
    'explain',
    'reserves.MDL.held',
    '2026-02-16',
    '--depth',
    '5',
  );
  expect(stdout).toContain('a\\u009b2J\\u202eb');
});

describe('replay --verify', () => {
  function altered(sql) {
    const folder = folderWith(withIds(history));
    new Database(join(folder.data, JOURNAL_FILE)).exec(sql).close();
    return folder.run('replay', '--verify');
  }

  test('passes a journal that nobody touched', () => {
    expect(books.run('replay', '--verify')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('18 entries and 41 snapshots'),
    });
  });

  test.each([
    [
      "UPDATE entries SET body = replace(body, '149000000', '199000000')",
      /entry 15 \(id "e15"\) was altered/,
    ],
    [
      `UPDATE snapshots SET body = json_set(body, '$.figures."reserves.MDL.held"', '1.00', '$.rulebook', 'old') WHERE date = '2026-03-01'`,
      /2026-03-01, revision 1 was altered.*reserves.MDL.held 1.00 → 180000000.00/,
    ],
    [
      "DELETE FROM snapshots WHERE date = '2026-03-26' AND revision = 2",
      /2026-03-26, revision 2 is missing/,
    ],
  ])('names what was changed by: %s', (sql, cause) => {
    expect(altered(sql)).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) });
  });
});
