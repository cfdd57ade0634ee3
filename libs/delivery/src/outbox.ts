import type { Delivery } from '@veghe/api-contract';
import type { AlertRecord } from '@veghe/engine';
import { alertKey } from '@veghe/figures';
import type { Format, Sql } from '@veghe/journal';
import { openSideFile } from '@veghe/side-file';
import { type Message } from './message';

export const OUTBOX_FILE = 'delivery.sqlite';

const FORMAT: Format = {
  name: 'delivery outbox',
  // "VEGD"
  applicationId: 0x56454744,
  version: 1,
  tables: `
    CREATE TABLE messages (
      number INTEGER PRIMARY KEY,
      destination TEXT NOT NULL,
      id TEXT NOT NULL,
      bank TEXT NOT NULL,
      alert_key TEXT NOT NULL,
      body TEXT NOT NULL,
      queued_at INTEGER NOT NULL,
      due_at INTEGER NOT NULL,
      attempts INTEGER NOT NULL DEFAULT 0,
      failure TEXT,
      delivered_at INTEGER,
      UNIQUE (destination, id)
    ) STRICT;
    CREATE INDEX messages_waiting ON messages (destination, due_at) WHERE delivered_at IS NULL;
    CREATE INDEX messages_by_alert ON messages (bank, alert_key, destination);

    CREATE TABLE position (only_row INTEGER PRIMARY KEY, body TEXT NOT NULL) STRICT;
  `,
};

/** The last of the journal's changes that was routed. */
export interface Position {
  readonly number: number;
  readonly key?: string;
  /** When routing began on this journal, in milliseconds. */
  readonly since: number;
}

export interface Waiting {
  readonly number: number;
  readonly dueAt: number;
  readonly attempts: number;
  readonly message: Message;
}

interface Row {
  readonly number: number;
  readonly destination: string;
  readonly body: string;
  readonly queued_at: number;
  readonly due_at: number;
  readonly attempts: number;
  readonly failure: string | null;
  readonly delivered_at: number | null;
}

function deliveryOf(row: Row): Delivery {
  const { id, change, alert } = JSON.parse(row.body) as Message;
  const { destination, attempts, delivered_at } = row;
  const instant = (milliseconds: number): string => new Date(milliseconds).toISOString();
  const state =
    delivered_at === null
      ? { nextAttemptAt: instant(row.due_at), failure: row.failure ?? undefined }
      : { deliveredAt: instant(delivered_at) };
  const queuedAt = instant(row.queued_at);
  return { id, destination, alert: alert.id, change, queuedAt, attempts, ...state };
}

/** Messages on their way out. One that was delivered stays, as the record of who was told. */
export class Outbox {
  private readonly sql: Sql;

  constructor(folder: string) {
    this.sql = openSideFile(folder, OUTBOX_FILE, FORMAT);
  }

  position(): Position | undefined {
    return this.sql.body('SELECT body FROM position');
  }

  /** What `queue` adds and the new position become durable together. */
  advance(position: Position, queue: () => void): void {
    const work = this.sql.database.transaction(() => {
      queue();
      this.sql.run('INSERT OR REPLACE INTO position VALUES (1, ?)', JSON.stringify(position));
    });
    work.immediate();
  }

  /** Does nothing if the destination has had this message. */
  add(destination: string, message: Message, now: number): void {
    const { id, alert } = message;
    this.sql.run(
      `INSERT INTO messages (destination, id, bank, alert_key, body, queued_at, due_at)
       VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`,
      ...[destination, id, alert.bank, alertKey(alert), JSON.stringify(message), now, now],
    );
  }

  hasTold(destination: string, alert: AlertRecord): boolean {
    const query = `SELECT 1 FROM messages
      WHERE bank = ? AND alert_key = ? AND destination = ? AND body ->> '$.alert.id' = ?`;
    return this.sql.row(query, alert.bank, alertKey(alert), destination, alert.id) !== undefined;
  }

  /** The message due first. One waits only for earlier ones about the same kind and subject. */
  next(destination: string): Waiting | undefined {
    const row = this.sql.row<Row>(
      `SELECT * FROM messages AS this
       WHERE destination = ? AND delivered_at IS NULL AND NOT EXISTS (
         SELECT 1 FROM messages
         WHERE (bank, alert_key, destination) = (this.bank, this.alert_key, this.destination)
           AND delivered_at IS NULL AND number < this.number)
       ORDER BY due_at, number LIMIT 1`,
      destination,
    );
    if (row === undefined) return undefined;
    const { number, due_at: dueAt, attempts, body } = row;
    return { number, dueAt, attempts, message: JSON.parse(body) as Message };
  }

  /** Counts an attempt, unless another process has. After a crash it is due again at `until`. */
  claim({ number, attempts }: Waiting, until: number): boolean {
    const update =
      'UPDATE messages SET attempts = attempts + 1, due_at = ? WHERE number = ? AND attempts = ?';
    return this.sql.run(update, until, number, attempts) === 1;
  }

  markDelivered({ number }: Waiting, now: number): void {
    this.sql.run('UPDATE messages SET delivered_at = ? WHERE number = ?', now, number);
  }

  markFailed({ number }: Waiting, cause: string, dueAt: number): void {
    this.sql.run(
      'UPDATE messages SET failure = ?, due_at = ? WHERE number = ?',
      cause,
      dueAt,
      number,
    );
  }

  /** How many messages wait, by destination. */
  backlog(): Map<string, number> {
    const rows = this.sql.rows<{ destination: string; count: number }>(
      'SELECT destination, count(*) AS count FROM messages WHERE delivered_at IS NULL GROUP BY 1',
    );
    return new Map(rows.map(({ destination, count }) => [destination, count]));
  }

  /** Newest first. */
  deliveries(bank: string, page: { readonly offset: number; readonly limit: number }): Delivery[] {
    const query = 'SELECT * FROM messages WHERE bank = ? ORDER BY number DESC LIMIT ? OFFSET ?';
    return this.sql.rows<Row>(query, bank, page.limit, page.offset).map(deliveryOf);
  }

  close(): void {
    this.sql.database.close();
  }
}
