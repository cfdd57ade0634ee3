import { type BankEngine } from '@veghe/engine';
import { type Sheet, type Snapshot } from '@veghe/figures';
import { counted, type Day, Refusal } from '@veghe/values';
import { knownAsOf } from './as-of';

/** Which telling of a day is meant. With no more than a date: its latest snapshot, or else now. */
export interface ViewpointRequest {
  readonly date: Day;
  readonly revision?: number;
  readonly asOf?: string;
}

/** A day, as known at an entry. */
export interface Viewpoint {
  readonly date: Day;
  readonly known: number;
  /** The snapshot that was made from exactly this knowledge, if one was asked for or implied. */
  readonly snapshot?: Snapshot;
}

/** Reads a day as known at an entry. A bank that had no position by then has no figures, not zeros. */
export function inspectKnown<Result>(
  engine: BankEngine,
  { date, known }: Viewpoint,
  read: (sheet: Sheet) => Result,
): Result {
  return engine.inspect(date, known, (sheet) => {
    if (engine.timelineFor(date, known).model.hasBegun) return read(sheet);
    throw new Refusal(`At entry ${known} the bank had no balance, trade or exposure for ${date}.`);
  });
}

export function resolveViewpoint(
  engine: BankEngine,
  today: Day,
  request: ViewpointRequest,
): Viewpoint {
  const { records } = engine;
  const date = engine.reachableDay(today, request.date);
  if (request.asOf !== undefined) return { date, known: knownAsOf(records, request.asOf) };

  const snapshot = records.snapshots.get(date, request.revision);
  if (snapshot !== undefined) return { date, known: snapshot.journal.seq, snapshot };
  if (request.revision === undefined) return { date, known: records.entries.head().seq };
  const revisions = records.snapshots.get(date)?.revision ?? 0;
  throw new Refusal(`${date} has ${counted(revisions, 'revision')}.`);
}
