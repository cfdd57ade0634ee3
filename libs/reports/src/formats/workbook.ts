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
  readonly hasRemarks: boolean;
  readonly blocks: readonly (readonly SheetRow[])[];
}

/** What A4 holds within the margins, in characters across and points down. */
const PORTRAIT = { width: 110, height: 740 };
const LANDSCAPE = { width: 162, height: 495 };

/** A sheet with remarks is wider, so that a hash fits on its line and a summary fills its page. */
const WIDTH_WITH_REMARKS = 128;
/** Such a sheet shrinks to one page, but no further than it can be read. */
const MOST_PAGES_IN_ONE = 1.6;
const WIDEST_PORTRAIT = 150;
const LEAST_COLUMN = 13;
const WIDEST_LABEL = 48;

function total(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}

/** Each column fits its longest entry, and all share what is left of the sheet's width. */
function widthsOf(tables: readonly ReportTable[], report: Report, sheetWidth: number): number[] {
  const columns = Math.max(2, ...tables.map((table) => table.columns.length));
  const widths = Array.from({ length: columns }, () => LEAST_COLUMN);
  const fit = (column: number, length: number): void => {
    widths[column] = Math.max(widths[column] ?? 0, length + 2);
  };
  for (const { cells, label } of tables.flatMap(({ rows }) => rows)) {
    if (cells.length + 1 === columns) fit(0, Math.min(label.length, WIDEST_LABEL));
    cells.forEach((cell, at) => fit(columns - cells.length + at, cellText(cell, report).length));
  }
  const spare = Math.max(sheetWidth - total(widths), 0);
  return widths.map((width) => width + Math.floor(spare / columns));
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
    const hasRemarks = hasOneSheet || section === notes;
    const widths = widthsOf(tables, report, hasRemarks ? WIDTH_WITH_REMARKS : PORTRAIT.width);
    const rows = new SheetRows(report, widths);
    const remarks = hasRemarks ? remarksOf(report) : [gapRemarks(report, causesIn(tables))];
    const [first = [], ...others] = [
      ...tables.map((table) => rows.table(table)),
      ...remarks
        .filter(({ lines }) => lines.length > 0)
        .map((each) => rows.remarks(each, STYLES.small)),
    ];
    return { name, widths, hasRemarks, blocks: [[...headOf(report, rows), ...first], ...others] };
  });
}

function pageOf({ widths, blocks, hasRemarks }: LaidOut): Page {
  const isLandscape = total(widths) > WIDEST_PORTRAIT;
  const paper = isLandscape ? LANDSCAPE : PORTRAIT;
  const room = paper.height * Math.max(total(widths) / paper.width, 1);
  const heights = blocks.map((block) => total(block.map(({ height }) => height)));
  if (hasRemarks && total(heights) <= room * MOST_PAGES_IN_ONE)
    return { isLandscape, isSingle: true, breaks: [] };
  const breaks: number[] = [];
  let [row, used] = [0, 0];
  for (const [at, height] of heights.entries()) {
    const startsPage = used + height > room && height <= room;
    if (startsPage) breaks.push(row);
    used = ((startsPage ? 0 : used) + height) % room;
    row += blocks[at]?.length ?? 0;
  }
  return { isLandscape, isSingle: false, breaks };
}

const SHORT_HASH = 12;

export function workbookOf(report: Report): Promise<Buffer> {
  const sheets = sheetsOf(report);
  const pages = sheets.map(pageOf);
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
