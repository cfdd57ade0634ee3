import { type Report, type ReportName } from '@veghe/api-contract';
import { makeReport } from '@veghe/reports';
import { BANK, closing, type Draft, given, type TestBank } from '@veghe/testing';
import { isCurrency, parseDecimal, sum } from '@veghe/values';

export function closedOn(date: string, ...drafts: (Draft | Draft[])[]): Promise<TestBank> {
  return given(...drafts, closing(date));
}

export function reportOf({ journal }: TestBank, name: ReportName, choices = {}): Report {
  return makeReport(journal.bank(BANK), { name, language: 'en', ...choices });
}

export const tablesOf = (report: Report) => report.sections.flatMap(({ tables }) => tables);
export const rowsOf = (report: Report) => tablesOf(report).flatMap(({ rows }) => rows);
export const cellsOf = (report: Report) => rowsOf(report).flatMap(({ cells }) => cells);

/** The table whose title begins so, as a label and a value or a kind for each cell. */
export function tableOf(report: Report, title: string): string[][] {
  const table = tablesOf(report).find((each) => each.title.startsWith(title));
  if (table === undefined) throw new Error(`No table is called ${title}`);
  return table.rows.map(({ label, cells }) => [
    label,
    ...cells.map((cell) => cell.value ?? cell.kind),
  ]);
}

/** Each amount in a total, beside the sum of the rows above it. */
export function footings(report: Report) {
  return tablesOf(report).flatMap(({ title, rows }) =>
    rows.flatMap((row, at) => {
      if (row.role !== 'total') return [];
      const first = rows.slice(0, at).findLastIndex(({ role }) => !/part|rounding/.test(role)) + 1;
      return row.cells.flatMap((cell, column) => {
        const parts = rows.slice(first, at).map(({ cells }) => cells[column]);
        if (!isCurrency(cell.unit ?? '') || parts.some(({ kind }) => kind === 'gap')) return [];
        const added = sum(parts.map(({ value }) => parseDecimal(value ?? '0')));
        return [{ title, total: parseDecimal(cell.value).toFixed(2), added: added.toFixed(2) }];
      });
    }),
  );
}

/** Every total equals its rows, and no more than rounding stands between them. */
export function expectToAddUp(report: Report): void {
  expect(footings(report).filter(({ total, added }) => total !== added)).toEqual([]);
  expect(rowsOf(report).filter(({ label }) => label === 'Not itemised above')).toEqual([]);
}
