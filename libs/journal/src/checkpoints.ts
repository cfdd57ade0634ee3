import type { CheckpointChain, CheckpointRecords } from '@veghe/engine';
import type { Checkpoint } from '@veghe/state';
import { type Day, daysBetween } from '@veghe/values';
import { type Sql } from './sql';

interface Link {
  readonly date: Day;
  readonly is_whole: number;
  readonly row_count: number;
}

/** The projections' state at the end of each closed day. */
export class Checkpoints implements CheckpointRecords {
  constructor(
    private readonly sql: Sql,
    private readonly bank: string,
  ) {}

  chainBefore(day: Day): CheckpointChain | undefined {
    const links = this.linksThrough(day, { isIncluded: false });
    const last = links.at(-1);
    return last && { day: last.date, checkpoints: this.load(links) };
  }

  changedRowsThrough(day: Day): number | undefined {
    const links = this.linksThrough(day, { isIncluded: true });
    if (links.at(-1)?.date !== day) return undefined;
    // A day without changes counts as one row, so that a chain of idle days ends too.
    return links.slice(1).reduce((rows, link) => rows + Math.max(link.row_count, 1), 0);
  }

  add(day: Day, { isWhole, rowCount, text }: Checkpoint): void {
    this.sql.run(
      'INSERT INTO checkpoints VALUES (?, ?, ?, ?, ?)',
      this.bank,
      day,
      Number(isWhole),
      rowCount,
      text,
    );
  }

  discardFrom(day: Day | undefined): void {
    this.sql.run('DELETE FROM checkpoints WHERE bank = ? AND date >= ?', this.bank, day ?? '');
  }

  /** From the last whole checkpoint on. None, if a day between has been deleted. */
  private linksThrough(day: Day, { isIncluded }: { isIncluded: boolean }): Link[] {
    const query = `SELECT date, is_whole, row_count FROM checkpoints
      WHERE bank = ? AND date ${isIncluded ? '<=' : '<'} ? ORDER BY date DESC`;
    const links: Link[] = [];
    for (const link of this.sql.each<Link>(query, this.bank, day)) {
      const next = links.at(-1);
      if (next !== undefined && daysBetween(link.date, next.date) !== 1) break;
      links.push(link);
      if (link.is_whole === 1) return links.reverse();
    }
    return [];
  }

  private *load(links: readonly Link[]): Generator<Checkpoint> {
    for (const { date, is_whole, row_count } of links) {
      const query = 'SELECT body FROM checkpoints WHERE bank = ? AND date = ?';
      const { body } = this.sql.row<{ body: string }>(query, this.bank, date) as { body: string };
      yield { isWhole: is_whole === 1, rowCount: row_count, text: body };
    }
  }
}
