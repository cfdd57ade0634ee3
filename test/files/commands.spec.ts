import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { alertsOf, jsonLinesOf, ROOT, scratchFolders, VEGHE, veghe } from '@veghe/testing';

const scratch = scratchFolders();

/** A folder with these files, and the command run in it. */
function folderWith(files: Record<string, string>) {
  const cwd = scratch();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const env = { ...process.env, VEGHE_DATA: undefined };
  return {
    cwd,
    run: (line: string, input?: string) => veghe(line.split(' '), { cwd, env, input }),
  };
}

const balance = (account: string) =>
  `date;account;currency;amount\n15.06.2026;${account};MDL;1 000,50\n`;

describe('veghe ingest', () => {
  it('leaves no folder after a dry run or a refusal, and lists the faults of every file', () => {
    const { cwd, run } = folderWith({
      'good.csv': balance('1'),
      'bad.csv': balance('2').replace('MDL', 'lei!'),
    });
    const dry = run('ingest --bank b --dry-run --json good.csv');
    expect(JSON.parse(dry.stdout)).toMatchObject({
      events: [{ type: 'balance.reported', count: 1, totals: { MDL: '1000.5' } }],
      receipts: [{ bank: 'b', appended: 1 }],
    });
    const refused = run('ingest --bank b --data a/b good.csv bad.csv none.csv');
    expect(refused.status).toBe(1);
    expect(refused.stderr).toMatch(/bad.csv:2: currency: .*\n.*none.csv: there is no such file/);
    expect(readdirSync(cwd).sort()).toEqual(['bad.csv', 'good.csv']);
  });

  it('loses nothing when two make the first journal at once, and then knows its only bank', async () => {
    const { cwd, run } = folderWith({ '1.csv': balance('1'), '2.csv': balance('2') });
    const first = (file: string) =>
      promisify(execFile)(
        process.execPath,
        [VEGHE, 'ingest', '--data', 'veghe-data', '--bank', 'b', file],
        { cwd },
      );
    await Promise.all([first('1.csv'), first('2.csv')]);
    expect(run('ingest - 2.csv', balance('1')).stdout).toBe(
      'b: 0 events appended, 2 duplicates skipped.\n',
    );
    expect(readdirSync(join(cwd, 'veghe-data'))).toEqual(['journal.sqlite']);
  });

  it('appends only what differs with --complete, and ends what is missing', () => {
    const book = (...rows: string[]) =>
      ['exposure,amount,kind,currency', ...rows.map((row) => `${row},other,MDL`)].join('\n');
    const { run } = folderWith({
      'mon.csv': book('A,1', 'B,2', 'C,3'),
      'tue.csv': book('A,1', 'B,5', 'D,4'),
      'none.csv': book(),
    });
    const complete = (date: string, file: string) =>
      run(`ingest --bank b --complete --date ${date} ${file}`);
    complete('2026-06-15', 'mon.csv');
    expect(complete('2026-06-16', 'tue.csv').stderr).toContain(
      '1 new, 1 changed, 1 unchanged, 1 ended',
    );
    expect(complete('2026-06-16', 'tue.csv').stdout).toContain('0 events appended');
    expect(complete('2026-06-17', 'none.csv')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('whole book'),
    });
    const tuesday = jsonLinesOf<{ type: string; date: string; data: object }>(
      run('export').stdout,
    ).filter(({ type, date }) => type === 'exposure.reported' && date === '2026-06-16');
    expect(tuesday.map(({ data }) => data)).toMatchObject([
      { exposure: 'B', amount: '5' },
      { exposure: 'D', amount: '4' },
      { exposure: 'C', amount: '0' },
    ]);
  });
});

it('veghe template does not overwrite a workbook', () => {
  const { cwd, run } = folderWith({ 'mine.xlsx': 'filled in' });
  expect(run('template mine.xlsx --type policy.set').status).toBe(1);
  expect(readFileSync(join(cwd, 'mine.xlsx'), 'utf8')).toBe('filled in');
  expect(run('template --type policy.set').status).toBe(0);
  expect(existsSync(join(cwd, 'veghe-template.xlsx'))).toBe(true);
});

it("the guide's commands lead from its files to its figures", () => {
  const guide = readFileSync(join(ROOT, 'docs/first-steps.md'), 'utf8');
  const files = [...guide.matchAll(/`([\w.-]+)`:\n\n```(?:csv|json)\n(.*?)```/gs)];
  const { run } = folderWith(Object.fromEntries(files.map(([, name, text]) => [name, text])));
  const commands = [...guide.matchAll(/```sh\n(.*?)```/gs)].flatMap(([, lines = '']) =>
    lines.trim().split('\n'),
  );
  for (const command of commands) {
    expect([command, run(command.replace(/^veghe /, ''))]).toMatchObject([command, { status: 0 }]);
  }
  // 355/2017: the base is the mean over 16 May to 15 June. It stands at 400 + 600 million for 16
  // days and at 400 + 662 million for 15: 1,000 + 62 × 15 ÷ 31 = 1,030 million, and 18% of it is 185.4.
  // In euros, 20 million at 26% is 5.2 million. The Loro account holds 150 million.
  const snapshot = JSON.parse(run('snapshot --json').stdout);
  expect(alertsOf(snapshot).join()).toMatch(/^(?=.*reserve.at-risk:MDL)(?=.*data.stale)/);
  expect(snapshot.figures).toMatchObject({
    'reserves.MDL.base': '1030000000.00',
    'reserves.MDL.required': '185400000.00',
    'reserves.EUR.required': '5200000.00',
    'reserves.MDL.averageHeld': '150000000.00',
  });
  expect(guide).toContain('185,400,000.00');
});
