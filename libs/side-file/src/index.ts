import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { enableWriteAheadLog, ensureFormat, type Format, Sql } from '@veghe/journal';
import Database from 'better-sqlite3';

/**
 * Opens a small SQLite file beside the journal, and creates it if need be. With a write lock of its
 * own, signing in or recording a delivery never waits for a long close.
 */
export function openSideFile(folder: string, name: string, format: Format): Sql {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = join(folder, name);
  // SQLite would let every user of the machine read it.
  if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
  const database = new Database(file);
  try {
    ensureFormat(database, format);
    enableWriteAheadLog(database);
    database.pragma('synchronous = FULL');
    return new Sql(database);
  } catch (error) {
    database.close();
    throw error;
  }
}
