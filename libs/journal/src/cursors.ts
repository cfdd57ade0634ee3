import { type Sql } from './sql';

/** How far a reader has come. Set inside a transaction, a cursor moves with what was read. */
export class Cursors {
  constructor(private readonly sql: Sql) {}

  get(name: string): string | undefined {
    return this.sql.row<{ value: string }>('SELECT value FROM cursors WHERE name = ?', name)?.value;
  }

  set(name: string, value: string): void {
    this.sql.run('INSERT OR REPLACE INTO cursors VALUES (?, ?)', name, value);
  }
}
