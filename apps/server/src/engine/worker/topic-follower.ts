import { Injectable } from '@nestjs/common';
import { Engine, type Transaction } from '@veghe/engine';
import { type Candidate } from '@veghe/events';
import { PublishedRows } from '@veghe/importers';
import { Journal } from '@veghe/journal';
import {
  decodeRecord,
  type JournalRecord,
  type Rejection,
  rejectionOf,
  type TopicPartition,
} from '@veghe/topics';
import { businessDayAt, getOrCreate, quoted, Refusal } from '@veghe/values';
import { proxyMarker } from 'comlink';
import { FollowerCursors, type PartitionCursor } from '../follower-cursors';
import { type Activity, noActivity } from './delivery';
import { FeedTransport } from './feed-transport';

/** Messages of one partition of the journal topic. */
export interface Stretch extends TopicPartition {
  readonly messages: readonly { readonly offset: number; readonly text: string }[];
  /** The offset after them. */
  readonly next: number;
  /** Where the partition ends. */
  readonly end: number;
  /** What came of the offsets before this one has been announced, here or by another node. */
  readonly announcedThrough: number;
  /** Whether this node has an outbox that sends rejections. */
  readonly keepsRejections: boolean;
}

export interface Followed {
  readonly next: number;
  /** Whether the alerts and running figures were brought up to `next`. */
  readonly isRefreshed: boolean;
  readonly activities: readonly Activity[];
  readonly rejections: readonly Rejection[];
}

interface Work {
  readonly transaction: Transaction;
  readonly cursor: PartitionCursor;
  readonly activities: Map<string, Activity>;
  readonly rejections: Rejection[];
}

/** A transaction ends after this long, so that a crash undoes little and other calls get a turn. */
const TRANSACTION_MILLISECONDS = 500;

/** Behind a backlog, alerts are still looked for: this often, or at a tenth of the time. */
const MIN_REFRESH_PAUSE_MILLISECONDS = 1000;
const REFRESH_PAUSE_FACTOR = 10;

const FOREIGN = [{ cause: 'no sequencer wrote this. Send events to the inbound topics' }];

/** Feeds the journal topic to the engine. */
@Injectable()
export class TopicFollower {
  readonly [proxyMarker] = true;
  private readonly cursors: FollowerCursors;
  private readonly refreshDueAt = new Map<number, number>();
  private rows: PublishedRows;

  constructor(
    private readonly engine: Engine,
    private readonly journal: Journal,
    private readonly feeds: FeedTransport,
  ) {
    this.cursors = new FollowerCursors(journal.cursors);
    this.rows = new PublishedRows(journal);
  }

  /** Applies the stretch, or a first part of it, in one transaction with its offset. */
  async follow(stretch: Stretch): Promise<Followed> {
    let followed: Followed | undefined;
    try {
      await this.engine.write(
        async (transaction) => void (followed = await this.applyPart(stretch, transaction)),
        { refresh: false },
      );
    } catch (error) {
      this.rows = new PublishedRows(this.journal);
      throw error;
    }
    return followed as Followed;
  }

  async markSent(sentThrough: number, rejections: number): Promise<void> {
    await this.engine.write(() => {
      const unsent = this.cursors.outbox().rejections.slice(rejections);
      this.cursors.setOutbox({ sentThrough, rejections: unsent });
    });
  }

  /** Frees the memory of banks that have gone to another engine. */
  releaseAllBut(kept: readonly string[]): void {
    for (const bank of this.journal.banks()) if (!kept.includes(bank)) this.engine.release(bank);
  }

  private async applyPart(stretch: Stretch, transaction: Transaction): Promise<Followed> {
    const { changes } = this.journal;
    const cursor = this.cursors.partition(stretch);
    const work: Work = { transaction, cursor, activities: new Map(), rejections: [] };
    const isReplay = cursor.next < stretch.announcedThrough;
    const lastChange = changes.lastNumber();

    await this.applyMessages(stretch, isReplay ? stretch.announcedThrough : Infinity, work);
    // A replay looks for alerts only where it ends, which is where the last node last looked.
    const isRefreshed = isReplay
      ? cursor.next >= stretch.announcedThrough
      : cursor.next >= stretch.end || Date.now() >= (this.refreshDueAt.get(stretch.partition) ?? 0);
    if (isRefreshed) this.refresh(stretch.partition, work);
    this.cursors.setPartition(stretch, cursor);

    const rejections = isReplay ? [] : work.rejections;
    if (isReplay) changes.discardAlertsAfter(lastChange);
    if (stretch.keepsRejections && rejections.length > 0) {
      const outbox = this.cursors.outbox();
      this.cursors.setOutbox({ ...outbox, rejections: [...outbox.rejections, ...rejections] });
    }
    return {
      next: cursor.next,
      isRefreshed,
      rejections,
      activities: [...work.activities.values()],
    };
  }

  private async applyMessages(stretch: Stretch, limit: number, work: Work): Promise<void> {
    const deadline = Date.now() + TRANSACTION_MILLISECONDS;
    for (const { offset, text } of stretch.messages) {
      if (offset < work.cursor.next) continue;
      if (offset >= limit || Date.now() > deadline) {
        work.cursor.next = offset;
        return;
      }
      const record = decodeRecord(text);
      if (record === undefined)
        work.rejections.push(rejectionOf({ ...stretch, offset }, FOREIGN, { text }));
      else await this.applyRecord(record, work);
    }
    work.cursor.next = Math.max(work.cursor.next, stretch.next);
  }

  private async applyRecord(record: JournalRecord, work: Work): Promise<void> {
    const { bank, actor, entries } = record;
    const { heads } = work.cursor;
    const journalled = this.journal.bank(bank).entries;
    if (journalled.head().seq !== (heads.get(bank) ?? 0)) {
      throw new Refusal(
        `The data folder holds entries of bank ${quoted(bank)} that did not come from this topic. Start with an empty folder.`,
      );
    }
    // Dates are checked against the sequencer's clock, so that a rebuild refuses the same events.
    const receivedAt = new Date(record.receivedAt);
    const origin = { actor, receivedAt, today: businessDayAt(receivedAt) };
    const admit = (run: readonly Candidate[]): void => {
      for (const { event, line: offset = 0 } of run) {
        const admission = event && work.transaction.admit(this.rows.settle(event), origin);
        if (admission?.outcome !== 'refused') continue;
        const text = JSON.stringify(event);
        work.rejections.push(rejectionOf({ ...record, offset }, [admission.fault], { bank, text }));
      }
    };
    const activity = getOrCreate(work.activities, bank, () => noActivity(bank));
    const candidates = entries.map(({ event, offset }) => ({ event, line: offset }));
    await this.feeds.deliver(candidates, { activity, admit });
    heads.set(bank, journalled.head().seq);
  }

  private refresh(partition: number, { transaction, cursor }: Work): void {
    const start = Date.now();
    for (const [bank, seq] of cursor.heads) {
      if (this.journal.bank(bank).snapshots.running()?.journal.seq === seq) continue;
      transaction.bank(bank).refresh(this.engine.today());
    }
    const pause = Math.max(
      MIN_REFRESH_PAUSE_MILLISECONDS,
      REFRESH_PAUSE_FACTOR * (Date.now() - start),
    );
    this.refreshDueAt.set(partition, Date.now() + pause);
  }
}
