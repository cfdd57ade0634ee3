import { type Candidate, type EventType, isEventType } from '@veghe/events';
import { type DecimalMark } from '@veghe/file-forms';
import { counted, type Fault, getOrCreate, quoted } from '@veghe/values';
import { filledTexts, type Row, type Rows, textOf } from '../cells/cell';
import { CellReader } from '../cells/cell-reader';
import { Convention } from '../cells/convention';
import { MAX_COLUMNS, MAX_ROWS } from '../limits';
import { peek } from '../peek';
import { rateTableIn } from '../rates/rate-tables';
import { type Reading } from '../reading';
import { Unreadable } from '../unreadable';
import { fold } from '../words/fold';
import { speaksOfThousands } from './furniture';
import { type Heading, Headings } from './header';
import { bestLayouts, knownType, type Layout, layoutOf, unknownColumn } from './layout';
import { RowReader } from './row-reader';
import { reportSkipped, TableBody } from './table-body';

/** How far ahead to look for a cell that settles `1,234` or `06/07/2026`. */
const PREVIEW_ROWS = 2000;

export interface TableHints {
  /** The type that the flags or the sheet's name give. */
  readonly type?: string;
  /** The decimal mark where no cell shows one. */
  readonly usualMark?: DecimalMark;
}

type ReaderChoice = (row: Row) => RowReader | Fault;

async function* withinLimits(rows: Rows | Iterable<Row[]>): Rows {
  let count = 0;
  for await (const batch of rows) {
    count += batch.length;
    if (count > MAX_ROWS) throw new Unreadable(`has more than ${counted(MAX_ROWS, 'row')}`);
    const wide = batch.find(({ cells }) => cells.length > MAX_COLUMNS);
    if (wide) throw new Unreadable(`has more than ${counted(MAX_COLUMNS, 'column')}`, wide.line);
    yield batch;
  }
}

function inferredLayout(headings: readonly Heading[], line: number, reading: Reading): Layout {
  const [layout, ...rivals] = bestLayouts(headings, reading.options);
  if (layout === undefined || rivals.length > 0) {
    const types = [layout, ...rivals].map((each) => each?.type);
    const doubt = types.length > 3 ? 'fit no event type' : `could be ${types.join(' or ')}`;
    throw new Unreadable(`the columns ${doubt}. Name the type with --type`, line);
  }
  reading.warn(`Read as ${layout.type}, by its columns. --type names another.`);
  return layout;
}

function checked(layout: Layout, line: number, reading: Reading): Layout {
  const { type, columns, remarks, unknown, lacks } = layout;
  const causes = [...unknown.map((heading) => unknownColumn(type, heading)), ...lacks];
  if (causes.length > 0) throw new Unreadable(causes, line);
  const meanings = columns.map(({ text, field }) => `${text} → ${field.name}`);
  reading.explain(`Rows of ${type}, under the header on line ${line}: ${meanings.join(', ')}.`);
  const names = remarks.map(({ text }) => quoted(text)).join(', ');
  if (names !== '') reading.warn(`Left out, as no field of ${type}: ${names}.`);
  return layout;
}

/** A table may hold several types, in a column that names each row's. */
function readerByRow(column: Heading, readerOf: (type: EventType) => RowReader): ReaderChoice {
  const readers = new Map<EventType, RowReader>();
  return ({ cells }) => {
    const type = textOf(cells[column.index]);
    if (isEventType(type)) return getOrCreate(readers, type, () => readerOf(type));
    return { field: column.text, cause: `${quoted(type)} is not an event type` };
  };
}

function chooseReader(
  [header, firstRow]: readonly [Row, Row | undefined],
  cells: CellReader,
  type: string | undefined,
  reading: Reading,
): ReaderChoice {
  const { options } = reading;
  const headings = new Headings(options).of(header);
  const typeColumn = headings.find(
    ({ name, index }) => fold(name) === 'type' && isEventType(textOf(firstRow?.cells[index])),
  );
  if (typeColumn !== undefined) {
    const others = headings.filter((heading) => heading !== typeColumn);
    return readerByRow(
      typeColumn,
      (each) => new RowReader(layoutOf(each, others, options), cells, options),
    );
  }
  const layout =
    type === undefined
      ? inferredLayout(headings, header.line, reading)
      : layoutOf(knownType(type), headings, options);
  const reader = new RowReader(checked(layout, header.line, reading), cells, options);
  return () => reader;
}

function skipTitles(titles: readonly Row[], reading: Reading): void {
  const scaled = titles.find(speaksOfThousands);
  if (scaled !== undefined && reading.options.mapping?.multiply === undefined) {
    throw new Unreadable(
      'the title speaks of thousands or millions. Say what the amounts are in with "multiply" in a --mapping file',
      scaled.line,
    );
  }
  const words = titles.filter((row) => !/^sep=/i.test(filledTexts(row)[0] ?? ''));
  reportSkipped(reading, 'a title', words);
}

/** Events from a table's rows, whether these came from text or from a sheet. */
export async function* readTable(
  rows: Rows | Iterable<Row[]>,
  { type, usualMark }: TableHints,
  reading: Reading,
): AsyncGenerator<Candidate[]> {
  const { options } = reading;
  const { head, all } = await peek(withinLimits(rows), PREVIEW_ROWS);
  const preview = head.splice(0).flat();
  const rates = rateTableIn(preview, reading);
  if (rates !== undefined) {
    for await (const batch of all) yield batch.flatMap(rates);
    return;
  }

  const at = new Headings(options).findIn(preview);
  const [header, ...body] = preview.splice(at ?? preview.length);
  if (header === undefined) {
    throw new Unreadable(
      'is not JSON, a rate file or a table with a known header. Name the columns as the fields, or in a --mapping file',
    );
  }
  const cells = new CellReader(
    new Convention(options.decimal, usualMark),
    new Convention(options.dateOrder),
  );
  const readerFor = chooseReader([header, body[0]], cells, type, reading);
  skipTitles(preview, reading);
  for (const row of body.splice(0)) {
    const reader = readerFor(row);
    if ('layout' in reader) reader.preview(row);
  }

  const table = new TableBody(header, readerFor, reading);
  for await (const batch of all) yield table.read(batch);
  yield table.end();
  const { marks, orders } = cells;
  if (marks.inferred) reading.warn(`Read with --decimal ${marks.inferred}, as other cells show.`);
  if (orders.inferred)
    reading.warn(`Read with --date-order ${orders.inferred}, as other cells show.`);
}
