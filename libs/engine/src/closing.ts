import { type Findings, areSameFindings, findingsOn, type JournalPosition } from '@veghe/figures';
import { rulebookId } from '@veghe/rulebook';
import { captureChanges, captureWhole, rowCountOf, type Savepoint, type Store } from '@veghe/state';
import { addDays, type Day, eachDay, later } from '@veghe/values';
import { AlertRegister } from './alert-register';
import { awaitingRestatement, firstOpenDay, hasCurrentCheckpoints } from './progress';
import { type BankRecords, type CheckpointRecords, type Progress } from './records';
import { type Timeline } from './timeline/timeline';

export interface CloseResult {
  /** Days that got their first snapshot. */
  readonly closed: Day[];
  /** Days that got a new revision. */
  readonly restated: Day[];
}

export interface Closing {
  readonly records: BankRecords;
  readonly progress: Progress;
  readonly timeline: Timeline;
  readonly onDay?: (day: Day) => void;
}

/** Loading a day reads at most this many times the live book, however long the history. */
const MAX_CHANGES_PER_ROW = 1;

function saveCheckpoint(
  checkpoints: CheckpointRecords,
  day: Day,
  store: Store,
  since: Savepoint,
): void {
  const stacked = checkpoints.changedRowsThrough(addDays(day, -1));
  const isWholeDue = stacked === undefined || stacked > rowCountOf(store) * MAX_CHANGES_PER_ROW;
  checkpoints.add(day, isWholeDue ? captureWhole(store) : captureChanges(store, since));
}

function saveSnapshot(
  { bank, snapshots }: BankRecords,
  date: Day,
  findings: Findings,
  journal: JournalPosition,
): keyof CloseResult | undefined {
  const latest = snapshots.get(date);
  if (latest && areSameFindings(latest, findings)) return undefined;
  const revision = (latest?.revision ?? 0) + 1;
  snapshots.add({ bank, date, revision, journal, rulebook: rulebookId(), ...findings });
  return latest === undefined ? 'closed' : 'restated';
}

/** Carries out the `day.closed` that is the journal's last entry. */
export function closeThrough(
  date: Day,
  { records, progress, timeline, onDay }: Closing,
): CloseResult {
  const head = records.entries.head();
  const from = awaitingRestatement(progress)?.from ?? firstOpenDay(progress);
  const through = later(date, progress.closedThrough ?? date);

  records.checkpoints.discardFrom(hasCurrentCheckpoints(progress) ? from : undefined);
  progress.closedThrough = through;
  progress.lastClose = { seq: head.seq, rulebook: rulebookId() };
  progress.changedFrom = undefined;

  const result: CloseResult = { closed: [], restated: [] };
  const register = new AlertRegister(records.bank, records.alerts, progress);
  for (const day of from === undefined ? [] : eachDay(from, through)) {
    timeline.seek(day, head.seq);
    const { sheet, since } = timeline.end();
    const findings = findingsOn(sheet);
    saveCheckpoint(records.checkpoints, day, timeline.model.store, since);
    const outcome = saveSnapshot(records, day, findings, head);
    if (outcome !== undefined) result[outcome].push(day);
    register.observe(day, findings.alerts);
    onDay?.(day);
  }
  register.stopBefore(addDays(through, 1));
  return result;
}
