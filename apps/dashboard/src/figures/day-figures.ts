import type { Status } from '@veghe/api-contract';
import { addDays, type Day, type Decimal, parseDay, parseDecimal } from '@veghe/values';

export type Condition = Status['alerts'][number];

/** Which figure to explain, and as of when. */
export interface FigureAddress {
  readonly key: string;
  readonly date: string;
  readonly revision?: number;
  readonly asOf?: string;
}

const SHORTEST_MONTH = 28;

interface Viewpoint {
  /** Whether these are the figures that the stream keeps up to date. */
  readonly isLatest: boolean;
  readonly asOf?: string;
}

/** A snapshot or the running figures, with the questions that pages ask of them. */
export class DayFigures {
  readonly date: Day;

  constructor(
    readonly status: Status,
    readonly viewpoint: Viewpoint,
  ) {
    this.date = parseDay(status.date);
  }

  /** Whether a close has yet to fix these values. */
  get isRunning(): boolean {
    const { revision, closedThrough = '', awaitingRestatement } = this.status;
    return revision === 0 && (this.date > closedThrough || awaitingRestatement !== undefined);
  }

  /** The keys that have a value or a gap. */
  get keys(): string[] {
    const { figures, gaps } = this.status;
    return [...new Set([...Object.keys(figures), ...gaps.flatMap((gap) => gap.figures)])];
  }

  /** The oldest regime counts working days of half a month, which give no dates. */
  get period(): { readonly from: Day; readonly to: Day } | undefined {
    const days = this.text('reserves.period.days');
    const left = this.text('reserves.period.daysLeft');
    if (left === undefined || !(Number(days) >= SHORTEST_MONTH)) return undefined;
    const to = addDays(this.date, Number(left));
    return { from: addDays(to, 1 - Number(days)), to };
  }

  text(key: string): string | undefined {
    return this.status.figures[key];
  }

  amount(key: string): Decimal | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : parseDecimal(text);
  }

  gapsOf(key: string): string[] {
    return this.status.gaps.filter((gap) => gap.figures.includes(key)).map((gap) => gap.message);
  }

  has(key: string): boolean {
    return this.text(key) !== undefined || this.gapsOf(key).length > 0;
  }

  /** What the pattern's group takes from the keys, each once: the currencies held, for example. */
  members(pattern: RegExp): string[] {
    return [...new Set(this.keys.flatMap((key) => pattern.exec(key)?.[1] ?? []))];
  }

  /** The alerts whose kind begins so. */
  alerts(family: string, subject?: string): Condition[] {
    return this.status.alerts.filter(
      (alert) => alert.kind.startsWith(family) && alert.subject === (subject ?? alert.subject),
    );
  }

  addressOf(key: string): FigureAddress {
    const { revision, journal, awaitingRestatement } = this.status;
    // A date alone means its snapshot, which late events may have overtaken.
    const asOf = this.viewpoint.asOf ?? (awaitingRestatement && String(journal.seq));
    return { key, date: this.date, revision: revision || undefined, asOf };
  }
}
