import type { EntryRecords, NewEntry, SeqRange, StoredEntry } from '@veghe/engine';
import type { BankEvent, Phase } from '@veghe/events';
import type { JournalPosition } from '@veghe/figures';
import { type Day } from '@veghe/values';
import { PHASES, POSITIONS_PER_BANK } from './bank-row';
import { chainedHash, GENESIS_HASH } from './hash-chain';
import { idKeyOf } from './id-key';
import { ENTRIES_OF_RUN, RUNS_IN_RANGE, StoredHistory } from './stored-history';

const ALL: SeqRange = { after: 0, through: POSITIONS_PER_BANK - 1 };

interface Row {
  readonly position: number;
  readonly id: string;
  readonly body: string;
  readonly hash: string;
  readonly date: Day;
  readonly phase: number;
  readonly actor: string;
  readonly received_at: number;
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
}: Row): StoredEntry {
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
export class Entries extends StoredHistory implements EntryRecords {
  head(): JournalPosition {
    const { seq, hash } = this.row.head();
    return { seq, hash };
  }

  append(entry: NewEntry): StoredEntry | undefined {
    const { id, body } = entry;
    const { number, seq, hash } = this.row.headForAppending();
    const next = { number, seq: seq + 1, hash: chainedHash(hash, body) };
    const position = number * POSITIONS_PER_BANK + next.seq;
    const insert = 'INSERT INTO entries VALUES (?, ?, ?, ?, ?) ON CONFLICT (id_key) DO NOTHING';
    // Where another id has the same key, the next free one is taken.
    for (
      let key = idKeyOf(number, id);
      this.sql.run(insert, position, key, id, body, next.hash) === 0;
      key += 1
    ) {
      const holder = this.withId(id);
      if (holder !== undefined) return holder;
    }
    this.row.advance(next, entry);
    return undefined;
  }

  withId(id: string): StoredEntry | undefined {
    const { number } = this.row.head();
    for (let key = idKeyOf(number, id); ; key += 1) {
      const row = this.sql.row<Pick<Row, 'position' | 'id'>>(
        'SELECT position, id FROM entries WHERE id_key = ?',
        key,
      );
      if (row === undefined) return undefined;
      const seq = row.position - number * POSITIONS_PER_BANK;
      if (row.id === id && seq > 0 && seq < POSITIONS_PER_BANK) return this.at(seq);
    }
  }

  at(seq: number): StoredEntry | undefined {
    const [entry] = this.all({ after: seq - 1, through: seq });
    return entry;
  }

  *all(range: SeqRange = ALL): Generator<StoredEntry> {
    const query = `SELECT * FROM runs ${ENTRIES_OF_RUN} WHERE ${RUNS_IN_RANGE} ORDER BY first, position`;
    for (const row of this.sql.each<Row>(query, this.row.locate(range))) yield storedEntryOf(row);
  }

  lastReceivedBy(time: Date): number {
    const row = this.sql.row<{ last: number }>(
      `SELECT last FROM runs WHERE ${RUNS_IN_RANGE} AND received_at <= @time ORDER BY first DESC LIMIT 1`,
      { ...this.row.locate(ALL), time: time.getTime() },
    );
    return (row?.last ?? 0) % POSITIONS_PER_BANK;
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
}
