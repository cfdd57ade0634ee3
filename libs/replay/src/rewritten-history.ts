import { type History, type SeqRange } from '@veghe/engine';
import { type Entry } from '@veghe/events';
import { type Day } from '@veghe/values';

/** Returns the entry, another in its place, or nothing to leave it out. */
export type Rewrite = (entry: Entry) => Entry | undefined;

/** A history with some entries changed or left out. It may name days on which nothing is left. */
export function rewritten(history: History, rewrite: Rewrite): History {
  return {
    *entriesOn(day: Day, range: SeqRange): Generator<Entry> {
      for (const entry of history.entriesOn(day, range)) {
        const kept = rewrite(entry);
        if (kept !== undefined) yield kept;
      }
    },
    hasOpeningEntriesOn: (day, range) => history.hasOpeningEntriesOn(day, range),
    nextDayAfter: (day, known) => history.nextDayAfter(day, known),
    earliestDayIn: (range) => history.earliestDayIn(range),
    entriesAt: (seqs) => history.entriesAt(seqs),
  };
}
