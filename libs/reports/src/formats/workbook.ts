import { type Report, type ReportTable } from '@veghe/api-contract';
import writeWorkbook from 'write-excel-file/node';
import { causesIn } from '../model/tables';
import { say } from '../model/words';
import { type Page, pageSetup } from './page-setup';
import { FONT_SIZE, type SheetRow, SheetRows, SPACE, STYLES } from './sheet-rows';
import { cellText, gapRemarks, identityOf, remarksOf } from './text';

/** A sheet's rows come in blocks, which stay on one page where they fit. */
interface LaidOut {
  readonly name: string;
  readonly widths: readonly number[];
  readonly blocks: readonly (readonly SheetRow[])[];
}

/** What A4 holds within the margins, in characters across and points down. */
const PORTRAIT = { width: 102, height: 740 };
const LANDSCAPE = { width: 150, height: 495 };

const VALUE_WIDTH = 16;
const LABEL_WIDTH = { least: 20, most: 44 };
const MOST_SHRINKING = 1.25;

function total(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}

function widthsOf(tables: readonly ReportTable[], report: Report): number[] {
  const values = [VALUE_WIDTH];
  let label = LABEL_WIDTH.least;
  for (const { cells, label: text } of tables.flatMap(({ rows }) => rows)) {
    label = Math.max(label, Math.min(text.length, LABEL_WIDTH.most));
    cells.forEach((cell, at) => {
      values[at] = Math.max(values[at] ?? VALUE_WIDTH, cellText(cell, report).length + 2);
    });
  }
  return [Math.max(label, PORTRAIT.width - total(values)), ...values];
}

function headOf(report: Report, rows: SheetRows): SheetRow[] {
  return [
    rows.paragraph(report.title, STYLES.title),
    rows.paragraph(identityOf(report), { fontWeight: 'bold' }),
    rows.paragraph(report.subtitle, STYLES.plain),
    rows.paragraph(report.disclaimer, STYLES.quiet),
    ...(report.warnings.length > 0 ? [SPACE] : []),
    ...report.warnings.map((warning) => rows.paragraph(warning, STYLES.warning)),
  ];
}

/** A report of one section ends with its remarks. A longer one keeps them on a last sheet. */
function sheetsOf(report: Report): LaidOut[] {
  const hasOneSheet = report.sections.length === 1;
  const notes = { name: say(['Notes', 'Note'], report.language), tables: [] };
  return [...report.sections, ...(hasOneSheet ? [] : [notes])].map((section) => {
    const { name, tables } = section;
    const widths = widthsOf(tables, report);
    const rows = new SheetRows(report, widths);
    const remarks =
      hasOneSheet || section === notes ? remarksOf(report) : [gapRemarks(report, causesIn(tables))];
    const [first = [], ...others] = [
      ...tables.map((table) => rows.table(table)),
      ...remarks
        .filter(({ lines }) => lines.length > 0)
        .map((each) => rows.remarks(each, STYLES.small)),
    ];
    return { name, widths, blocks: [[...headOf(report, rows), ...first], ...others] };
  });
}

function pageOf({ widths, blocks }: LaidOut, isSingle: boolean): Page {
  const isLandscape = total(widths) > PORTRAIT.width * MOST_SHRINKING;
  const paper = isLandscape ? LANDSCAPE : PORTRAIT;
  const room = paper.height * Math.max(total(widths) / paper.width, 1);
  const breaks: number[] = [];
  let [row, used] = [0, 0];
  for (const block of isSingle ? [] : blocks) {
    const height = total(block.map((each) => each.height));
    const startsPage = used + height > room && height <= room;
    if (startsPage) breaks.push(row);
    used = ((startsPage ? 0 : used) + height) % room;
    row += block.length;
  }
  return { isLandscape, isSingle, breaks };
}

const SHORT_HASH = 12;

export function workbookOf(report: Report): Promise<Buffer> {
  const sheets = sheetsOf(report);
  const pages = sheets.map((sheet) => pageOf(sheet, sheets.length === 1));
  const footer = [identityOf(report), report.rulebook, report.journal.hash.slice(0, SHORT_HASH)];
  return writeWorkbook(
    sheets.map(({ name, widths, blocks }) => ({
      sheet: name,
      showGridLines: false,
      columns: widths.map((width) => ({ width })),
      data: blocks
        .flat()
        .map(({ cells: [first, ...rest], height }) => [{ ...first, height }, ...rest]),
    })),
    { fontFamily: 'Arial', fontSize: FONT_SIZE, features: [pageSetup(pages, footer.join(' · '))] },
  ).toBuffer();
}
