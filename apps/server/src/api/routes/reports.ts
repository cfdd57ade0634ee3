import {
  listOf,
  type Report,
  reportListingSchema,
  reportName,
  reportQuery,
  reportSchema,
} from '@veghe/api-contract';
import { type BankJournal } from '@veghe/journal';
import {
  fileNameOf,
  listReports,
  makeReport,
  MEDIA_TYPES,
  renderReport,
  type ReportRequest,
} from '@veghe/reports';
import { Refusal } from '@veghe/values';
import { z } from 'zod';
import { HttpProblem } from '../problems';
import { bankRoute, Media, route } from '../route';

const REPORT = new Media("The report in the chosen `format`. It is not the NBM's form.", {
  [MEDIA_TYPES.json]: z.toJSONSchema(reportSchema, { io: 'input' }),
  [MEDIA_TYPES.csv]: { type: 'string' },
  [MEDIA_TYPES.xlsx]: {},
});

function reportOf(bank: BankJournal, request: ReportRequest): Report {
  try {
    return makeReport(bank, request);
  } catch (error) {
    throw error instanceof Refusal ? new HttpProblem(404, error.message) : error;
  }
}

export const reportRoutes = [
  route({
    id: 'listReports',
    method: 'GET',
    path: '/v1/reports',
    role: 'read',
    summary: 'The reports, with their titles in English and Romanian',
    response: listOf(reportListingSchema),
    handle: listReports,
  }),
  bankRoute({
    id: 'getReport',
    method: 'GET',
    path: '/reports/{name}',
    role: 'read',
    summary: 'A report of closed days, as a workbook, CSV or JSON',
    params: { name: reportName },
    query: reportQuery,
    response: REPORT,
    handle: async (bank, { params: { name }, query: { format, ...choices }, reply }) => {
      const report = reportOf(bank, { name, ...choices });
      const bytes = await renderReport(report, format);
      reply
        .type(format === 'xlsx' ? MEDIA_TYPES.xlsx : `${MEDIA_TYPES[format]}; charset=utf-8`)
        .header('content-disposition', `attachment; filename="${fileNameOf(report, format)}"`);
      return bytes;
    },
  }),
];
