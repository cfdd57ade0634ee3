import { type Candidate } from '@veghe/events';
import { type Delimiter, DELIMITERS } from '@veghe/file-forms';
import { counted } from '@veghe/values';
import { type CsvError, Parser } from 'csv-parse';
import { type Row, type Rows } from '../cells/cell';
import { inMebibytes, MAX_COLUMNS, MAX_ROW_BYTES } from '../limits';
import { peek } from '../peek';
import { type Reading } from '../reading';
import { countLineBreaks } from '../text/decode';
import { Unreadable } from '../unreadable';
import { HEADER_SEARCH_ROWS, Headings } from './header';
import { readTable } from './read-table';

const SAMPLE_LENGTH = 32 * 1024;
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*$/i;

/** `="0123"` keeps a spreadsheet from dropping the zero. */
const TEXT_FORMULA = /^="(.*)"$/;

interface Layout {
  readonly delimiter: string;
  readonly width: number;
}

/** The delimiter under which a line has the most known headings, or else the most cells. */
function layoutOf(
  lines: readonly string[],
  delimiters: readonly string[],
  headings: Headings,
): Layout {
  let best = { delimiter: ',', width: 1, score: 0 };
  for (const delimiter of delimiters) {
    for (const line of lines) {
      const cells = line.split(delimiter, MAX_COLUMNS);
      const score = headings.countKnown(cells) * MAX_COLUMNS + cells.length;
      if (score > best.score) best = { delimiter, width: cells.length, score };
    }
  }
  return best;
}

function cellOf(raw: string): string {
  const text = raw.trim();
  return text.startsWith('=') ? text.replace(TEXT_FORMULA, '$1') : text;
}

/** Takes records as they are parsed: the stream's own queue costs a promise for each. */
class RowParser extends Parser {
  private rows: Row[] = [];
  private fault: Unreadable | undefined;
  private line = 0;

  constructor(private readonly delimiter: string) {
    super({
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      max_record_size: MAX_ROW_BYTES,
    });
    // Errors arrive through the callbacks of `write` and `end` too.
    this.on('error', () => undefined);
  }

  override push(record: string[] | null): boolean {
    if (record === null) return true;
    const { line } = this;
    for (const cell of record) {
      if (!cell.includes('\n')) continue;
      this.line += countLineBreaks(cell);
      if (cell.split(this.delimiter).length >= Math.max(record.length, 3)) {
        this.fault ??= new Unreadable('a stray quote has joined several rows into one cell', line);
      }
    }
    this.line += 1;
    const cells = record.map(cellOf);
    if (cells.some((cell) => cell !== '')) this.rows.push({ line, cells });
    return true;
  }

  /** The rows that this text completes. No text ends the file. */
  async feed(text?: string): Promise<Row[]> {
    const error = await new Promise<unknown>((done) =>
      text === undefined ? this.end(done) : this.write(text, done),
    );
    if (error) throw new Unreadable(causeOf(error as CsvError), this.line);
    if (this.fault) throw this.fault;
    return this.rows.splice(0);
  }
}

function causeOf({ code, message }: CsvError): string {
  if (code === 'CSV_QUOTE_NOT_CLOSED') return 'a quote opens here and is never closed';
  if (code !== 'CSV_MAX_RECORD_SIZE') return `cannot be read as a table: ${message}`;
  return `the row is longer than ${inMebibytes(MAX_ROW_BYTES)}, or a quote is never closed`;
}

async function* parse(text: AsyncIterable<string>, { delimiter, width }: Layout): Rows {
  const parser = new RowParser(delimiter);
  // The parser is slow on rows of another width than the first, which is often a title. This is line 0.
  await parser.feed(`${delimiter.repeat(width - 1)}\n`);
  let run = 0;
  for await (const chunk of text) {
    // The parser's own limit does not count empty cells.
    run = /[\r\n]/.test(chunk) ? 0 : run + chunk.length;
    if (run > MAX_ROW_BYTES) {
      throw new Unreadable(`holds a line of more than ${counted(MAX_ROW_BYTES, 'character')}`);
    }
    yield await parser.feed(chunk);
  }
  yield await parser.feed();
}

/** CSV and its kin. */
export async function* readDelimitedTable(
  text: AsyncGenerator<string>,
  reading: Reading,
): AsyncGenerator<Candidate[]> {
  const { head, all } = await peek(text, SAMPLE_LENGTH);
  const lines = head
    .join('')
    .trimStart()
    .split(/[\r\n]+/, HEADER_SEARCH_ROWS);
  const { delimiter: flag } = reading.options;
  const given = flag === undefined ? SEPARATOR_LINE.exec(lines[0] ?? '')?.[1] : DELIMITERS[flag];
  const delimiters = given === undefined ? Object.values(DELIMITERS) : [given];
  const layout = layoutOf(lines, delimiters, new Headings(reading.options));
  const { delimiter } = layout;
  const name = (Object.keys(DELIMITERS) as Delimiter[]).find(
    (key) => DELIMITERS[key] === delimiter,
  );
  reading.explain(`A table, delimited by ${name ?? delimiter}.`);
  // Commas between cells go with decimal points. Beside any other delimiter both marks are in use.
  const usualMark = delimiter === ',' ? 'point' : undefined;
  yield* readTable(parse(all, layout), { type: reading.options.type, usualMark }, reading);
}
