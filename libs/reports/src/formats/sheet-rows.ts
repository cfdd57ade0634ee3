import {
  type Report,
  type ReportCell,
  type ReportRow,
  type ReportTable,
} from '@veghe/api-contract';
import { type CellObject } from 'write-excel-file/node';
import { isNumber, valueOf } from '../model/cells';
import { cellText, type Remarks } from './text';

/** A row of a sheet, with its height in points. */
export interface SheetRow {
  readonly cells: readonly (CellObject | null)[];
  readonly height: number;
}

export const FONT_SIZE = 9;

const NAVY = '#1f3a5f';
const GREY = '#555f6b';
const BOLD = { fontWeight: 'bold' } as const;
const RULED = { bottomBorderStyle: 'hair', bottomBorderColor: '#aab4c0' } as const;

export const STYLES = {
  title: { ...BOLD, fontSize: 14, textColor: NAVY },
  caption: { ...BOLD, fontSize: 11, textColor: NAVY },
  plain: {},
  quiet: { textColor: GREY },
  small: { textColor: GREY, fontSize: 7.5 },
  warning: { textColor: '#8a3b00', backgroundColor: '#fff2dd' },
  header: { ...BOLD, textColor: '#ffffff', backgroundColor: NAVY },
} as const satisfies Record<string, CellObject>;

const ROLES: Readonly<Record<ReportRow['role'], CellObject>> = {
  heading: { ...BOLD, textColor: NAVY, backgroundColor: '#dde5ef' },
  line: RULED,
  part: RULED,
  rounding: { ...RULED, ...STYLES.quiet, fontStyle: 'italic' },
  result: { ...RULED, ...BOLD },
  total: { ...BOLD, backgroundColor: '#f1f4f8', topBorderStyle: 'thin', topBorderColor: NAVY },
};

export const SPACE: SheetRow = { cells: [], height: 7 };

/** A spreadsheet keeps no more digits of a number. A longer amount is written as exact text. */
const EXACT_DIGITS = 15;

function textCell(value: string, style: CellObject): CellObject {
  // The text format keeps it from turning into a formula when somebody edits the cell.
  const format = /^[=+\-@]/.test(value) ? '@' : undefined;
  return { type: String, value, format, wrap: true, alignVertical: 'center', ...style };
}

/** Spreadsheets do not fit the height of merged cells, so it is estimated from the text. */
function heightOf({ value, fontSize = FONT_SIZE }: CellObject, width: number): number {
  const perLine = (width * FONT_SIZE) / fontSize;
  const lines: number[] = [];
  for (const { length } of typeof value === 'string' ? value.split(' ') : []) {
    const last = lines.at(-1);
    if (last === undefined || last + 1 + length > perLine) lines.push(length);
    else lines[lines.length - 1] = last + 1 + length;
  }
  const count = lines.reduce((all, length) => all + Math.ceil(length / perLine), 0);
  return Math.max(count, 1) * fontSize * 1.25 + 2.5;
}

/** Makes the rows of one sheet, whose columns have these widths in characters. */
export class SheetRows {
  constructor(
    private readonly report: Report,
    private readonly widths: readonly number[],
  ) {}

  /** Text across the whole sheet. */
  paragraph(text: string, style: CellObject): SheetRow {
    return this.across([textCell(text, style)]);
  }

  remarks({ title, lines }: Remarks, style: CellObject): SheetRow[] {
    const heading = this.paragraph(title, { ...style, ...BOLD });
    return [SPACE, heading, ...lines.map((text) => this.paragraph(text, style))];
  }

  table({ title, columns, rows, notes }: ReportTable): SheetRow[] {
    return [
      SPACE,
      this.paragraph(title, STYLES.caption),
      ...(rows.length > 0 ? [this.header(columns)] : []),
      ...rows.map((row) => this.row(row)),
      ...notes.map((note) => this.paragraph(note, STYLES.plain)),
    ];
  }

  /** The first cell takes the columns that the others leave, so all tables are equally wide. */
  private across([first, ...rest]: readonly CellObject[]): SheetRow {
    const columnSpan = this.widths.length - rest.length;
    const firstWidth = this.widths.slice(0, columnSpan).reduce((a, b) => a + b);
    const widths = [firstWidth, ...this.widths.slice(columnSpan)];
    const heights = [first, ...rest].map((cell, at) => heightOf(cell ?? {}, widths[at] ?? 1));
    const merged = Array.from({ length: columnSpan - 1 }, () => null);
    return { cells: [{ ...first, columnSpan }, ...merged, ...rest], height: Math.max(...heights) };
  }

  private header(columns: readonly string[]): SheetRow {
    return this.across(
      columns.map((text, at) =>
        textCell(text, { ...STYLES.header, align: at === 0 ? 'left' : 'right' }),
      ),
    );
  }

  private row({ label, role, date, cells }: ReportRow): SheetRow {
    const style: CellObject = { alignVertical: 'center', ...ROLES[role] };
    const format = this.report.language === 'en' ? 'yyyy-mm-dd' : 'dd.mm.yyyy';
    const first: CellObject =
      date === undefined
        ? textCell(label, style)
        : { ...style, type: Date, value: new Date(date), format, align: 'left' };
    return this.across([
      first,
      ...cells.map((cell) => this.cell(cell, { ...style, align: 'right' })),
    ]);
  }

  private cell(cell: ReportCell, style: CellObject): CellObject {
    if (!isNumber(cell) || valueOf(cell).precision(true) > EXACT_DIGITS) {
      const marked = cell.kind === 'gap' ? STYLES.warning : {};
      return textCell(cellText(cell, this.report), { ...style, ...marked });
    }
    const decimals = cell.places > 0 ? `.${'0'.repeat(cell.places)}` : '';
    const format = `#,##0${decimals}${cell.unit === 'share' ? '%' : ''}`;
    return { ...style, type: Number, value: Number(cell.value), format };
  }
}
