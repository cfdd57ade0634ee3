import { Decimal, MAX_FRACTION_DIGITS } from '@veghe/values';
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { type Cell, type NumberCell, type Row } from '../cells/cell';
import { Unreadable } from '../unreadable';
import { assertBounded, formatsIn, hiddenSheetsIn, withAppearance } from './appearance';
import { DAMAGED, unpack } from './archive';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly rows: Row[];
}

/** What a spreadsheet shows. Further digits are the noise of its binary arithmetic. */
const SHOWN_DIGITS = 15;

/** From here on, fifteen digits would cut off the bani. */
const TEN_TRILLION = 1e13;

const DAY_ZERO = /^(1899-12-3[01]|1904-01-01)/;

function numberCell(written: string): Cell {
  const isPercent = written.endsWith('%');
  const text = isPercent ? written.slice(0, -1) : written;
  if (text.length <= SHOWN_DIGITS && /^-?\d+(\.\d+)?$/.test(text))
    return { digits: text, isPercent };
  // The cell holds a float, whatever digits were written for it.
  const held = Number(text);
  if (!Number.isFinite(held)) return '#NUM!';
  const value = new Decimal(Math.abs(held) < TEN_TRILLION ? held.toPrecision(SHOWN_DIGITS) : held);
  return { digits: value.toDecimalPlaces(MAX_FRACTION_DIGITS).toString(), isPercent };
}

function cellOf(value: unknown): Cell {
  if (value === null) return '';
  if (typeof value === 'string' || typeof value === 'boolean') return String(value);
  if (!(value instanceof Date)) return value as NumberCell;
  if (Number.isNaN(value.getTime())) return '#NUM!';
  // A time of day is a fraction of day zero, which a float holds only nearly.
  const instant = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString();
  return DAY_ZERO.test(instant) ? instant.slice(11, 19).replace(/:00$/, '') : instant.slice(0, 10);
}

function rowsOf(data: readonly (readonly unknown[])[]): Row[] {
  return data
    .map((values, index) => ({ line: index + 1, cells: values.map(cellOf) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}

function prepared(bytes: Buffer): { workbook: Buffer; hidden: string[] } {
  const parts = unpack(bytes);
  const xmlOf = (name: string): string => new TextDecoder().decode(parts[name]);
  const formats = formatsIn(xmlOf('xl/styles.xml'));
  for (const name of Object.keys(parts).filter((each) => each.startsWith('xl/worksheets/'))) {
    const xml = xmlOf(name);
    assertBounded(xml);
    parts[name] = Buffer.from(withAppearance(xml, formats));
  }
  const { buffer, byteOffset, length } = zipSync(parts, { level: 0 });
  const hidden = hiddenSheetsIn(xmlOf('xl/workbook.xml'));
  return { workbook: Buffer.from(buffer, byteOffset, length), hidden };
}

export async function readSheets(bytes: Buffer): Promise<Sheet[]> {
  try {
    const { workbook, hidden } = prepared(bytes);
    const sheets = await readWorkbook(workbook, { parseNumber: numberCell });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      isHidden: hidden.includes(sheet),
      rows: rowsOf(data),
    }));
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable(`${DAMAGED}: ${(error as Error).message.split('\n', 1).join()}`);
  }
}
