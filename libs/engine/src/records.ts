import { type Entry, type Phase } from '@veghe/events';
import { type Feed } from '@veghe/fields';
import { type Alert, type JournalPosition, type Snapshot, type Status } from '@veghe/figures';
import { type Checkpoint } from '@veghe/state';
import { type Day } from '@veghe/values';
import { type CheckpointChain, type History } from './timeline/history';

/** Who handed an event in, and when. It is stored beside the entry, outside the hash chain. */
export interface Origin {
  readonly actor: string;
  readonly receivedAt: Date;
}

export interface NewEntry extends Origin {
  readonly id: string;
  readonly date: Day;
  readonly phase: Phase;
  /** The event's JSON, as it is hashed and exported. */
  readonly body: string;
}

export type StoredEntry = NewEntry & JournalPosition;

export interface FeedArrival {
  readonly date: Day;
  /** Milliseconds since 1970. */
  readonly receivedAt: number;
}

/** How far a bank's history reaches, and how much of it is closed. */
export interface Progress {
  /** From the last `bank.configured` that gave one. */
  name?: string;
  /** The bank's amendments to the calendar, so that the clock's alerts need not load its book. */
  workingDays?: Record<string, boolean>;
  /** The event that each feed sent last. */
  feeds?: Partial<Record<Feed, FeedArrival>>;
  /** The first day with a balance, trade or exposure. */
  firstDay?: Day;
  lastBusinessDay?: Day;
  closedThrough?: Day;
  /** The last close. The checkpoints hold what was known at this entry, under this rulebook. */
  lastClose?: { readonly seq: number; readonly rulebook: string };
  /** The earliest date among the events since the last close. */
  changedFrom?: Day;
  /** The day that the open alerts describe. */
  alertsOn?: Day;
  /** The earliest date among the events since the alerts were brought up to date. */
  unobservedFrom?: Day;
}

export interface Acknowledgement {
  readonly by: string;
  readonly at: string;
  readonly note?: string;
}

/** One spell during which a condition stood. */
export interface AlertRecord extends Alert {
  /** `{kind}/{subject}/{openedOn}/{occurrence on that day}` */
  readonly id: string;
  readonly bank: string;
  readonly openedOn: Day;
  /** The first day on which it no longer stood. */
  readonly clearedOn?: Day;
  readonly acknowledged?: Acknowledgement;
}

export interface AlertChange {
  readonly change: 'opened' | 'worsened' | 'acknowledged' | 'cleared';
  /** The business day on which it happened. */
  readonly date: Day;
  readonly alert: AlertRecord;
}

export interface SnapshotRecords {
  /** The latest revision, unless one is named. */
  get(date: Day, revision?: number): Snapshot | undefined;
  /** The revision that was the latest at that entry. */
  knownAt(date: Day, seq: number): Snapshot | undefined;
  /** The revisions whose text no longer matches the hash that was stored with it. */
  findAltered(): Pick<Snapshot, 'date' | 'revision'>[];
  add(snapshot: Snapshot): void;
  /** Every revision, by date. */
  all(): Iterable<Snapshot>;
  /** The stored running figures. They are current only while their `journal` is the head. */
  running(): Status | undefined;
  setRunning(status: Status): void;
}

export interface AlertRecords {
  open(): AlertRecord[];
  /** The spells of one condition that were not cleared before `day`. */
  since(day: Day, alert: Pick<Alert, 'kind' | 'subject'>): AlertRecord[];
  /** Stores the record, and announces the change if there is one. */
  save(alert: AlertRecord, announced?: Omit<AlertChange, 'alert'>): void;
}

export interface CheckpointRecords {
  chainBefore(day: Day): CheckpointChain | undefined;
  /** How many changed rows lie on top of the last whole checkpoint, if `day` has a checkpoint. */
  changedRowsThrough(day: Day): number | undefined;
  add(day: Day, checkpoint: Checkpoint): void;
  discardFrom(day: Day | undefined): void;
}

export interface EntryRecords extends History {
  head(): JournalPosition;
  /** Appends the entry. If its id is taken, appends nothing and returns the entry that has it. */
  append(entry: NewEntry): StoredEntry | undefined;
  all(): Iterable<StoredEntry>;
  withId(id: string): StoredEntry | undefined;
  at(seq: number): StoredEntry | undefined;
  /** The last entry that had been received by then, or 0. */
  lastReceivedBy(time: Date): number;
  lastBusinessDay(known: number): Day | undefined;
  /** The closes up to that entry. */
  closes(known: number): Entry<'day.closed'>[];
  /** Names the first entry that is altered or missing, if one is. */
  findBreak(): { readonly seq: number; readonly cause: string } | undefined;
}

/** All that is stored for one bank. */
export interface BankRecords {
  readonly bank: string;
  readonly entries: EntryRecords;
  readonly snapshots: SnapshotRecords;
  readonly alerts: AlertRecords;
  readonly checkpoints: CheckpointRecords;
  progress(): Progress;
  setProgress(progress: Progress): void;
}

/** The storage that the engine needs. */
export interface Records {
  banks(): string[];
  /** A bank exists from its first entry on. */
  bank(id: string): BankRecords;
  /** Takes the one write lock, waiting for another writer if need be. */
  begin(): void;
  /** Returns once the transaction is on disk. */
  commit(): void;
  rollback(): void;
  /** Runs `work` on one consistent view, whatever is written meanwhile. */
  read<Result>(work: () => Result): Result;
}
