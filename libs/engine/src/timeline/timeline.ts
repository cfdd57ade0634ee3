import { type Entry, phaseOf } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { restore, type Savepoint } from '@veghe/state';
import { addDays, type Day, daysBetween, earlier } from '@veghe/values';
import { BankModel } from '../model/bank-model';
import { ExtendedHistory } from './extended-history';
import { between, type CheckpointFinder, type History, type SeqRange } from './history';

/** The state between two days. */
interface Boundary {
  /** The last day that was ended. Nothing before the bank's first event. */
  readonly ended: Day | undefined;
  readonly savepoint: Savepoint;
}

interface OpenDay {
  readonly day: Day;
  hasBusiness: boolean;
  /** Business entries that were followed, and wait in case more opening ones come. */
  readonly held: Entry[];
}

export interface EndedDay {
  readonly sheet: Sheet;
  /** Where the day began, for a checkpoint of its changes. */
  readonly since: Savepoint;
}

/** Corrections this many days back are rewound in memory. Older ones load a checkpoint. */
const KEPT_BOUNDARIES = 10;

const MAX_HELD_ENTRIES = 10_000;

/**
 * Moves a bank's projections to any day, as known at any entry. A late event, a correction and a
 * future-dated event are all the same move: back to the first day that differs, then forward.
 */
export class Timeline {
  private current = new BankModel();
  private boundaries: Boundary[] = [];
  private open: OpenDay | undefined;
  private knownSeq = 0;

  constructor(
    private history: History,
    private findCheckpoint: CheckpointFinder = () => undefined,
  ) {}

  get model(): BankModel {
    return this.current;
  }

  get openDay(): Day | undefined {
    return this.open?.day;
  }

  /** The last entry that the projections may have seen. */
  get known(): number {
    return this.knownSeq;
  }

  /** Folds all events up to and including `day`, and leaves that day open. */
  seek(day: Day, known: number): void {
    const unseen = between(this.knownSeq, known);
    const isLearning = known >= this.knownSeq;
    const changed = this.boundaries.length === 0 ? undefined : this.history.earliestDayIn(unseen);
    this.knownSeq = known;

    const { open } = this;
    if (open !== undefined) this.release(open);
    if (open === undefined || day < open.day || (changed !== undefined && changed < open.day)) {
      this.rewindBefore(earlier(day, changed ?? day));
    } else if (changed === open.day) {
      if (isLearning && this.canExtend(open, unseen)) this.fold(open, unseen);
      else this.rewindBefore(open.day);
    }
    if (this.isCheckpointNearer(day)) this.reloadBefore(day);
    this.advanceTo(day);
  }

  /**
   * Folds the journal's newest entry at once, if it simply continues the open day. That spares
   * reading it back; any other entry is left for the next `seek`.
   */
  follow(entry: Entry): void {
    const { open } = this;
    const phase = phaseOf(entry.type);
    if (open === undefined || entry.seq !== this.knownSeq + 1) return;
    if (phase !== 'control' && entry.date <= open.day) {
      if (entry.date < open.day || (phase === 'opening' && open.hasBusiness)) return;
      if (phase === 'opening') this.apply(open, entry);
      else if (open.held.push(entry) > MAX_HELD_ENTRIES) this.release(open);
    }
    this.knownSeq = entry.seq;
  }

  /** Forgets the entries after `known`, of which none is dated before `from`. */
  retract(known: number, from: Day): void {
    this.knownSeq = Math.min(this.knownSeq, known);
    if (this.boundaries.length > 0) this.rewindBefore(earlier(from, this.open?.day ?? from));
  }

  /** Whether the day can be reached without loading the book again. */
  holds(day: Day): boolean {
    const [oldest] = this.boundaries;
    return oldest?.ended === undefined || oldest.ended < day;
  }

  /** Reads a day as if these entries followed the journal's head, `known`, and then takes them back. */
  suppose<Result>(
    day: Day,
    known: number,
    extra: readonly Entry[],
    read: (sheet: Sheet) => Result,
  ): Result {
    if (extra.every(({ type, date }) => date === day && phaseOf(type) === 'business')) {
      this.seek(day, known);
      return this.peek(read, extra);
    }
    const { history, findCheckpoint } = this;
    const extended = new ExtendedHistory(history, known, extra);
    this.history = extended;
    this.findCheckpoint = (before) =>
      findCheckpoint(earlier(before, extended.firstDay ?? before), known);
    try {
      this.seek(day, known + extra.length);
      return this.peek(read);
    } finally {
      this.history = history;
      this.findCheckpoint = findCheckpoint;
      this.retract(known, extended.firstDay ?? day);
    }
  }

  /** Reads the open day's results, and then leaves it open as before. */
  peek<Result>(read: (sheet: Sheet) => Result, supposed: readonly Entry[] = []): Result {
    const savepoint = this.current.store.savepoint();
    try {
      for (const entry of supposed) this.current.apply(entry);
      return read(this.current.report());
    } finally {
      this.current.rewindTo(savepoint);
    }
  }

  /** Ends the open day. */
  end(): EndedDay {
    const since = this.lastBoundary().savepoint;
    const sheet = this.current.report();
    this.passBoundary();
    return { sheet, since };
  }

  /** Opening events come first in their day, so one that arrives after business means refolding. */
  private canExtend(open: OpenDay, unseen: SeqRange): boolean {
    return !open.hasBusiness || !this.history.hasOpeningEntriesOn(open.day, unseen);
  }

  /** Another process may have closed many days since this timeline last moved. */
  private isCheckpointNearer(target: Day): boolean {
    const { ended } = this.lastBoundary();
    if (ended === undefined || daysBetween(ended, target) <= KEPT_BOUNDARIES) return false;
    const stored = this.findCheckpoint(target, this.knownSeq)?.day;
    return stored !== undefined && daysBetween(ended, stored) > KEPT_BOUNDARIES;
  }

  private advanceTo(target: Day): void {
    while (this.open?.day !== target) {
      if (this.open === undefined) this.startDay(this.nextDayTowards(target));
      else if (this.current.hasBegun) this.end();
      else this.passBoundary();
    }
  }

  /** Until the bank has a position, only days with events matter. */
  private nextDayTowards(target: Day): Day {
    const { ended } = this.lastBoundary();
    if (ended !== undefined && this.current.hasBegun) return addDays(ended, 1);
    return earlier(target, this.history.nextDayAfter(ended, this.knownSeq) ?? target);
  }

  private startDay(day: Day): void {
    this.open = { day, hasBusiness: false, held: [] };
    this.current.startDay(day);
    this.fold(this.open, { after: 0, through: this.knownSeq });
  }

  private fold(open: OpenDay, range: SeqRange): void {
    for (const entry of this.history.entriesOn(open.day, range)) this.apply(open, entry);
  }

  private release(open: OpenDay): void {
    for (const entry of open.held.splice(0)) this.apply(open, entry);
  }

  private apply(open: OpenDay, entry: Entry): void {
    open.hasBusiness ||= phaseOf(entry.type) === 'business';
    this.current.apply(entry);
  }

  private passBoundary(): void {
    const { store } = this.current;
    this.boundaries.push({ ended: this.open?.day, savepoint: store.savepoint() });
    this.open = undefined;
    this.boundaries = this.boundaries.slice(-KEPT_BOUNDARIES);
    store.forgetBefore(this.boundaries[0]?.savepoint ?? store.savepoint());
  }

  private rewindBefore(day: Day): void {
    this.open = undefined;
    this.boundaries = this.boundaries.filter(({ ended }) => ended === undefined || ended < day);
    if (this.boundaries.length === 0) this.reloadBefore(day);
    else this.current.store.rewindTo(this.lastBoundary().savepoint);
  }

  private reloadBefore(day: Day): void {
    this.open = undefined;
    this.current = new BankModel();
    const { store } = this.current;
    const chain = this.findCheckpoint(day, this.knownSeq);
    for (const checkpoint of chain?.checkpoints ?? []) {
      restore(store, checkpoint, (seqs) => this.history.entriesAt(seqs));
    }
    this.boundaries = [{ ended: chain?.day, savepoint: store.savepoint() }];
  }

  private lastBoundary(): Boundary {
    const boundary = this.boundaries.at(-1);
    if (boundary === undefined) throw new Error('The timeline has not been positioned');
    return boundary;
  }
}
