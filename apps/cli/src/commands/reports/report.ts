import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { type Report, REPORT_NAMES, type ReportFormat } from '@veghe/api-contract';
import {
  identityOf,
  isReportFormat,
  listReports,
  makeReport,
  renderReport,
  type ReportRequest,
} from '@veghe/reports';
import { counted, didYouMean, quoted } from '@veghe/values';
import { type Command } from 'commander';
import { withBank } from '../../data-folder';
import { print, printJson, tell } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { listLines, reportLines } from './view';

interface ReportOptions extends CommonOptions, Omit<ReportRequest, 'name'> {
  readonly out?: string;
  readonly format?: ReportFormat;
}

/** Nothing stands for the table that people read on a terminal. */
function formatOf(options: ReportOptions, command: Command): ReportFormat | undefined {
  const { out, format, json } = options;
  if (out !== undefined) {
    const chosen = format ?? extname(out).slice(1).toLowerCase();
    if (isReportFormat(chosen)) return chosen;
    command.error('error: end the name in --out with .xlsx, .csv or .json, or give --format');
  }
  if (json && format !== undefined && format !== 'json')
    command.error(`error: give --json or --format ${format}, not both, unless there is --out`);
  if (format === 'xlsx' && process.stdout.isTTY)
    command.error('error: a workbook cannot be shown on a terminal: add --out FILE');
  return json ? 'json' : format;
}

function announce(made: Report, file: string, { json }: ReportOptions): void {
  const { name, date, revision, warnings, gaps } = made;
  if (json) printJson({ file, name, date, revision, warnings, gaps });
  else print([`Wrote ${file}: ${identityOf(made)}`]);
  for (const warning of warnings) tell(warning);
  if (gaps.length > 0) tell(`The report lacks ${counted(gaps.length, 'input')}, which it names.`);
}

export async function report(
  given: string | undefined,
  options: ReportOptions,
  command: Command,
): Promise<void> {
  const { out, language, date, revision } = options;
  if (given === undefined && (out ?? options.format) === undefined) {
    if (options.json) printJson(listReports());
    else print(listLines(listReports(), language));
    return;
  }
  const name = REPORT_NAMES.find((each) => each === given);
  if (name === undefined) {
    const problem = given
      ? `there is no report ${quoted(given)}.${didYouMean(given, REPORT_NAMES)}`
      : 'name a report.';
    command.error(`error: ${problem} The reports are: ${REPORT_NAMES.join(', ')}.`);
  }
  const format = formatOf(options, command);
  const made = await withBank(options, (bank) =>
    makeReport(bank, { name, language, date, revision }),
  );
  if (format === undefined) print(reportLines(made));
  else if (out === undefined) process.stdout.write(await renderReport(made, format));
  else {
    await writeFile(out, await renderReport(made, format));
    announce(made, out, options);
  }
}
