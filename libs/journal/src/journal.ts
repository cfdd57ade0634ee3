import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Records } from '@veghe/engine';
import { getOrCreate, Refusal } from '@veghe/values';
import Database from 'better-sqlite3';
import { BankJournal } from './bank-journal';
import { BankRow } from './bank-row';
import { Changes } from './changes';
import { Cursors } from './cursors';
import { ensureFormat } from './format';
import { JOURNAL_FORMAT } from './journal-format';
import { Sql } from './sql';
import { enableWriteAheadLog } from './write-ahead-log';

export const JOURNAL_FILE = 'journal.sqlite';

/** How long a writer waits for another. A large bank's ingest takes seconds. */
const WRITER_WAIT_MILLISECONDS = 120_000;

/** Enough to hold the index on event ids while a large file goes in. */
const CACHE_KIBIBYTES = 64 * 1024;

/** A data folder's SQLite file: the events of all its banks, and what was made from them. */
export class Journal implements Records {
  readonly changes: Changes;
  readonly cursors: Cursors;
  private readonly sql: Sql;
  private readonly rows = new Map<string, BankRow>();

  private constructor(private readonly database: Database.Database) {
    this.sql = new Sql(database);
    this.changes = new Changes(this.sql);
    this.cursors = new Cursors(this.sql);
  }

  static exists(folder: string): boolean {
    return existsSync(join(folder, JOURNAL_FILE));
  }

  static open(folder: string): Journal {
    if (!Journal.exists(folder)) {
      throw new Refusal(
        `There is no journal in ${folder}. Ingest a file, or name another folder with --data.`,
      );
    }
    return Journal.at(join(folder, JOURNAL_FILE));
  }

  static openOrCreate(folder: string): Journal {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return Journal.at(join(folder, JOURNAL_FILE));
  }

  /** A journal that is gone once it is closed. */
  static temporary(): Journal {
    return Journal.at('');
  }

  private static at(file: string): Journal {
    const database = new Database(file, { timeout: WRITER_WAIT_MILLISECONDS });
    try {
      ensureFormat(database, JOURNAL_FORMAT);
      enableWriteAheadLog(database);
      // FULL syncs the log at every commit: what was acknowledged survives a power cut.
      database.pragma('synchronous = FULL');
      database.pragma(`cache_size = -${CACHE_KIBIBYTES}`);
      return new Journal(database);
    } catch (error) {
      database.close();
      throw error;
    }
  }

  banks(): string[] {
    return this.sql
      .rows<{ bank: string }>('SELECT bank FROM banks ORDER BY bank')
      .map(({ bank }) => bank);
  }

  bank(id: string): BankJournal {
    const row = getOrCreate(this.rows, id, () => new BankRow(this.sql, id));
    return new BankJournal(this.sql, row, this.changes);
  }

  /** Changes whenever another connection commits. */
  dataVersion(): number {
    return this.database.pragma('data_version', { simple: true }) as number;
  }

  begin(): void {
    this.sql.run('BEGIN IMMEDIATE');
  }

  commit(): void {
    for (const row of this.rows.values()) row.flush();
    this.sql.run('COMMIT');
  }

  rollback(): void {
    for (const row of this.rows.values()) row.forget();
    // SQLite has rolled back by itself where the disk was full.
    if (this.database.inTransaction) this.sql.run('ROLLBACK');
  }

  read<Result>(work: () => Result): Result {
    return this.database.inTransaction ? work() : this.database.transaction(work).deferred();
  }

  close(): void {
    this.database.close();
  }
}
