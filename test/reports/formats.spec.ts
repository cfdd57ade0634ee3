import { renderReport } from '@veghe/reports';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { DESK, FORWARD, today, TODAY, trade, valued } from '../market-risk/desk';
import { closedOn, reportOf } from './reading';

const NAMES = ['=1+1', '+1', '-2', '@SUM(A1)', '<b>"R&D", $& Ș</b>'];

const rowsIn = async (report) =>
  (await readWorkbook(await renderReport(report, 'xlsx'))).flatMap(({ data }) => data);
const xmlIn = async (report) =>
  Object.entries(unzipSync(await renderReport(report, 'xlsx')))
    .filter(([path]) => /worksheets\/sheet\d+\.xml$/.test(path))
    .map(([, bytes]) => strFromU8(bytes));
const csvIn = async (report) => parse(await renderReport(report, 'csv'), { bom: true });
const withFunds = (...items) =>
  closedOn(
    TODAY,
    DESK,
    items.map(([item, amount]) => today('own-funds.reported', { item, amount })),
  );
const lastOf = (rows, label) => rows.findLast(([first]) => first === label).findLast(Boolean);

test('names that look like formulas stay text', async () => {
  const deals = NAMES.flatMap((counterparty, index) => [
    today('counterparty.defined', { counterparty, kind: 'corporate', country: 'MD' }),
    trade(`t${index}`, 'fx-forward', { ...FORWARD, counterparty }),
    valued(`t${index}`, { value: '10' }),
  ]);
  const report = reportOf(await closedOn(TODAY, DESK, deals), 'capital');
  expect((await rowsIn(report)).map(([label]) => label)).toEqual(expect.arrayContaining(NAMES));
  expect((await xmlIn(report)).join()).not.toContain('<f>');
  expect((await csvIn(report)).map(([label]) => label)).toEqual(
    expect.arrayContaining(["'=1+1", "'+1", "'-2", "'@SUM(A1)", NAMES[4]]),
  );
});

test('negative amounts stay numbers', async () => {
  const report = reportOf(await withFunds(['capital', 100], ['intangibles', '20.50']), 'capital');
  const label = '(−) Intangible assets and goodwill';
  expect(lastOf(await rowsIn(report), label)).toBe(-20.5);
  expect(lastOf(await csvIn(report), label)).toBe('-20.50');
});

test.each([
  ['9999999999999.99', 'en', 9999999999999.99],
  ['99999999999999.99', 'en', '99,999,999,999,999.99'],
  ['99999999999999.99', 'ro', '99.999.999.999.999,99'],
])('%s reaches the workbook in %s exactly, as %j', async (amount, language, cell) => {
  const report = reportOf(await withFunds(['capital', amount]), 'summary', { language });
  expect((await rowsIn(report)).flat()).toContain(cell);
});

test('a gap cites its cause, which is printed on the same sheet', async () => {
  const report = reportOf(await withFunds(['capital', 100]), 'capital');
  const number = report.gaps.findIndex((cause) => cause.includes('income.reported')) + 1;
  const sheets = await readWorkbook(await renderReport(report, 'xlsx'));
  const { data } = sheets.find(({ sheet }) => sheet === 'Operational');
  for (const rows of [data, await csvIn(report)]) {
    expect(lastOf(rows, 'Operational risk requirement')).toBe(`Gap [${number}]`);
    expect(rows.flat()).toContain(`[${number}] ${report.gaps[number - 1]}`);
  }
});

test('the summary is set to print on one A4 page, and other sheets to its width', async () => {
  const bank = await withFunds(['capital', 100]);
  const summary = await xmlIn(reportOf(bank, 'summary'));
  expect(summary).toHaveLength(1);
  expect(summary[0]).toContain('<pageSetUpPr fitToPage="1"/>');
  expect(summary[0]).toContain(
    'paperSize="9" orientation="portrait" fitToWidth="1" fitToHeight="1"',
  );
  expect((await xmlIn(reportOf(bank, 'capital')))[0]).toContain('fitToHeight="0"');
});
