import { type Journal } from '@veghe/journal';
import { nameOf, type Rejection, type TopicPartition } from '@veghe/topics';

/** How far a partition of the journal topic is in the data folder. */
export interface PartitionCursor {
  next: number;
  /** Each of its banks, with the number of entries that came from it. */
  readonly heads: Map<string, number>;
}

/** What is still to be sent: the changes after `sentThrough`, and these rejections. */
export interface OutboxCursor {
  readonly sentThrough: number;
  readonly rejections: readonly Rejection[];
}

const OUTBOX = 'kafka/outbox';

/** A cluster node's place in Kafka. It is stored in the transaction of the events that it covers. */
export class FollowerCursors {
  constructor(private readonly cursors: Journal['cursors']) {}

  partition(place: TopicPartition): PartitionCursor {
    const stored = this.read<{ next: number; heads: [string, number][] }>(`kafka/${nameOf(place)}`);
    return { next: stored?.next ?? 0, heads: new Map(stored?.heads) };
  }

  setPartition(place: TopicPartition, { next, heads }: PartitionCursor): void {
    this.cursors.set(`kafka/${nameOf(place)}`, JSON.stringify({ next, heads: [...heads] }));
  }

  outbox(): OutboxCursor {
    return this.read(OUTBOX) ?? { sentThrough: 0, rejections: [] };
  }

  setOutbox(cursor: OutboxCursor): void {
    this.cursors.set(OUTBOX, JSON.stringify(cursor));
  }

  private read<Value>(name: string): Value | undefined {
    const text = this.cursors.get(name);
    return text === undefined ? undefined : (JSON.parse(text) as Value);
  }
}
