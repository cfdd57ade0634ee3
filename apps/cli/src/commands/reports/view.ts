import { type Report, type ReportListing, type ReportTable } from '@veghe/api-contract';
import { cellText, identityOf, remarksOf } from '@veghe/reports';
import { type Alignment, indented, table, wrapped } from '../../views/table';

const HEADING_WIDTH = 18;

export function listLines(
  reports: readonly ReportListing[],
  language: Report['language'],
): string[] {
  return [
    ...table(reports.map(({ name, description }) => [name, description[language]])),
    '',
    'Show one with: veghe report NAME. Add --out FILE for xlsx, CSV or JSON.',
  ];
}

function paragraphs(texts: readonly string[]): string[] {
  return texts.flatMap((text) => wrapped(text));
}

/** Long headings break over several lines, so that columns stay as narrow as their amounts. */
function headerRows(columns: readonly string[]): string[][] {
  const broken = columns.map((column) => wrapped(column, HEADING_WIDTH));
  const height = Math.max(...broken.map(({ length }) => length));
  return Array.from({ length: height }, (_, row) =>
    broken.map((lines) => lines[row - height + lines.length] ?? ''),
  );
}

function tableLines({ title, columns, rows, notes }: ReportTable, report: Report): string[] {
  const body = rows.map(({ label, role, cells }) => [
    role === 'part' || role === 'rounding' ? `  ${label}` : label,
    ...cells.map((cell) => cellText(cell, report)),
  ]);
  const alignments = columns.map((_, column): Alignment => (column === 0 ? 'left' : 'right'));
  const grid = rows.length > 0 ? table([...headerRows(columns), ...body], alignments) : [];
  return ['', title, ...indented([...grid, ...paragraphs(notes)])];
}

/** Of the snapshots it names only the day's own: tables of days show their revisions. */
export function reportLines(report: Report): string[] {
  const { title, subtitle, disclaimer, warnings, sections } = report;
  return [
    ...paragraphs([title, identityOf(report), subtitle, disclaimer, ...warnings]),
    ...sections.flatMap(({ tables }) => tables).flatMap((each) => tableLines(each, report)),
    ...remarksOf(report, [report]).flatMap((remarks) => [
      '',
      remarks.title,
      ...indented(paragraphs(remarks.lines)),
    ]),
  ];
}
