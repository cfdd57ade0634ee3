import type { Progress } from '@veghe/engine';
import type { JournalPosition } from '@veghe/figures';
import { GENESIS_HASH } from './hash-chain';
import { type Sql } from './sql';

interface Head extends JournalPosition {
  readonly number: number;
}

/** No bank has this number, so every query for a bank that does not exist finds nothing. */
const NO_BANK: Head = { number: 0, seq: 0, hash: GENESIS_HASH };

/** A bank's row. While a transaction appends, its head is kept here and written once at the end. */
export class BankRow {
  private pending: Head | undefined;

  constructor(
    private readonly sql: Sql,
    readonly bank: string,
  ) {}

  head(): Head {
    const query = 'SELECT number, head_seq AS seq, head_hash AS hash FROM banks WHERE bank = ?';
    return this.pending ?? this.sql.row<Head>(query, this.bank) ?? NO_BANK;
  }

  /** The head, after creating the bank if this is its first entry. */
  headForAppending(): Head {
    if (this.head() === NO_BANK) {
      const insert =
        "INSERT INTO banks (bank, head_seq, head_hash, progress) VALUES (?, 0, ?, '{}')";
      this.sql.run(insert, this.bank, GENESIS_HASH);
    }
    return this.head();
  }

  advance(head: Head): void {
    this.pending = head;
  }

  flush(): void {
    if (this.pending === undefined) return;
    const { seq, hash } = this.pending;
    this.sql.run(
      'UPDATE banks SET head_seq = ?, head_hash = ? WHERE bank = ?',
      seq,
      hash,
      this.bank,
    );
    this.forget();
  }

  forget(): void {
    this.pending = undefined;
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
}
