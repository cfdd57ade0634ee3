import { createHash } from 'node:crypto';
import { type BankEvent, type Candidate, validateEvent } from '@veghe/events';
import { type Fault, getOrCreate, quoted } from '@veghe/values';
import { type ReadOptions } from '../options';
import { Unreadable } from '../unreadable';
import { keysOf } from './keys';
import { newPublication } from './published-rows';
import { SeenKeys } from './seen-keys';
import { StandingEvents } from './standing-events';

/** A row's values, before validation. */
export interface Draft {
  readonly id?: string;
  readonly type: string;
  readonly bank?: string;
  readonly date?: string;
  readonly data: object;
}

interface Destination {
  /** What the ids begin with. They end in a count, which keeps the journal's index in order. */
  readonly prefix: string;
  readonly standing?: StandingEvents;
}

/**
 * Makes events of one file's rows. No id made from a row alone can serve: the third file of A, B, A
 * is the first one again, and must count. So every row gets a new id, and is held against the
 * journal's last word on its key and day instead.
 */
export class RowEvents {
  private readonly destinations = new Map<string, Destination>();
  private readonly seen = new SeenKeys();
  private count = 0;

  constructor(
    private readonly file: string,
    private readonly options: ReadOptions,
    private readonly place: string,
  ) {}

  candidate(draft: Draft, line?: number): Candidate {
    const { file } = this;
    const { type, date, data, bank = this.options.bank } = draft;
    if (bank === undefined) throw new Unreadable('names no bank. Say whose it is with --bank');
    const { prefix, standing } = getOrCreate(this.destinations, bank, () =>
      this.destinationOf(bank, draft),
    );
    this.count += 1;
    const id = draft.id ?? `${prefix}:${this.count}`;
    const { event, faults } = validateEvent({ id, type, bank, date, data });
    if (event === undefined) return { faults, file, line };
    if (draft.id !== undefined) return { event, file, line };
    const clash = this.clashOf(event, line);
    if (clash !== undefined) return { faults: [clash], file, line };
    return { event: standing?.repeatedBy(event) ?? event, file, line };
  }

  /** Of two rows for one key the last would win, and a branch's balance, say, be lost unseen. */
  private clashOf(event: BankEvent, line = 0): Fault | undefined {
    for (const key of keysOf(event)) {
      const earlier = this.seen.add(`${event.bank} ${event.type} ${event.date} ${key}`, line);
      if (earlier === undefined) continue;
      const subject = quoted(key.trim().replaceAll('\n', ' '));
      const where = earlier === 0 ? 'twice' : `on line ${earlier} too`;
      return {
        cause: `${subject} is given for ${event.date} ${where}. Keep one row, or add them up`,
      };
    }
    return undefined;
  }

  private destinationOf(bank: string, first: Draft): Destination {
    const entries = this.options.journal?.bank(bank).entries;
    if (entries === undefined) return { prefix: newPublication() };
    // From the journal and the file, not the clock: the same steps give the same journal.
    const origin = JSON.stringify([entries.head().hash, this.place, first]);
    const digest = createHash('sha256').update(origin).digest('hex').slice(0, 16);
    return { prefix: `row:${digest}`, standing: new StandingEvents(entries) };
  }
}
