import { type Entry, phaseOf } from '@veghe/events';
import { type Day, groupBy } from '@veghe/values';
import { type History, type SeqRange } from './history';

function isIn({ after, through }: SeqRange): (entry: Entry) => boolean {
  return ({ seq }) => after < seq && seq <= through;
}

function isOpening({ type }: Entry): boolean {
  return phaseOf(type) === 'opening';
}

function earliest(days: readonly (Day | undefined)[]): Day | undefined {
  return days.filter((day) => day !== undefined).sort()[0];
}

/** A history up to entry `known`, followed by entries that were never stored. */
export class ExtendedHistory implements History {
  readonly firstDay: Day | undefined;
  private readonly extraByDay: Map<Day, Entry[]>;

  constructor(
    private readonly stored: History,
    private readonly known: number,
    private readonly extra: readonly Entry[],
  ) {
    this.extraByDay = groupBy(extra, ({ date }) => date);
    this.firstDay = earliest([...this.extraByDay.keys()]);
  }

  *entriesOn(day: Day, range: SeqRange): Generator<Entry> {
    const extra = this.extraOn(day, range);
    let opening = extra.filter(isOpening);
    for (const entry of this.stored.entriesOn(day, this.storedPart(range))) {
      if (opening.length > 0 && !isOpening(entry)) {
        yield* opening;
        opening = [];
      }
      yield entry;
    }
    yield* opening;
    yield* extra.filter((entry) => !isOpening(entry));
  }

  hasOpeningEntriesOn(day: Day, range: SeqRange): boolean {
    return (
      this.extraOn(day, range).some(isOpening) ||
      this.stored.hasOpeningEntriesOn(day, this.storedPart(range))
    );
  }

  nextDayAfter(day: Day | undefined, known: number): Day | undefined {
    const later = this.extra.filter(
      ({ date, seq }) => seq <= known && (day === undefined || date > day),
    );
    return earliest([
      this.stored.nextDayAfter(day, Math.min(known, this.known)),
      ...later.map(({ date }) => date),
    ]);
  }

  earliestDayIn(range: SeqRange): Day | undefined {
    const days = this.extra.filter(isIn(range)).map(({ date }) => date);
    return earliest([this.stored.earliestDayIn(this.storedPart(range)), ...days]);
  }

  /** Only checkpoints ask, and they hold stored entries alone. */
  entriesAt(seqs: readonly number[]): Iterable<Entry> {
    return this.stored.entriesAt(seqs);
  }

  private extraOn(day: Day, range: SeqRange): Entry[] {
    return this.extraByDay.get(day)?.filter(isIn(range)) ?? [];
  }

  private storedPart({ after, through }: SeqRange): SeqRange {
    return { after, through: Math.min(through, this.known) };
  }
}
