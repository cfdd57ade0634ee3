import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Format, Sql } from '@veghe/journal';
import { openSideFile } from '@veghe/side-file';
import { Sessions } from './sessions';
import { Tokens } from './tokens';

export const ACCESS_FILE = 'access.sqlite';

const FORMAT: Format = {
  name: 'access file',
  // "VEGA"
  applicationId: 0x56454741,
  version: 1,
  tables: `
    CREATE TABLE tokens (id TEXT PRIMARY KEY, hash TEXT NOT NULL UNIQUE, body TEXT NOT NULL) STRICT;

    CREATE TABLE sessions (
      hash TEXT PRIMARY KEY,
      kind TEXT NOT NULL,
      ends_at INTEGER NOT NULL,
      body TEXT NOT NULL
    ) STRICT;
  `,
};

/** Who may use a data folder's server. Nothing is cached, so a revocation counts at once. */
export class AccessStore {
  readonly tokens: Tokens;
  readonly sessions: Sessions;
  private readonly sql: Sql;

  constructor(folder: string, now: () => Date = () => new Date()) {
    this.sql = openSideFile(folder, ACCESS_FILE, FORMAT);
    this.tokens = new Tokens(this.sql, now);
    this.sessions = new Sessions(this.sql, this.tokens, now);
  }

  static exists(folder: string): boolean {
    return existsSync(join(folder, ACCESS_FILE));
  }

  close(): void {
    this.sql.database.close();
  }
}
