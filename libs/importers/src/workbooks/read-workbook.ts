import { type Candidate } from '@veghe/events';
import { quoted } from '@veghe/values';
import { filledTexts, type Row } from '../cells/cell';
import { MAX_WORKBOOK_BYTES } from '../limits';
import { type Reading } from '../reading';
import { readWhole } from '../source';
import { readTable } from '../tables/read-table';
import { typeCalled } from '../tables/vocabulary';
import { Unreadable, withFaults } from '../unreadable';
import { fold } from '../words/fold';
import { GUIDE_SHEET } from '../words/headings';
import { readSheets, type Sheet } from './sheets';

const BATCH_ROWS = 1000;

function* inBatches(rows: readonly Row[]): Generator<Row[]> {
  for (let at = 0; at < rows.length; at += BATCH_ROWS) yield rows.slice(at, at + BATCH_ROWS);
}

function whySkipped({ name, isHidden, rows }: Sheet): string | undefined {
  if (isHidden) return 'it is hidden';
  const isProse = rows.every((row) => filledTexts(row).length === 1);
  return isProse && typeCalled(name) === undefined ? 'it holds no table' : undefined;
}

function chosenSheets(sheets: readonly Sheet[], reading: Reading): Sheet[] {
  const { sheet: wanted } = reading.options;
  if (wanted !== undefined) {
    const sheet =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) => fold(name) === fold(wanted));
    if (sheet !== undefined) return [sheet];
    const names = sheets.map(({ name }) => quoted(name)).join(', ');
    throw new Unreadable(`has no sheet ${quoted(wanted)}. Its sheets are ${names}`);
  }
  const filled = sheets.filter(({ name, rows }) => rows.length > 0 && name !== GUIDE_SHEET);
  if (filled.length === 1) return filled;
  const chosen = filled.filter((sheet) => {
    const reason = whySkipped(sheet);
    if (reason)
      reading.warn(`Skipped the sheet ${quoted(sheet.name)}, as ${reason}. --sheet reads it.`);
    return reason === undefined;
  });
  if (chosen.length === 0) throw new Unreadable('has no sheet with a table');
  return chosen;
}

/** Every sheet that holds a table, in the workbook's order. */
export async function* readWorkbook(
  bytes: AsyncIterable<Buffer>,
  reading: Reading,
): AsyncGenerator<Candidate[]> {
  const workbook = await readWhole(bytes, MAX_WORKBOOK_BYTES, 'a workbook');
  const sheets = chosenSheets(await readSheets(workbook), reading);
  const given = reading.options.type;
  for (const [index, { name, rows }] of sheets.entries()) {
    // One flag cannot speak for several sheets that each name their own type.
    const type = sheets.length === 1 ? (given ?? typeCalled(name)) : (typeCalled(name) ?? given);
    const sheet = reading.ofSheet(name, index);
    yield* withFaults(readTable(inBatches(rows), { type }, sheet), sheet.file);
  }
}
