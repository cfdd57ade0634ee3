import { type BankEvent } from '@veghe/events';
import { type Snapshot } from '@veghe/figures';
import { type Day } from '@veghe/values';
import { BankEngine } from './bank-engine';
import { type BankRecords } from './records';

export interface SnapshotMismatch {
  readonly date: Day;
  readonly revision: number;
  readonly cause: string;
}

export interface Verification {
  readonly bank: string;
  readonly entries: number;
  readonly snapshots: number;
  /** The first entry that was altered or removed. Snapshots are not compared past a break. */
  readonly brokenAt?: { readonly seq: number; readonly cause: string };
  readonly mismatches: readonly SnapshotMismatch[];
}

function replay(stored: BankRecords, scratch: BankRecords, onClosedDay?: (day: Day) => void): void {
  const engine = new BankEngine(scratch);
  for (const { body, actor, receivedAt } of stored.entries.all()) {
    engine.admit(JSON.parse(body) as BankEvent, { actor, receivedAt, onClosedDay });
  }
}

function whyDifferent(stored: Snapshot, replayed: Snapshot | undefined): string | undefined {
  if (replayed === undefined) return 'the journal does not give this revision';
  if (JSON.stringify(stored) === JSON.stringify(replayed)) return undefined;
  const keys = new Set([...Object.keys(stored.figures), ...Object.keys(replayed.figures)]);
  const differing = [...keys].filter((key) => stored.figures[key] !== replayed.figures[key]);
  return `it differs from the replay in ${differing.join(', ') || 'its alerts, gaps or heading'}`;
}

/** Checks the hash chain, then replays the journal into empty `scratch` records and compares. */
export function verify(
  stored: BankRecords,
  scratch: BankRecords,
  onClosedDay?: (day: Day) => void,
): Verification {
  const heading = { bank: stored.bank, entries: stored.entries.head().seq };
  const brokenAt = stored.entries.findBreak();
  if (brokenAt !== undefined) return { ...heading, snapshots: 0, brokenAt, mismatches: [] };

  replay(stored, scratch, onClosedDay);
  const mismatches: SnapshotMismatch[] = [];
  let snapshots = 0;
  for (const snapshot of stored.snapshots.all()) {
    const { date, revision } = snapshot;
    const cause = whyDifferent(snapshot, scratch.snapshots.get(date, revision));
    if (cause !== undefined) mismatches.push({ date, revision, cause });
    snapshots += 1;
  }
  for (const { date, revision } of scratch.snapshots.all()) {
    if (stored.snapshots.get(date, revision) === undefined) {
      mismatches.push({ date, revision, cause: 'it is missing from the data folder' });
    }
  }
  return { ...heading, snapshots, mismatches };
}
