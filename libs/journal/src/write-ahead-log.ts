import { type Database } from 'better-sqlite3';

const ATTEMPTS = 200;
const PAUSE_MILLISECONDS = 25;

/**
 * Lets readers go on while one process writes. SQLite does not wait for the lock that this switch
 * needs, so two processes that create the same file at once have to take turns here.
 */
export function enableWriteAheadLog(database: Database): void {
  for (let attempt = 1; ; attempt += 1) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if ((error as { code?: string }).code !== 'SQLITE_BUSY' || attempt === ATTEMPTS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
    }
  }
}
