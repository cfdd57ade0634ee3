import type { AlertChange, AlertRecord, AlertRecords } from '@veghe/engine';
import type { Alert } from '@veghe/figures';
import { type Day } from '@veghe/values';
import { type BankRow } from './bank-row';
import { type Changes } from './changes';
import { type Sql } from './sql';

/** One bank's alerts, open and cleared. */
export class Alerts implements AlertRecords {
  private readonly bank: string;

  constructor(
    private readonly sql: Sql,
    private readonly row: BankRow,
    private readonly changes: Changes,
  ) {
    this.bank = row.bank;
  }

  /** Newest first. */
  open(): AlertRecord[] {
    const query =
      'SELECT body FROM alerts WHERE bank = ? AND cleared_on IS NULL ORDER BY opened_on DESC, id';
    return [...this.sql.bodies<AlertRecord>(query, this.bank)];
  }

  /** Newest first, the cleared ones too. Without a limit, all of them. */
  all(
    page: { readonly offset: number; readonly limit: number } = { offset: 0, limit: -1 },
  ): AlertRecord[] {
    const query =
      'SELECT body FROM alerts WHERE bank = ? ORDER BY opened_on DESC, id LIMIT ? OFFSET ?';
    return [...this.sql.bodies<AlertRecord>(query, this.bank, page.limit, page.offset)];
  }

  get(id: string): AlertRecord | undefined {
    return this.sql.body('SELECT body FROM alerts WHERE bank = ? AND id = ?', this.bank, id);
  }

  since(day: Day, { kind, subject }: Pick<Alert, 'kind' | 'subject'>): AlertRecord[] {
    const query = `SELECT body FROM alerts
      WHERE bank = ? AND kind = ? AND subject = ? AND (cleared_on IS NULL OR cleared_on >= ?)`;
    return [...this.sql.bodies<AlertRecord>(query, this.bank, kind, subject, day)];
  }

  save(alert: AlertRecord, announced?: Omit<AlertChange, 'alert'>): void {
    const { id, kind, subject, openedOn, clearedOn, severity } = alert;
    this.sql.run(
      'INSERT OR REPLACE INTO alerts VALUES (?, ?, ?, ?, ?, ?, ?)',
      ...[this.bank, id, kind, subject, openedOn, clearedOn ?? null, JSON.stringify(alert)],
    );
    if (announced === undefined) return;
    // An engine that takes over in mid-day can number a new spell like one that it never saw.
    const key = [id, announced.change, announced.date, severity, this.row.head().seq].join('/');
    this.changes.add(this.bank, key, { type: 'alert', ...announced, alert });
  }
}
