import { Inject, Injectable, Optional } from '@nestjs/common';
import { describeStorageError, Journal } from '@veghe/journal';
import { type Batch, Broker, type Group, type GroupReader, type Share } from '@veghe/kafka';
import { LOG, type Logger, Settings } from '../base';
import { EngineThread } from '../engine';
import { EngineMetrics } from '../engine/engine-metrics';
import { FollowerCursors } from '../engine/follower-cursors';
import type { Followed, Stretch } from '../engine/worker/topic-follower';
import { ClusterHoldings } from './cluster-holdings';
import { ClusterSettings } from './cluster-settings';
import { Microservices } from './microservices';
import { Outbox } from './outbox';

/**
 * Reads the journal topic into the data folder. The folder says where to read on. The group's
 * offset says something else: how far the results have been announced, so that a node which
 * rebuilds a bank does not tell its old alerts again.
 */
@Injectable()
export class JournalReader implements GroupReader {
  readonly group: Group;
  private readonly cursors: FollowerCursors;
  private readonly endsAtStart = new WeakMap<Share, number>();

  constructor(
    private readonly thread: EngineThread,
    private readonly holdings: ClusterHoldings,
    private readonly metrics: EngineMetrics,
    private readonly services: Microservices,
    @Inject(LOG) private readonly log: Logger,
    { cursors }: Journal,
    { role }: Settings,
    { kafka: { prefix }, nodeName }: ClusterSettings,
    { topics }: Broker,
    @Optional() private readonly outbox?: Outbox,
  ) {
    this.cursors = new FollowerCursors(cursors);
    // An API node is a replica: alone in its group, it reads every bank.
    const id = role === 'api' ? `${prefix}.api.${nodeName}` : `${prefix}.engine`;
    this.group = { id, topics: [topics.journal] };
  }

  async begin(shares: readonly Share[]): Promise<void> {
    this.holdings.dropAll();
    const banks = shares.flatMap((share) => this.banksOf(share));
    await this.thread.call((host) => host.follower.releaseAllBut(banks));
    for (const share of shares) {
      const { extent, committed } = share;
      this.endsAtStart.set(share, extent.end);
      share.position = this.cursors.partition(share).next;
      share.requireHeld(share.position, extent);
      if (committed && committed.offset > extent.end) share.requireHeld(committed.offset, extent);
      // The last run may have ended between storing events and announcing what came of them.
      await this.take({ share, messages: [], next: share.position });
    }
  }

  async take({ share, messages, next }: Batch): Promise<void> {
    let left = messages.map(({ offset, value }) => ({ offset, text: value?.toString() ?? '' }));
    while (share.stoppedBecause === undefined) {
      const followed = await this.follow(share, { messages: left, next });
      if (followed === undefined) return;
      await this.announce(share, followed);
      if (followed.next >= next) return;
      left = left.filter(({ offset }) => offset >= followed.next);
    }
  }

  onStopped(share: Share): void {
    const fields = { partition: share.name, banks: this.banksOf(share) };
    this.log.error(fields, `${share.stoppedBecause} The banks of this partition are stopped`);
  }

  private async follow(
    share: Share,
    part: Pick<Stretch, 'messages' | 'next'>,
  ): Promise<Followed | undefined> {
    const { topic, partition, extent, committed } = share;
    const stretch: Stretch = {
      ...{ topic, partition, end: extent.end, ...part },
      announcedThrough: committed?.offset ?? 0,
      keepsRejections: this.outbox !== undefined,
    };
    try {
      return await this.thread.call((host) => host.follower.follow(stretch));
    } catch (err) {
      // Storage may recover. Any other error would only recur, and hold up the other banks.
      if (describeStorageError(err) !== undefined) throw err;
      this.log.error({ err, partition: share.name }, 'The engine could not apply a record');
      share.stop(`${share.name} cannot be applied. ${(err as Error).message}`);
      return undefined;
    }
  }

  private async announce(share: Share, followed: Followed): Promise<void> {
    const { next, isRefreshed, activities, rejections } = followed;
    for (const activity of activities) this.metrics.record(activity);
    if (this.outbox) for (const rejection of rejections) this.services.countRejection(rejection);
    if (isRefreshed && next >= (this.endsAtStart.get(share) ?? 0)) this.holdings.hold(share);
    await this.outbox?.flush();
    if (isRefreshed) share.commit(next);
  }

  private banksOf(share: Share): string[] {
    return [...this.cursors.partition(share).heads.keys()];
  }
}
