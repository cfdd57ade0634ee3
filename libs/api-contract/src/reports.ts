import { z } from 'zod';
import { bankId, day, listOf, wholeNumber } from './common';

export const REPORT_NAMES = [
  'summary',
  'reserves-mdl',
  'reserves-fx',
  'capital',
  'classification',
  'interest-rates-weekly',
  'interest-rates-monthly',
] as const;
export const reportName = z.enum(REPORT_NAMES);
export type ReportName = z.infer<typeof reportName>;

const reportFormat = z.enum(['xlsx', 'csv', 'json']);
export type ReportFormat = z.infer<typeof reportFormat>;

const language = z.enum(['en', 'ro']);

export const reportQuery = z.strictObject({
  format: reportFormat.default('json'),
  language: language.default('en'),
  date: day
    .optional()
    .describe('By default the last closed day, and for interest rates the last finished period.'),
  revision: wholeNumber(1).optional().describe("Of that day's snapshot. By default the latest."),
});

const inBothLanguages = z.object({ en: z.string(), ro: z.string() });

export const reportListingSchema = z
  .object({ name: reportName, title: inBothLanguages, description: inBothLanguages })
  .meta({ id: 'ReportListing' });
export type ReportListing = z.infer<typeof reportListingSchema>;

const cell = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('number'),
    value: z.string().describe('Decimal text. A share is a fraction.'),
    unit: z.string().describe('A currency code, `share`, `count` or `number`.'),
    places: z.int().describe('The decimals to show. A share is shown as a percentage.'),
    figure: z
      .string()
      .optional()
      .describe('Its key in the snapshot, unless the report derived it.'),
  }),
  z.object({ kind: z.literal('gap'), causes: listOf(z.string()), figure: z.string().optional() }),
  z.object({ kind: z.literal('none') }).describe('No position, or the column does not apply.'),
]);
export type ReportCell = z.infer<typeof cell>;

const row = z.object({
  label: z.string(),
  role: z
    .enum(['heading', 'line', 'result', 'part', 'rounding', 'total'])
    .describe('The amounts of `part` and `rounding` rows add up to the next `total`.'),
  date: day.optional().describe("Where the row is one day's."),
  cells: listOf(cell),
});
export type ReportRow = z.infer<typeof row>;

const table = z.object({
  title: z.string(),
  columns: listOf(z.string()).describe("The first heads the rows' labels."),
  rows: listOf(row),
  notes: listOf(z.string()),
});
export type ReportTable = z.infer<typeof table>;

const source = z.object({
  date: day,
  revision: z.int(),
  journal: z.object({ seq: z.int(), hash: z.string() }),
  rulebook: z.string(),
});
export type ReportSource = z.infer<typeof source>;

export const reportSchema = source.extend({
  name: reportName,
  language,
  bank: bankId,
  title: z.string(),
  subtitle: z.string(),
  disclaimer: z.string(),
  warnings: listOf(z.string()).describe('Why its figures may not be final.'),
  sections: listOf(z.object({ name: z.string(), tables: listOf(table) })),
  gaps: listOf(z.string()).describe('The causes of its gaps, which workbooks number from 1.'),
  notices: listOf(z.string()),
  sources: listOf(source).describe('Every snapshot that it was read from, the earliest first.'),
});
export type Report = z.infer<typeof reportSchema>;
