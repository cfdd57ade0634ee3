import type { NewEntry, Progress, SeqRange } from '@veghe/engine';
import type { Phase } from '@veghe/events';
import type { JournalPosition } from '@veghe/figures';
import { GENESIS_HASH } from './hash-chain';
import { type Sql } from './sql';

/** One integer key for bank and sequence number saves an index on the largest table. */
export const POSITIONS_PER_BANK = 2 ** 40;

export const PHASES: readonly Phase[] = ['opening', 'business', 'control'];

interface Head extends JournalPosition {
  readonly number: number;
}

/** Consecutive entries of one day and phase that came in together, and are not yet in `runs`. */
interface Run {
  readonly first: NewEntry;
  readonly firstSeq: number;
  head: Head;
}

/** No bank has this number, so every query for a bank that does not exist finds nothing. */
const NO_BANK: Head = { number: 0, seq: 0, hash: GENESIS_HASH };

function continues({ first }: Run, { date, phase, actor, receivedAt }: NewEntry): boolean {
  return (
    date === first.date &&
    phase === first.phase &&
    actor === first.actor &&
    receivedAt.getTime() === first.receivedAt.getTime()
  );
}

/** A bank's row. While entries are appended, its head and their run are written only when needed. */
export class BankRow {
  private run: Run | undefined;

  constructor(
    private readonly sql: Sql,
    readonly bank: string,
  ) {}

  head(): Head {
    const query = 'SELECT number, head_seq AS seq, head_hash AS hash FROM banks WHERE bank = ?';
    return this.run?.head ?? this.sql.row<Head>(query, this.bank) ?? NO_BANK;
  }

  /** The head, after creating the bank if this is its first entry. */
  headForAppending(): Head {
    const head = this.head();
    if (head !== NO_BANK) return head;
    const insert = "INSERT INTO banks (bank, head_seq, head_hash, progress) VALUES (?, 0, ?, '{}')";
    this.sql.run(insert, this.bank, GENESIS_HASH);
    return this.head();
  }

  advance(head: Head, entry: NewEntry): void {
    if (this.run !== undefined && !continues(this.run, entry)) this.writeRun(this.run);
    this.run ??= { first: entry, firstSeq: head.seq, head };
    this.run.head = head;
  }

  /** Makes the tables whole, and returns the bank's number with the range's first and last position. */
  locate({ after, through }: SeqRange): Readonly<Record<'number' | 'first' | 'last', number>> {
    const { number } = this.head();
    this.flush();
    const base = number * POSITIONS_PER_BANK;
    return { number, first: base + after + 1, last: base + through };
  }

  flush(): void {
    if (this.run === undefined) return;
    const { seq, hash } = this.run.head;
    this.writeRun(this.run);
    this.sql.run(
      'UPDATE banks SET head_seq = ?, head_hash = ? WHERE bank = ?',
      seq,
      hash,
      this.bank,
    );
  }

  forget(): void {
    this.run = undefined;
  }

  progress(): Progress {
    return (
      this.sql.body<Progress>('SELECT progress AS body FROM banks WHERE bank = ?', this.bank) ?? {}
    );
  }

  setProgress(progress: Progress): void {
    this.sql.run(
      'UPDATE banks SET progress = ? WHERE bank = ?',
      JSON.stringify(progress),
      this.bank,
    );
  }

  private writeRun({ first: { date, phase, actor, receivedAt }, firstSeq, head }: Run): void {
    const base = head.number * POSITIONS_PER_BANK;
    this.sql.run(
      'INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?)',
      ...[
        base + firstSeq,
        base + head.seq,
        head.number,
        date,
        PHASES.indexOf(phase),
        actor,
        receivedAt.getTime(),
      ],
    );
    this.forget();
  }
}
