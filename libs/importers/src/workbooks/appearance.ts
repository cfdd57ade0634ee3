import { counted } from '@veghe/values';
import { XMLParser } from 'fast-xml-parser';
import { z } from 'zod';
import { MAX_COLUMNS, MAX_SHEET_CELLS } from '../limits';
import { Unreadable } from '../unreadable';

// The workbook reader gives values alone: an error as an empty cell, and 0123 as 123. What a person
// sees beyond the value is therefore written into the cells before it reads them.

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  removeNSPrefix: true,
  isArray: (name) => ['numFmt', 'xf', 'sheet'].includes(name),
});

const listOf = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodArray<z.ZodObject<Shape>> =>
  z.array(z.object(shape));

const styles = z.object({
  styleSheet: z.object({
    numFmts: z
      .object({ numFmt: listOf({ numFmtId: z.string(), formatCode: z.string() }) })
      .catch({ numFmt: [] }),
    cellXfs: z.object({ xf: z.array(z.object({ numFmtId: z.string() }).catch({ numFmtId: '0' })) }),
  }),
});

const workbook = z.object({
  workbook: z.object({
    sheets: z.object({ sheet: listOf({ name: z.string(), state: z.string().optional() }) }),
  }),
});

const BUILT_IN_FORMATS: Readonly<Record<string, string>> = { 9: '0%', 10: '0.00%' };

/** The number format of each style. */
export function formatsIn(xml: string): string[] {
  const sheet = styles.safeParse(parser.parse(xml)).data?.styleSheet;
  const own = new Map(sheet?.numFmts.numFmt.map((each) => [each.numFmtId, each.formatCode]));
  return (sheet?.cellXfs.xf ?? []).map(
    ({ numFmtId }) => own.get(numFmtId) ?? BUILT_IN_FORMATS[numFmtId] ?? '',
  );
}

export function hiddenSheetsIn(xml: string): string[] {
  const sheets = workbook.safeParse(parser.parse(xml)).data?.workbook.sheets.sheet ?? [];
  return sheets.filter(({ state = 'visible' }) => state !== 'visible').map(({ name }) => name);
}

const CELL =
  /<((?:\w+:)?)c (?<attributes>[^<>]*[^/<>])>(?<content>(?:<(?:\w+:)?f\b[^<>]*(?:\/>|>[^<]*<\/(?:\w+:)?f>))?(?:<(?:\w+:)?v>(?<value>[^<]*)<\/(?:\w+:)?v>|<(?:\w+:)?v ?\/>)?)<\/\1c>/g;

/** A formula that was never calculated. It reads as an error, not as an empty cell. */
const NO_RESULT = '#FORMULA!';

function shownValue(value: string, format: string): string {
  if (/^0{2,}$/.test(format) && /^\d+$/.test(value)) return value.padStart(format.length, '0');
  // A quoted or escaped sign is mere text, and does not scale the number.
  return format.replace(/"[^"]*"|\\./g, '').includes('%') ? `${value}%` : value;
}

/** Makes errors text, pads numbers that are shown with zeros, and marks those shown as percentages. */
export function withAppearance(sheetXml: string, formats: readonly string[]): string {
  return sheetXml.replace(
    CELL,
    (cell, prefix: string, attributes: string, content: string, value: string | undefined) => {
      const type = /\bt="(\w+)"/.exec(attributes)?.[1] ?? 'n';
      const rewritten = (newAttributes: string, text: string): string =>
        `<${prefix}c ${newAttributes}><${prefix}v>${text}</${prefix}v></${prefix}c>`;
      const isUncalculated = !value && type !== 'str' && content.startsWith(`<${prefix}f`);
      if (type === 'e' || isUncalculated) {
        return rewritten(`${attributes.replace(/\bt="\w+"/, '')} t="str"`, value || NO_RESULT);
      }
      if (type !== 'n' || !value) return cell;
      const shown = shownValue(value, formats[Number(/\bs="(\d+)"/.exec(attributes)?.[1])] ?? '');
      return shown === value ? cell : rewritten(attributes, shown);
    },
  );
}

function columnNumber(letters: string): number {
  let number = 0;
  for (const letter of letters) number = number * 26 + parseInt(letter, 36) - 9;
  return number;
}

/** The reader fills the whole rectangle, so one stray cell far away would use up the memory. */
export function assertBounded(sheetXml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row] of sheetXml.matchAll(
    / r=["']([A-Z]*)(\d+)["'][^<>]*(?<!\/)>/g,
  )) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, 1, columnNumber(letters));
  }
  if (columns > MAX_COLUMNS || rows * columns > MAX_SHEET_CELLS) {
    const size = `${counted(rows, 'row')} and ${counted(columns, 'column')}`;
    throw new Unreadable(`has a sheet of ${size}. Delete stray cells, or save it as CSV`);
  }
}
