import type { EntryRecords, NewEntry, SeqRange, StoredEntry } from '@veghe/engine';
import type { BankEvent, Entry, Phase } from '@veghe/events';
import type { JournalPosition } from '@veghe/figures';
import { type Day } from '@veghe/values';
import { type BankRow } from './bank-row';
import { chainedHash, GENESIS_HASH } from './hash-chain';
import { type Sql } from './sql';

/** One integer key for bank and sequence number saves an index on the largest table. */
const POSITIONS_PER_BANK = 2 ** 40;
const ALL: SeqRange = { after: 0, through: POSITIONS_PER_BANK - 1 };

const PHASES: readonly Phase[] = ['opening', 'business', 'control'];
const OPENING = PHASES.indexOf('opening');
const BUSINESS = PHASES.indexOf('business');

interface BodyRow {
  readonly position: number;
  readonly body: string;
}

interface FullRow extends BodyRow {
  readonly id: string;
  readonly date: Day;
  readonly phase: number;
  readonly hash: string;
  readonly actor: string;
  readonly received_at: number;
}

function entryOf({ position, body }: BodyRow): Entry {
  const entry = JSON.parse(body) as BankEvent & { seq: number };
  entry.seq = position % POSITIONS_PER_BANK;
  return entry;
}

function storedEntryOf({
  position,
  id,
  date,
  phase,
  body,
  hash,
  actor,
  received_at,
}: FullRow): StoredEntry {
  const seq = position % POSITIONS_PER_BANK;
  return {
    seq,
    hash,
    id,
    date,
    phase: PHASES[phase] as Phase,
    body,
    actor,
    receivedAt: new Date(received_at),
  };
}

/** One bank's append-only, hash-chained events. */
export class Entries implements EntryRecords {
  constructor(
    private readonly sql: Sql,
    private readonly row: BankRow,
  ) {}

  head(): JournalPosition {
    const { seq, hash } = this.row.head();
    return { seq, hash };
  }

  append({ id, date, phase, body, actor, receivedAt }: NewEntry): StoredEntry | undefined {
    const { number, seq, hash } = this.row.headForAppending();
    const next = { number, seq: seq + 1, hash: chainedHash(hash, body) };
    const inserted = this.sql.run(
      'INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (bank_number, id) DO NOTHING',
      ...[number * POSITIONS_PER_BANK + next.seq, number, id, date, PHASES.indexOf(phase)],
      ...[body, next.hash, actor, receivedAt.getTime()],
    );
    if (inserted === 0) return this.withId(id);
    this.row.advance(next);
    return undefined;
  }

  withId(id: string): StoredEntry | undefined {
    const query = 'SELECT * FROM entries WHERE bank_number = ? AND id = ?';
    const row = this.sql.row<FullRow>(query, this.row.head().number, id);
    return row && storedEntryOf(row);
  }

  at(seq: number): StoredEntry | undefined {
    const [entry] = this.all({ after: seq - 1, through: seq });
    return entry;
  }

  *all(range: SeqRange = ALL): Generator<StoredEntry> {
    const query = 'SELECT * FROM entries WHERE position > ? AND position <= ? ORDER BY position';
    for (const row of this.sql.each<FullRow>(query, ...this.positionsOf(range)))
      yield storedEntryOf(row);
  }

  *entriesOn(day: Day, range: SeqRange): Generator<Entry> {
    for (const phase of [OPENING, BUSINESS]) {
      for (const row of this.inPhase(day, phase, range)) yield entryOf(row);
    }
  }

  hasOpeningEntriesOn(day: Day, range: SeqRange): boolean {
    const [first] = this.inPhase(day, OPENING, range);
    return first !== undefined;
  }

  nextDayAfter(day: Day | undefined, known: number): Day | undefined {
    const { number } = this.row.head();
    return this.sql.row<{ date: Day }>(
      `SELECT date FROM entries INDEXED BY entries_by_day
       WHERE bank_number = ? AND date > ? AND phase <= ${BUSINESS} AND position <= ?
       ORDER BY date LIMIT 1`,
      ...[number, day ?? '', number * POSITIONS_PER_BANK + known],
    )?.date;
  }

  earliestDayIn(range: SeqRange): Day | undefined {
    const query = `SELECT min(date) AS date FROM entries WHERE position > ? AND position <= ? AND phase <= ${BUSINESS}`;
    return this.sql.row<{ date: Day | null }>(query, ...this.positionsOf(range))?.date ?? undefined;
  }

  *entriesAt(seqs: readonly number[]): Generator<Entry> {
    if (seqs.length === 0) return;
    const rows = this.sql.each<BodyRow>(
      `SELECT position, body FROM entries
       WHERE position IN (SELECT value + CAST(? AS INTEGER) FROM json_each(?))`,
      ...[this.row.head().number * POSITIONS_PER_BANK, JSON.stringify(seqs)],
    );
    for (const row of rows) yield entryOf(row);
  }

  lastReceivedBy(time: Date): number {
    const row = this.sql.row<{ position: number }>(
      `SELECT position FROM entries WHERE position > ? AND position <= ? AND received_at <= ?
       ORDER BY position DESC LIMIT 1`,
      ...[...this.positionsOf(ALL), time.getTime()],
    );
    return (row?.position ?? 0) % POSITIONS_PER_BANK;
  }

  lastBusinessDay(known: number): Day | undefined {
    const { number } = this.row.head();
    return this.sql.row<{ date: Day }>(
      `SELECT date FROM entries INDEXED BY entries_by_day
       WHERE bank_number = ? AND phase = ${BUSINESS} AND position <= ? ORDER BY date DESC LIMIT 1`,
      ...[number, number * POSITIONS_PER_BANK + known],
    )?.date;
  }

  closes(known: number): Entry<'day.closed'>[] {
    const { number } = this.row.head();
    const rows = this.sql.rows<BodyRow>(
      `SELECT position, body FROM entries INDEXED BY entries_by_day
       WHERE bank_number = ? AND phase > ${BUSINESS} AND position <= ? ORDER BY position`,
      ...[number, number * POSITIONS_PER_BANK + known],
    );
    return rows.map(entryOf).filter((entry) => entry.type === 'day.closed');
  }

  findBreak(): { seq: number; cause: string } | undefined {
    let last: JournalPosition = { seq: 0, hash: GENESIS_HASH };
    for (const entry of this.all()) {
      if (entry.seq !== last.seq + 1) return { seq: last.seq + 1, cause: 'is missing' };
      if (entry.hash !== chainedHash(last.hash, entry.body)) {
        return {
          seq: entry.seq,
          cause: `(id "${entry.id}") was altered: it does not match its hash`,
        };
      }
      const { id, date } = JSON.parse(entry.body) as BankEvent;
      if (id !== entry.id || date !== entry.date) {
        return {
          seq: entry.seq,
          cause: `(id "${id}") was altered: it is filed under another id or date`,
        };
      }
      last = entry;
    }
    const head = this.head();
    if (last.seq < head.seq) return { seq: last.seq + 1, cause: 'is missing' };
    return last.hash === head.hash
      ? undefined
      : { seq: last.seq, cause: 'is not the recorded last entry' };
  }

  private inPhase(day: Day, phase: number, range: SeqRange): Iterable<BodyRow> {
    return this.sql.each<BodyRow>(
      `SELECT position, body FROM entries INDEXED BY entries_by_day
       WHERE bank_number = ? AND date = ? AND phase = ? AND position > ? AND position <= ?
       ORDER BY position`,
      ...[this.row.head().number, day, phase, ...this.positionsOf(range)],
    );
  }

  private positionsOf({ after, through }: SeqRange): [after: number, through: number] {
    const first = this.row.head().number * POSITIONS_PER_BANK;
    return [first + after, first + through];
  }
}
