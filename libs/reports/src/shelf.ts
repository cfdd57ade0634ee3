import { type DayRange, type Snapshot } from '@veghe/figures';
import { type BankJournal } from '@veghe/journal';
import { counted, type Day, Refusal, sortedBy } from '@veghe/values';
import { DayView } from './model/day-view';

export function closedDays({ bank, snapshots }: BankJournal): DayRange {
  const closed = snapshots.range();
  if (closed !== undefined) return closed;
  throw new Refusal(`Bank "${bank}" has no closed day yet, and reports are made of closed days.`);
}

function snapshotOf(bank: BankJournal, date: Day, revision: number | undefined): Snapshot {
  const found = bank.snapshots.get(date, revision);
  if (found !== undefined) return found;
  const latest = bank.snapshots.get(date);
  if (latest) throw new Refusal(`${date} has only ${counted(latest.revision, 'revision')}.`);
  const { from, to } = closedDays(bank);
  throw new Refusal(`There is no snapshot for ${date}. The closed days are ${from} to ${to}.`);
}

/** The snapshots of one report, all as they stood at one place in the journal. */
export class Shelf {
  readonly day: DayView;
  private readonly known: number;
  private readonly opened = new Map<Day, DayView>();

  /** With a revision, the earlier days are those that stood when that revision was made. */
  constructor(
    private readonly bank: BankJournal,
    date: Day,
    revision: number | undefined,
  ) {
    const head = bank.entries.head().seq;
    const snapshot = snapshotOf(bank, date, revision);
    // Another process may close days while the report is read.
    this.known = Math.max(snapshot.journal.seq, revision === undefined ? head : 0);
    this.day = new DayView(snapshot);
    this.opened.set(date, this.day);
  }

  open(day: Day): DayView | undefined {
    const snapshot = this.opened.has(day)
      ? undefined
      : this.bank.snapshots.knownAt(day, this.known);
    if (snapshot !== undefined) this.opened.set(day, new DayView(snapshot));
    return this.opened.get(day);
  }

  /** Every day that was opened, the earliest first. */
  views(): DayView[] {
    return sortedBy(this.opened.values(), ({ snapshot }) => snapshot.date);
  }

  /** Whether any of them has been restated since. */
  isSuperseded(): boolean {
    return this.views().some(
      ({ snapshot: { date, revision } }) =>
        this.bank.snapshots.get(date, revision + 1) !== undefined,
    );
  }
}
