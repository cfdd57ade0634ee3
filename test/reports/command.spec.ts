import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPORT_NAMES } from '@veghe/api-contract';
import { closing, scratchFolders, smallBank, veghe, withIds, writeJsonLines } from '@veghe/testing';
import readWorkbook from 'read-excel-file/node';
import { serve } from '../api/support/server';

const folder = scratchFolders()();
const data = join(folder, 'data');
const report = (...args) => veghe(['report', '--data', data, ...args], { cwd: folder });

beforeAll(() => {
  const events = withIds([...smallBank(), closing('2026-03-16')]);
  veghe(['ingest', '--data', data, writeJsonLines(join(folder, 'events.jsonl'), events)]);
});

describe('veghe report', () => {
  test('lists the reports without a data folder', () => {
    const { stdout } = veghe(['report'], { cwd: folder });
    for (const name of REPORT_NAMES) expect(stdout).toContain(name);
  });

  test('shows a table, in Romanian too', () => {
    const { stdout } = report('reserves-mdl', '--language', 'ro');
    expect(stdout).toMatch(/Rezerve obligatorii +180\.000\.000,00\n/);
  });

  test('writes the format that the extension or --format names', async () => {
    expect(report('summary', '--out', 'summary.XLSX').stdout).toContain('2026-03-16 · revision 1');
    const [{ data: rows }] = await readWorkbook(join(folder, 'summary.XLSX'));
    expect(rows).toContainEqual(['Required reserve', 180_000_000, 0, 0]);
    const { stdout } = report('summary', '--out', 'summary.txt', '--format', 'csv', '--json');
    expect(JSON.parse(stdout)).toMatchObject({ file: 'summary.txt', revision: 1 });
    expect(readFileSync(join(folder, 'summary.txt'), 'utf8')).toContain(
      '"Required reserve",180000000.00,',
    );
  });

  test.each([
    [['sumary'], 2, 'Did you mean "summary"?'],
    [['summary', '--out', 'refused.pdf'], 2, 'or give --format'],
    [['summary', '--out', 'refused.csv', '--revision', '2'], 1, 'has only 1 revision'],
  ])('refuses %j, and writes nothing', (args, status, message) => {
    expect(report(...args)).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(['refused.pdf', 'refused.csv'].filter((file) => existsSync(join(folder, file)))).toEqual(
      [],
    );
  });
});

describe('the API', () => {
  const REPORTS = '/v1/banks/test/reports';
  let server;
  let reader;
  beforeAll(async () => {
    server = await serve(data);
    reader = server.as('read');
  });
  afterAll(() => server.close());

  test('lists the reports in both languages', async () => {
    const listed = await reader.get('/v1/reports');
    expect(listed.map(({ name }) => name)).toEqual(REPORT_NAMES);
    expect(listed[0].title).toEqual({
      en: 'Daily treasury summary',
      ro: 'Sinteza zilnică a trezoreriei',
    });
  });

  test("gives the command's JSON", async () => {
    const printed = JSON.parse(report('capital', '--json', '--date', '2026-03-01').stdout);
    expect(await reader.get(`${REPORTS}/capital?date=2026-03-01`)).toEqual(printed);
  });

  test('gives a workbook to download', async () => {
    const response = await reader.fetch('GET', `${REPORTS}/summary?format=xlsx&language=ro`);
    expect(response.headers.get('content-disposition')).toBe(
      'attachment; filename="test-summary-2026-03-16-r1-ro.xlsx"',
    );
    expect(await readWorkbook(Buffer.from(await response.arrayBuffer()))).toMatchObject([
      { sheet: 'Sinteză' },
    ]);
  });

  test.each([
    ['summary?date=2026-03-17', 404, 'The closed days are 2026-02-16 to 2026-03-16'],
    ['summary?format=pdf', 400, 'format'],
    ['annual', 400, 'reserves-mdl'],
  ])('answers %s with %i', async (path, status, cause) => {
    expect(await reader.call('GET', `${REPORTS}/${path}`)).toMatchObject({
      status,
      text: expect.stringContaining(cause),
    });
  });
});
