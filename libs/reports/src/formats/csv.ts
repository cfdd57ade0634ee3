import { type Report, type ReportTable } from '@veghe/api-contract';
import { stringify } from 'csv-stringify/sync';
import { isNumber, type NumberCell } from '../model/cells';
import { cellText, identityOf, remarksOf } from './text';

type Line = readonly (string | NumberCell)[];

function alone(texts: readonly string[]): Line[] {
  return texts.map((text) => [text]);
}

function linesOf({ title, columns, rows, notes }: ReportTable, report: Report): Line[] {
  const body = rows.map(({ label, date, cells }) => [
    date ?? label,
    ...cells.map((cell) => (isNumber(cell) ? cell : cellText(cell, report))),
  ]);
  return [[], [title], ...(rows.length > 0 ? [columns] : []), ...body, ...alone(notes)];
}

/** The tables one below another. Every line has the same number of fields, as RFC 4180 asks. */
export function csvOf(report: Report): string {
  const { title, subtitle, disclaimer, warnings, sections } = report;
  const lines = [
    ...alone([title, subtitle, identityOf(report), disclaimer, ...warnings]),
    ...sections.flatMap(({ tables }) => tables).flatMap((table) => linesOf(table, report)),
    ...remarksOf(report).flatMap((remarks) => [[], ...alone([remarks.title, ...remarks.lines])]),
  ];
  const width = lines.reduce((widest, { length }) => Math.max(widest, length), 0);
  return stringify(
    lines.map((fields) => Array.from({ length: width }, (_, column) => fields[column])),
    {
      bom: true,
      record_delimiter: 'windows',
      quoted_string: true,
      escape_formulas: true,
      // Only text is escaped: a negative amount must stay a number.
      cast: { object: (cell) => ({ value: (cell as NumberCell).value, escape_formulas: false }) },
    },
  );
}
