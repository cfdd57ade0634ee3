import { nameOf, type TopicPartition } from '@veghe/topics';
import { type Commit, type Extent } from './broker';

export interface Message {
  readonly offset: number;
  readonly key: Buffer | null;
  readonly value: Buffer | null;
  readonly timestamp: number;
  readonly headers?: Readonly<Record<string, unknown>>;
}

/** Messages that follow without a gap on those before. */
export interface Batch {
  readonly share: Share;
  /** None, where the offsets held only the markers and aborted messages of transactions. */
  readonly messages: readonly Message[];
  /** The offset after the batch. */
  readonly next: number;
}

/** What a member of a consumer group does with the partitions that it is given. */
export interface GroupReader {
  /** The shares replace all earlier ones. It may move their `position`. */
  begin(shares: readonly Share[]): void | Promise<void>;
  /** If this throws, the consumer starts anew and the messages come again. */
  take(batch: Batch): Promise<void>;
  onStopped(share: Share): void | Promise<void>;
}

export interface ShareControls {
  setPaused(share: Share, isPaused: boolean): void;
  commitSoon(share: Share): void;
  onStopped(share: Share): void;
}

/** A partition, for as long as one assignment gives it to this member. */
export class Share implements TopicPartition {
  readonly topic: string;
  readonly partition: number;
  readonly name: string;
  /** The next offset to read. */
  position: number;
  /** Why it is read no further, if it is not. */
  stoppedBecause?: string;
  private isPaused = true;

  constructor(
    { topic, partition }: TopicPartition,
    /** As it was last seen. */
    public extent: Extent,
    public committed: Commit | undefined,
    private readonly controls: ShareControls,
  ) {
    this.topic = topic;
    this.partition = partition;
    this.name = nameOf(this);
    this.position = committed?.offset ?? 0;
  }

  /** How many messages are not yet done with. */
  get lag(): number {
    const done = Math.min(this.position, this.committed?.offset ?? 0);
    return Math.max(0, this.extent.end - done);
  }

  /** Says that all before `offset` is done. The group hears of it shortly. */
  commit(offset: number, note?: string): void {
    if (offset <= (this.committed?.offset ?? 0)) return;
    this.committed = { offset, note };
    this.controls.commitSoon(this);
  }

  /** Gives up the old position, before anything is read. */
  restartAt(offset: number): void {
    this.position = offset;
    this.committed = { ...this.committed, offset };
    this.controls.commitSoon(this);
  }

  setPaused(shouldPause: boolean): void {
    const isPaused = shouldPause || this.stoppedBecause !== undefined;
    if (isPaused !== this.isPaused) this.controls.setPaused(this, isPaused);
    this.isPaused = isPaused;
  }

  stop(cause: string): void {
    if (this.stoppedBecause !== undefined) return;
    this.stoppedBecause = cause;
    this.setPaused(true);
    // The client overwrites the group's offset when it finds it out of range.
    this.controls.commitSoon(this);
    this.controls.onStopped(this);
  }

  /** Stops, unless the partition still has `position`. */
  requireHeld(position: number, { start, end }: Extent): void {
    if (position < start) {
      this.stop(
        `Offsets ${position} to ${start - 1} of ${this.name} were deleted before they were read.`,
      );
    } else if (position > end) {
      this.stop(
        `Offsets ${end} to ${position - 1} of ${this.name} were read, and are gone: the topic was cut short or made anew.`,
      );
    }
  }
}
