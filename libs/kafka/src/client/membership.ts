import { nameOf, type TopicPartition } from '@veghe/topics';
import { type Consumer, type EachBatchPayload } from 'kafkajs';
import { type Broker } from './broker';
import { Commits } from './commits';
import { allToOne } from './partitioning';
import { type GroupReader, type Message, Share, type ShareControls } from './share';

export interface Group {
  readonly id: string;
  readonly topics: readonly string[];
  /** Whether one member reads everything while the others stand by. */
  readonly hasOneReader?: boolean;
}

/** A rebalance waits this long for a member that is in the middle of a close. */
const REBALANCE_MILLISECONDS = 600_000;
/** A partition that was paused is read again when the fetch in flight returns. */
const FETCH_WAIT_MILLISECONDS = 250;
const HEARTBEAT_MILLISECONDS = 1000;

/** One connection to a consumer group, from joining until it fails or leaves. */
export class Membership implements ShareControls {
  /** By name. Nothing while the group is being joined. */
  shares?: ReadonlyMap<string, Share>;
  /** When the client last fetched or sent a heartbeat. */
  private activeAt = Date.now();
  private readonly consumer: Consumer;
  private readonly commits: Commits;
  private readonly soughtAgain = new WeakMap<Share, number>();
  private turn: Promise<void> = Promise.resolve();
  private joins = 0;
  private isOver = false;

  constructor(
    private readonly broker: Broker,
    private readonly group: Group,
    private readonly reader: GroupReader,
    private readonly onFailure: (error: Error) => void,
  ) {
    this.consumer = broker.consumer({
      groupId: group.id,
      partitionAssigners: group.hasOneReader ? [allToOne] : undefined,
      sessionTimeout: broker.settings.sessionSeconds * 1000,
      rebalanceTimeout: REBALANCE_MILLISECONDS,
      heartbeatInterval: HEARTBEAT_MILLISECONDS,
      maxWaitTimeInMs: FETCH_WAIT_MILLISECONDS,
      retry: { retries: 3, restartOnFailure: () => Promise.resolve(false) },
    });
    this.commits = new Commits(this.consumer, (share) => this.owns(share), broker.log);
    this.listen();
  }

  async join(): Promise<void> {
    await this.consumer.connect();
    await this.consumer.subscribe({ topics: [...this.group.topics], fromBeginning: true });
    await this.consumer.run({
      autoCommit: false,
      eachBatchAutoResolve: false,
      eachBatch: (payload) => this.onBatch(payload),
    });
  }

  /** Lets the reader finish what it has in hand. */
  finish(): Promise<void> {
    this.isOver = true;
    return this.turn;
  }

  async leave(): Promise<void> {
    await this.commits.flush();
    this.shares = undefined;
    await this.consumer.disconnect();
  }

  /** Notices what no message would show: deleted offsets, and a client that has fallen silent. */
  async inspect(): Promise<void> {
    if (Date.now() - this.activeAt > 2 * REBALANCE_MILLISECONDS) {
      this.fail(new Error('The consumer has stopped fetching.'));
    }
    const before = [...(this.shares?.values() ?? [])].map((share) => ({ share, ...share }));
    const extents = await this.broker.extentsOf(this.group.topics);
    for (const { share, position } of before) {
      share.extent = extents.get(share.name) ?? share.extent;
      if (share.position === position) share.requireHeld(position, share.extent);
    }
  }

  setPaused(share: Share, isPaused: boolean): void {
    if (this.owns(share)) this.pause(share, isPaused);
  }

  commitSoon(share: Share): void {
    this.commits.soon(share);
  }

  onStopped(share: Share): void {
    if (this.owns(share)) void this.inTurn(() => this.reader.onStopped(share));
  }

  private listen(): void {
    const { consumer } = this;
    const { events } = consumer;
    for (const sign of [events.FETCH, events.HEARTBEAT]) {
      consumer.on(sign, () => (this.activeAt = Date.now()));
    }
    consumer.on(events.CRASH, ({ payload }) => this.fail(payload.error));
    consumer.on(events.GROUP_JOIN, ({ payload }) => {
      const given = Object.entries(payload.memberAssignment).flatMap(([topic, partitions]) =>
        partitions.map((partition) => ({ topic, partition })),
      );
      // Nothing may be fetched before the reader has said where it stands.
      for (const each of given) this.pause(each, true);
      this.shares = undefined;
      const join = (this.joins += 1);
      void this.inTurn(() => this.begin(given, join));
    });
    consumer.on(events.END_BATCH_PROCESS, ({ payload }) => {
      const { batchSize, firstOffset, lastOffset } = payload;
      const share = this.shares?.get(nameOf(payload));
      if (batchSize > 0 || !firstOffset || share === undefined) return;
      void this.inTurn(() => this.deliver(share, Number(firstOffset), Number(lastOffset), []));
    });
  }

  private async begin(given: readonly TopicPartition[], join: number): Promise<void> {
    const { broker, group } = this;
    const commits = await broker.commitsOf(group.id, group.topics);
    const extents = await broker.extentsOf(group.topics);
    const shares = given.map((each) => {
      const extent = extents.get(nameOf(each)) ?? { start: 0, end: 0 };
      return new Share(each, extent, commits.get(nameOf(each)), this);
    });
    await this.reader.begin(shares);
    if (join !== this.joins || this.isOver) return;
    this.shares = new Map(shares.map((share) => [share.name, share]));
    broker.log.info({ group: group.id, partitions: [...this.shares.keys()] }, 'Joined the group');
    for (const share of shares) {
      if (share.stoppedBecause !== undefined) this.onStopped(share);
      share.requireHeld(share.position, share.extent);
      this.seek(share);
      share.setPaused(false);
      this.commitSoon(share);
    }
  }

  private async onBatch(payload: EachBatchPayload): Promise<void> {
    const { batch } = payload;
    const share = this.shares?.get(nameOf(batch));
    if (share === undefined || payload.isStale()) return;
    share.extent = { ...share.extent, end: Number(batch.highWatermark) };
    const messages = batch.messages.map(({ offset, key, value, timestamp, headers }): Message => {
      return { offset: Number(offset), key, value, timestamp: Number(timestamp), headers };
    });
    // The client beats only between batches. A rebalance that a beat reports is seen again then.
    const beat = (): void => void payload.heartbeat().catch(() => undefined);
    const beating = setInterval(beat, HEARTBEAT_MILLISECONDS / 2);
    const [first, last] = [Number(batch.firstOffset()), Number(batch.lastOffset())];
    await this.inTurn(() => this.deliver(share, first, last, messages));
    clearInterval(beating);
    if (this.owns(share) && share.position === last + 1) payload.resolveOffset(batch.lastOffset());
  }

  private async deliver(
    share: Share,
    first: number,
    last: number,
    messages: Message[],
  ): Promise<void> {
    if (!this.owns(share) || share.stoppedBecause !== undefined) return;
    if (first === share.position) {
      await this.reader.take({ share, messages, next: last + 1 });
      share.position = last + 1;
    } else if (this.soughtAgain.get(share) === share.position) {
      // Asked twice for an offset, the client has twice jumped elsewhere: the offset is gone.
      share.requireHeld(share.position, { start: first, end: share.extent.end });
      this.seek(share);
    } else {
      this.soughtAgain.set(share, share.position);
      this.seek(share);
    }
  }

  /** The reader does one thing at a time, and nothing after a failure. */
  private inTurn(work: () => void | Promise<void>): Promise<void> {
    return (this.turn = this.turn
      .then(() => (this.isOver ? undefined : work()))
      .catch((error: Error) => this.fail(error)));
  }

  private fail(error: Error): void {
    if (!this.isOver) this.onFailure(error);
    this.isOver = true;
  }

  private owns(share: Share): boolean {
    return this.shares?.get(share.name) === share;
  }

  private seek({ topic, partition, position }: Share): void {
    this.consumer.seek({ topic, partition, offset: `${position}` });
  }

  private pause({ topic, partition }: TopicPartition, isPaused: boolean): void {
    this.consumer[isPaused ? 'pause' : 'resume']([{ topic, partitions: [partition] }]);
  }
}
