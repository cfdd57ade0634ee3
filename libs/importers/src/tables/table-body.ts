import { type Candidate } from '@veghe/events';
import { counted, type Fault, quoted } from '@veghe/values';
import { filledTexts, type Row, textOf } from '../cells/cell';
import { type Reading } from '../reading';
import { hasKey } from '../rows/keys';
import { isFootnote, isHeaderAgain, isTotal } from './furniture';
import { unknownColumn } from './layout';
import { ParentAccounts } from './parent-accounts';
import { type RowReader } from './row-reader';

const LISTED_LINES = 5;

/** More lines of words than this are no footnotes, but rows that went wrong. */
const MAX_FOOTNOTES = 10;

/** Says which rows were left out, and why. */
export function reportSkipped(reading: Reading, what: string, rows: readonly Row[]): void {
  const [first] = rows;
  if (first === undefined) return;
  const lines = rows.slice(0, LISTED_LINES).map(({ line }) => line);
  const more = rows.length > LISTED_LINES ? ` and ${rows.length - LISTED_LINES} more` : '';
  const where = `line${rows.length > 1 ? 's' : ''} ${lines.join(', ')}${more}`;
  reading.warn(`Skipped as ${what}: ${where} (${quoted(filledTexts(first).join(' '))}).`);
}

/** The rows under a header. Each becomes an event or a fault, or is reported as skipped. */
export class TableBody {
  private readonly totals: Row[] = [];
  private readonly headers: Row[] = [];
  /** These are footnotes only if no event follows: above one, a note may say what it means. */
  private readonly footnotes: { row: Row; candidate: Candidate }[] = [];
  private readonly parents = new ParentAccounts();
  private events = 0;

  constructor(
    private readonly header: Row,
    private readonly readerFor: (row: Row) => RowReader | Fault,
    private readonly reading: Reading,
  ) {}

  read(rows: readonly Row[]): Candidate[] {
    const batch: Candidate[] = [];
    for (const row of rows) {
      if (row.line <= this.header.line) continue;
      const reader = this.readerFor(row);
      if (isHeaderAgain(row, this.header)) this.headers.push(row);
      else if ('layout' in reader && isTotal(row, reader.layout)) this.totals.push(row);
      else this.add(row, this.candidateOf(row, reader), batch);
    }
    return batch;
  }

  /** Returns the faults that only the whole table shows. */
  end(): Candidate[] {
    const footnotes = this.footnotes.map(({ row }) => row);
    reportSkipped(this.reading, 'a header', this.headers);
    reportSkipped(this.reading, 'a total', this.totals);
    reportSkipped(this.reading, 'a note', footnotes);
    this.reading.explain(`${counted(this.events, 'row')} read.`);
    return this.parents.faults();
  }

  private add(row: Row, candidate: Candidate, batch: Candidate[]): void {
    if (candidate.faults && isFootnote(row) && this.footnotes.length < MAX_FOOTNOTES) {
      this.footnotes.push({ row, candidate });
      return;
    }
    for (const note of this.footnotes.splice(0)) batch.push(note.candidate);
    batch.push(candidate);
    this.parents.note(candidate);
    this.events += 1;
  }

  private candidateOf(row: Row, reader: RowReader | Fault): Candidate {
    const { file } = this.reading;
    const { line } = row;
    if (!('layout' in reader)) return { faults: [reader], file, line };
    const stray = this.strayCell(row, reader);
    const draft = stray ? [stray] : reader.read(row);
    if (Array.isArray(draft)) return { faults: draft, file, line };
    if (draft.id === undefined && !hasKey(draft.type)) {
      return { faults: [{ cause: 'the row has no reference' }], file, line };
    }
    const candidate = this.reading.rows.candidate(draft, line);
    if (candidate.event) return candidate;
    const faults = candidate.faults.map(({ field, cause }) => ({
      field: reader.labelOf(field),
      cause,
    }));
    return { faults, file, line };
  }

  /** An unquoted `1,50` in a file of commas shifts cells, and must not be read as 1. */
  private strayCell({ cells }: Row, { layout }: RowReader): Fault | undefined {
    const index = cells.findIndex((cell, at) => cell !== '' && !this.header.cells[at]);
    if (index !== -1) {
      const text = quoted(textOf(cells[index]));
      return { cause: `${text} stands in column ${index + 1}, which has no heading` };
    }
    const foreign = layout.unknown.find((heading) => textOf(cells[heading.index]) !== '');
    return foreign && { cause: unknownColumn(layout.type, foreign) };
  }
}
