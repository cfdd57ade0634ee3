import type { History, SeqRange } from '@veghe/engine';
import type { Entry } from '@veghe/events';
import { type Day } from '@veghe/values';
import { type BankRow, PHASES, POSITIONS_PER_BANK } from './bank-row';
import { type Sql } from './sql';

const [OPENING, BUSINESS] = [PHASES.indexOf('opening'), PHASES.indexOf('business')];

/** An entry's JSON with its sequence number in it, so that one parse gives the whole entry. */
const NUMBERED = `'{"seq":' || (position % ${POSITIONS_PER_BANK}) || ',' || substr(body, 2)`;

/** Takes a range's first and last position. Starting at the run that holds the first keeps it quick. */
export const RUNS_IN_RANGE = `first >= coalesce((SELECT max(first) FROM runs WHERE first <= @first), 0)
  AND first <= @last AND last >= @first AND @first <= @last`;

export const ENTRIES_OF_RUN = `CROSS JOIN entries
  ON position BETWEEN max(first, CAST(@first AS INTEGER)) AND min(last, CAST(@last AS INTEGER))`;

const BY_DAY = 'runs INDEXED BY runs_by_day';

/** One bank's entries by day, as timelines and questions about the past read them. */
export class StoredHistory implements History {
  constructor(
    protected readonly sql: Sql,
    protected readonly row: BankRow,
  ) {}

  *entriesOn(day: Day, range: SeqRange): Generator<Entry> {
    for (const phase of [OPENING, BUSINESS]) {
      yield* this.sql.bodies<Entry>(
        `SELECT ${NUMBERED} FROM ${BY_DAY} ${ENTRIES_OF_RUN}
         WHERE bank_number = @number AND date = @day AND phase = @phase AND ${RUNS_IN_RANGE}
         ORDER BY first, position`,
        { ...this.row.locate(range), day, phase },
      );
    }
  }

  hasOpeningEntriesOn(day: Day, range: SeqRange): boolean {
    const query = `SELECT 1 FROM ${BY_DAY}
      WHERE bank_number = @number AND date = @day AND phase = ${OPENING} AND ${RUNS_IN_RANGE}`;
    return this.sql.row(query, { ...this.row.locate(range), day }) !== undefined;
  }

  nextDayAfter(day: Day | undefined, known: number): Day | undefined {
    return this.sql.row<{ date: Day }>(
      `SELECT date FROM ${BY_DAY} WHERE bank_number = @number AND date > @day
       AND phase <= ${BUSINESS} AND first <= @last ORDER BY date LIMIT 1`,
      { ...this.row.locate({ after: 0, through: known }), day: day ?? '' },
    )?.date;
  }

  earliestDayIn(range: SeqRange): Day | undefined {
    const query = `SELECT min(date) AS date FROM runs NOT INDEXED WHERE phase <= ${BUSINESS} AND ${RUNS_IN_RANGE}`;
    return this.sql.row<{ date: Day | null }>(query, this.row.locate(range))?.date ?? undefined;
  }

  entriesAt(seqs: readonly number[]): Iterable<Entry> {
    if (seqs.length === 0) return [];
    return this.sql.bodies<Entry>(
      `SELECT ${NUMBERED} FROM entries
       WHERE position IN (SELECT value + CAST(? AS INTEGER) FROM json_each(?))`,
      ...[this.row.head().number * POSITIONS_PER_BANK, JSON.stringify(seqs)],
    );
  }

  lastBusinessDay(known: number): Day | undefined {
    return this.sql.row<{ date: Day }>(
      `SELECT date FROM ${BY_DAY} WHERE bank_number = @number AND phase = ${BUSINESS}
       AND first <= @last ORDER BY date DESC LIMIT 1`,
      this.row.locate({ after: 0, through: known }),
    )?.date;
  }

  closes(known: number): Entry<'day.closed'>[] {
    const controls = this.sql.bodies<Entry>(
      `SELECT ${NUMBERED} FROM runs ${ENTRIES_OF_RUN}
       WHERE phase > ${BUSINESS} AND ${RUNS_IN_RANGE} ORDER BY first, position`,
      this.row.locate({ after: 0, through: known }),
    );
    return [...controls].filter((entry) => entry.type === 'day.closed');
  }
}
