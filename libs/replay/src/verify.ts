import { BankEngine, type BankRecords } from '@veghe/engine';
import { type BankEvent } from '@veghe/events';
import { areSameFindings, type Snapshot } from '@veghe/figures';
import { rulebookId } from '@veghe/rulebook';
import { type Day } from '@veghe/values';

export interface FigureDifference {
  readonly key: string;
  readonly stored?: string;
  readonly replayed?: string;
}

export interface SnapshotMismatch {
  readonly date: Day;
  readonly revision: number;
  /** `recalculated`: intact, but made under another rulebook, which this release has corrected. */
  readonly verdict: 'altered' | 'missing' | 'recalculated';
  readonly figures: readonly FigureDifference[];
}

export interface Verification {
  readonly bank: string;
  /** Nothing was altered or removed. Snapshots may still be `recalculated`. */
  readonly isIntact: boolean;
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

function differencesOf(stored: Snapshot, replayed: Snapshot | undefined): FigureDifference[] {
  const keys = new Set([...Object.keys(stored.figures), ...Object.keys(replayed?.figures ?? {})]);
  return [...keys]
    .map((key) => ({ key, stored: stored.figures[key], replayed: replayed?.figures[key] }))
    .filter((figure) => figure.stored !== figure.replayed);
}

/** Revisions are matched by what was known, as another rulebook may have made more or fewer. */
function compare(
  stored: BankRecords,
  scratch: BankRecords,
): Pick<Verification, 'snapshots' | 'mismatches'> {
  const unsealed = new Set(
    stored.snapshots.findAltered().map(({ date, revision }) => `${date}/${revision}`),
  );
  const mismatches: SnapshotMismatch[] = [];
  let snapshots = 0;
  let isOneRulebook = true;
  for (const snapshot of stored.snapshots.all()) {
    const { date, revision, journal, rulebook } = snapshot;
    const replayed = scratch.snapshots.knownAt(date, journal.seq);
    const isSealed =
      !unsealed.has(`${date}/${revision}`) && stored.entries.at(journal.seq)?.hash === journal.hash;
    const isSame = replayed && areSameFindings(snapshot, replayed);
    snapshots += 1;
    isOneRulebook &&= rulebook === rulebookId();
    if (isSealed && isSame) continue;
    const verdict = isSealed && rulebook !== rulebookId() ? 'recalculated' : 'altered';
    mismatches.push({ date, revision, verdict, figures: differencesOf(snapshot, replayed) });
  }
  for (const { date, revision } of scratch.snapshots.all()) {
    const isOwed = isOneRulebook || revision === 1;
    if (isOwed && stored.snapshots.get(date, revision) === undefined) {
      mismatches.push({ date, revision, verdict: 'missing', figures: [] });
    }
  }
  return { snapshots, mismatches };
}

/** Checks the hash chain, then replays the journal into empty `scratch` records and compares. */
export function verify(
  stored: BankRecords,
  scratch: BankRecords,
  onClosedDay?: (day: Day) => void,
): Verification {
  const heading = { bank: stored.bank, entries: stored.entries.head().seq };
  const brokenAt = stored.entries.findBreak();
  if (brokenAt !== undefined)
    return { ...heading, isIntact: false, snapshots: 0, brokenAt, mismatches: [] };

  replay(stored, scratch, onClosedDay);
  const compared = compare(stored, scratch);
  const isIntact = compared.mismatches.every(({ verdict }) => verdict === 'recalculated');
  return { ...heading, isIntact, ...compared };
}
