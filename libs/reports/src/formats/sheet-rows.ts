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
function heightOf(text: string, width: number, { fontSize = FONT_SIZE }: CellObject): number {
  const lines = Math.ceil((text.length * fontSize) / FONT_SIZE / width);
  return Math.max(lines, 1) * fontSize * 1.25 + 2.5;
}

/** Makes the rows of one sheet, whose columns have these widths in characters. */
export class SheetRows {
  private readonly width: number;

  constructor(
    private readonly report: Report,
    private readonly widths: readonly number[],
  ) {
    this.width = widths.reduce((total, each) => total + each, 0);
  }

  /** Text across the whole sheet. */
  paragraph(text: string, style: CellObject): SheetRow {
    const cell = { ...textCell(text, style), columnSpan: this.widths.length };
    const cells = [cell, ...this.widths.slice(1).map(() => null)];
    return { cells, height: heightOf(text, this.width, style) };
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
      ...rows.map((row) => this.row(row, columns.length)),
      ...notes.map((note) => this.paragraph(note, STYLES.plain)),
    ];
  }

  private header(columns: readonly string[]): SheetRow {
    const cells = columns.map((text, column) =>
      textCell(text, { ...STYLES.header, align: column === 0 ? 'left' : 'right' }),
    );
    // Bold words are wider, and break early in a narrow column.
    const heights = columns.map((text, at) => heightOf(text, (this.widths[at] ?? 1) * 0.85, {}));
    return { cells, height: Math.max(...heights) + 2 };
  }

  private row({ label, role, date, cells }: ReportRow, columns: number): SheetRow {
    const style: CellObject = { alignVertical: 'center', ...ROLES[role] };
    const format = this.report.language === 'en' ? 'yyyy-mm-dd' : 'dd.mm.yyyy';
    const first: CellObject =
      date === undefined
        ? textCell(label, style)
        : { ...style, type: Date, value: new Date(date), format, align: 'left' };
    const rest = Array.from({ length: columns - 1 }, (_, column) => {
      const cell = cells[column];
      return cell === undefined ? style : this.cell(cell, { ...style, align: 'right' });
    });
    return { cells: [first, ...rest], height: heightOf(label, this.widths[0] ?? 1, style) };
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
