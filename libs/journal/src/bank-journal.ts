import type { BankRecords, Progress } from '@veghe/engine';
import { Alerts } from './alerts';
import { type BankRow } from './bank-row';
import { type Changes } from './changes';
import { Checkpoints } from './checkpoints';
import { Entries } from './entries';
import { Snapshots } from './snapshots';
import { type Sql } from './sql';

/** One bank's part of the journal. */
export class BankJournal implements BankRecords {
  readonly bank: string;
  readonly entries: Entries;
  readonly snapshots: Snapshots;
  readonly alerts: Alerts;
  readonly checkpoints: Checkpoints;

  constructor(
    sql: Sql,
    private readonly row: BankRow,
    changes: Changes,
  ) {
    this.bank = row.bank;
    this.entries = new Entries(sql, row);
    this.snapshots = new Snapshots(sql, row.bank, changes);
    this.alerts = new Alerts(sql, row, changes);
    this.checkpoints = new Checkpoints(sql, row.bank);
  }

  progress(): Progress {
    return this.row.progress();
  }

  setProgress(progress: Progress): void {
    this.row.setProgress(progress);
  }
}
