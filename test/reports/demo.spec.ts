import { REPORT_NAMES, reportSchema } from '@veghe/api-contract';
import { DemoBank } from '@veghe/demo';
import { Engine } from '@veghe/engine';
import { Journal } from '@veghe/journal';
import { makeReport, renderReport } from '@veghe/reports';
import { parseDecimal } from '@veghe/values';
import { parse } from 'csv-parse/sync';
import readWorkbook from 'read-excel-file/node';
import { cellsOf, expectToAddUp, footings, tableOf, tablesOf } from './reading';

const made = new DemoBank({ months: 1 });
const { last } = made.story;
const journal = Journal.temporary();
const bank = journal.bank('demo');
const reportOf = (name, language = 'en') => makeReport(bank, { name, language, date: last });

beforeAll(() =>
  new Engine(journal).ingest([[...made.history()].map((event) => ({ event }))], { actor: 'test' }),
);

describe.each(REPORT_NAMES)('%s', (name) => {
  test('adds up, and keeps to its schema', () => {
    const report = reportOf(name);
    expectToAddUp(report);
    expect(reportSchema.parse(report)).toEqual(report);
    for (const { columns, rows } of tablesOf(report)) {
      const lines = rows.filter(({ role }) => role !== 'heading');
      expect(lines.filter(({ cells }) => cells.length !== columns.length - 1)).toEqual([]);
    }
  });

  test('has the same figures in Romanian', () => {
    const [english, romanian] = [reportOf(name), reportOf(name, 'ro')];
    expect(cellsOf(romanian)).toEqual(cellsOf(english));
    expect(romanian.title).not.toBe(english.title);
    expect(romanian.disclaimer).toContain('nu este gata de prezentare');
  });

  test('gives every amount and its source to each file', async () => {
    const report = reportOf(name, 'ro');
    const values = cellsOf(report).flatMap(({ value }) => value ?? []);
    const { revision, journal: known, rulebook } = bank.snapshots.get(last);
    const source = new RegExp(
      `${revision}, \\S+ ${rulebook}, \\S+ ${known.seq}, hash ${known.hash}`,
    );

    const sheets = await readWorkbook(await renderReport(report, 'xlsx'), {
      parseNumber: (digits) => parseDecimal(digits),
    });
    const inWorkbook = sheets.flatMap(({ data }) => data.flat());
    expect(inWorkbook.filter((cell) => cell?.toFixed).map(String)).toEqual(
      values.map((value) => String(parseDecimal(value))),
    );
    expect(inWorkbook).toContainEqual(expect.stringMatching(source));
    for (const { data } of sheets) expect(data.flat()).toContain(report.disclaimer);

    const lines = parse(await renderReport(report, 'csv'), {
      bom: true,
      cast: (value, { quoting }) => (quoting ? { text: value } : value),
    }).flat();
    expect(lines.filter((field) => typeof field === 'string' && field !== '')).toEqual(values);
    expect(lines).toContainEqual({ text: expect.stringMatching(source) });
    expect(lines).toContainEqual({ text: report.disclaimer });
  });
});

test("the capital report shows the snapshot's figures, and leaves none of them out", () => {
  const { figures } = bank.snapshots.get(last);
  const report = reportOf('capital');
  const shown = cellsOf(report).filter(({ figure }) => figure);
  for (const { figure, value } of shown) {
    const sign = /\.(deduction|filter)\./.test(figure) ? '-' : '';
    expect([figure, value]).toEqual([figure, `${sign}${figures[figure]}`]);
  }
  const keys = new Set(shown.map(({ figure }) => figure));
  const elsewhere = /^(reserves|tradingBook|mitigation)\.|ineligibleCollateral|financingExposure/;
  expect(Object.keys(figures).filter((key) => !keys.has(key) && !elsewhere.test(key))).toEqual([]);
  expect(footings(report).length).toBeGreaterThan(40);
});

test.each([
  ['reserves-mdl', 'MDL'],
  ['reserves-fx', 'USD'],
  ['reserves-fx', 'EUR'],
])("the days of %s average to the snapshot's base in %s", (name, currency) => {
  const rows = tableOf(reportOf(name), `Funds attracted, ${currency}`);
  const [total, average] = rows.slice(-2).map((row) => parseDecimal(row[3]));
  const base = bank.snapshots.get(last).figures[`reserves.${currency}.base`];
  expect(average.toFixed(2)).toBe(base);
  expect(
    total
      .div(rows.length - 2)
      .minus(base)
      .abs()
      .lte('0.01'),
  ).toBe(true);
});

test('prints the notices that touch its figures, and no others', () => {
  expect(reportOf('reserves-mdl').notices).toEqual([expect.stringContaining('246/2019')]);
  expect(reportOf('classification').notices).toEqual([expect.stringContaining('290/2024')]);
});

test('shows no limit for gold, to which none applies', () => {
  const limits = tableOf(reportOf('summary'), 'Open FX').map((row) => [row[0], row[3]]);
  expect(Object.fromEntries(limits)).toMatchObject({ EUR: '0.100000', XAU: 'none' });
});
