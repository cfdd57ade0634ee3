import { type Entry } from '@veghe/events';
import { type Checkpoint } from '@veghe/state';
import { type Day } from '@veghe/values';

/** The entries after one sequence number, up to and including another. */
export interface SeqRange {
  readonly after: number;
  readonly through: number;
}

/** One bank's entries, as a timeline reads them. Control events are no part of it. */
export interface History {
  /** Opening entries first, then by sequence number. */
  entriesOn(day: Day, range: SeqRange): Iterable<Entry>;
  hasOpeningEntriesOn(day: Day, range: SeqRange): boolean;
  /** The first day with an entry, or the first after `day`. */
  nextDayAfter(day: Day | undefined, known: number): Day | undefined;
  earliestDayIn(range: SeqRange): Day | undefined;
  entriesAt(seqs: readonly number[]): Iterable<Entry>;
}

/** The state at the end of a day: a whole checkpoint, and then each day's changes. */
export interface CheckpointChain {
  readonly day: Day;
  readonly checkpoints: Iterable<Checkpoint>;
}

/** Finds the latest stored state before a day that is right for what was known at that entry. */
export type CheckpointFinder = (before: Day, known: number) => CheckpointChain | undefined;

export function between(a: number, b: number): SeqRange {
  return { after: Math.min(a, b), through: Math.max(a, b) };
}
