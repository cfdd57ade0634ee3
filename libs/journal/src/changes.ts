import type { AlertChange } from '@veghe/engine';
import { type Day } from '@veghe/values';
import { type Sql } from './sql';

export type ChangeBody =
  | { readonly type: 'snapshot'; readonly date: Day; readonly revision: number }
  | ({ readonly type: 'alert' } & AlertChange);

export type Change = ChangeBody & {
  /** Rises with every change in this data folder. */
  readonly number: number;
  readonly bank: string;
  /** The same again if the change is made again from the same journal. */
  readonly key: string;
  readonly madeAt: Date;
};

interface Row {
  readonly number: number;
  readonly bank: string;
  readonly key: string;
  readonly made_at: number;
  readonly body: string;
}

/**
 * New snapshots and alert changes, written in the transaction that made them. It is the outbox:
 * topics, streams and alert delivery each follow it from a cursor of their own.
 */
export class Changes {
  constructor(private readonly sql: Sql) {}

  add(bank: string, key: string, body: ChangeBody): void {
    const insert = 'INSERT INTO changes (bank, key, made_at, body) VALUES (?, ?, ?, ?)';
    this.sql.run(insert, bank, `${bank}/${key}`, Date.now(), JSON.stringify(body));
  }

  after(number: number, limit: number, bank?: string): Change[] {
    const rows =
      bank === undefined
        ? this.sql.rows<Row>(
            'SELECT * FROM changes WHERE number > ? ORDER BY number LIMIT ?',
            number,
            limit,
          )
        : this.sql.rows<Row>(
            'SELECT * FROM changes WHERE bank = ? AND number > ? ORDER BY number LIMIT ?',
            ...[bank, number, limit],
          );
    return rows.map(({ body, made_at, ...heading }) => ({
      ...heading,
      madeAt: new Date(made_at),
      ...(JSON.parse(body) as ChangeBody),
    }));
  }

  /** Inside the transaction that made them, withdraws alerts that another engine announced. */
  discardAlertsAfter(number: number): void {
    this.sql.run("DELETE FROM changes WHERE number > ? AND body ->> 'type' = 'alert'", number);
  }

  lastNumber(): number {
    return (
      this.sql.row<{ last: number | null }>('SELECT max(number) AS last FROM changes')?.last ?? 0
    );
  }
}
