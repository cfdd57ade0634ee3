import { type Report, type ReportFormat } from '@veghe/api-contract';
import { csvOf } from './csv';
import { workbookOf } from './workbook';

export const MEDIA_TYPES: Readonly<Record<ReportFormat, string>> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv',
  json: 'application/json',
};

export function isReportFormat(text: string): text is ReportFormat {
  return Object.hasOwn(MEDIA_TYPES, text);
}

export async function renderReport(report: Report, format: ReportFormat): Promise<Buffer> {
  if (format === 'xlsx') return workbookOf(report);
  return Buffer.from(format === 'csv' ? csvOf(report) : `${JSON.stringify(report)}\n`);
}

/** Safe in a header and on any disk, as a bank's id holds only letters, digits and `._-`. */
export function fileNameOf(report: Report, format: ReportFormat): string {
  const { bank, name, date, revision, language } = report;
  return `${bank}-${name}-${date}-r${revision}-${language}.${format}`;
}
