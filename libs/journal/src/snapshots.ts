import type { SnapshotRecords } from '@veghe/engine';
import type { DayRange, Snapshot, Status } from '@veghe/figures';
import { type Day } from '@veghe/values';
import { type Changes } from './changes';
import { chainedHash, GENESIS_HASH } from './hash-chain';
import { type Sql } from './sql';

interface SealedRow extends Pick<Snapshot, 'date' | 'revision'> {
  readonly hash: string;
  readonly body: string;
}

function sealOf(body: string): string {
  return chainedHash(GENESIS_HASH, body);
}

/** One bank's snapshots. None is ever rewritten. */
export class Snapshots implements SnapshotRecords {
  constructor(
    private readonly sql: Sql,
    private readonly bank: string,
    private readonly changes: Changes,
  ) {}

  get(date: Day, revision?: number): Snapshot | undefined {
    return this.sql.body(
      `SELECT body FROM snapshots WHERE bank = ? AND date = ? AND revision = coalesce(?, revision)
       ORDER BY revision DESC LIMIT 1`,
      ...[this.bank, date, revision ?? null],
    );
  }

  knownAt(date: Day, seq: number): Snapshot | undefined {
    return this.sql.body(
      `SELECT body FROM snapshots WHERE bank = ? AND date = ? AND journal_seq <= ?
       ORDER BY revision DESC LIMIT 1`,
      ...[this.bank, date, seq],
    );
  }

  findAltered(): Pick<Snapshot, 'date' | 'revision'>[] {
    const query = 'SELECT date, revision, hash, body FROM snapshots WHERE bank = ? ORDER BY date';
    const altered = [];
    for (const { date, revision, hash, body } of this.sql.each<SealedRow>(query, this.bank)) {
      if (hash !== sealOf(body)) altered.push({ date, revision });
    }
    return altered;
  }

  /** Each day's latest revision. */
  between({ from, to }: DayRange): Iterable<Snapshot> {
    return this.sql.bodies(
      `SELECT body, max(revision) FROM snapshots WHERE bank = ? AND date BETWEEN ? AND ?
       GROUP BY date ORDER BY date`,
      ...[this.bank, from, to],
    );
  }

  revisionsOf(date: Day): Snapshot[] {
    const query = 'SELECT body FROM snapshots WHERE bank = ? AND date = ? ORDER BY revision';
    return [...this.sql.bodies<Snapshot>(query, this.bank, date)];
  }

  all(): Iterable<Snapshot> {
    return this.sql.bodies(
      'SELECT body FROM snapshots WHERE bank = ? ORDER BY date, revision',
      this.bank,
    );
  }

  /** The days that have a snapshot, or that had one at entry `known`. */
  range(known: number = Number.MAX_SAFE_INTEGER): DayRange | undefined {
    const end = (order: 'ASC' | 'DESC'): Day | undefined =>
      this.sql.row<{ date: Day }>(
        `SELECT date FROM snapshots WHERE bank = ? AND journal_seq <= ? ORDER BY date ${order} LIMIT 1`,
        ...[this.bank, known],
      )?.date;
    const [from, to] = [end('ASC'), end('DESC')];
    return from && to && { from, to };
  }

  add(snapshot: Snapshot): void {
    const { date, revision, journal } = snapshot;
    const body = JSON.stringify(snapshot);
    this.sql.run(
      'INSERT INTO snapshots VALUES (?, ?, ?, ?, ?, ?)',
      ...[this.bank, date, revision, journal.seq, sealOf(body), body],
    );
    this.changes.add(this.bank, `${date}/${revision}`, { type: 'snapshot', date, revision });
  }

  running(): Status | undefined {
    return this.sql.body('SELECT body FROM running WHERE bank = ?', this.bank);
  }

  setRunning(status: Status): void {
    this.sql.run('INSERT OR REPLACE INTO running VALUES (?, ?)', this.bank, JSON.stringify(status));
  }
}
