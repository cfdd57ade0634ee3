import { type Consumer } from 'kafkajs';
import { type Log } from '../settings';
import { type Share } from './share';

const DELAY_MILLISECONDS = 200;

/** Tells the group how far the shares have come, off the path that messages take. */
export class Commits {
  private readonly due = new Set<Share>();
  private timer?: NodeJS.Timeout;
  private last: Promise<void> = Promise.resolve();

  constructor(
    private readonly consumer: Consumer,
    private readonly isOwned: (share: Share) => boolean,
    private readonly log: Log,
  ) {}

  soon(share: Share): void {
    this.due.add(share);
    this.timer ??= setTimeout(() => void this.flush(), DELAY_MILLISECONDS).unref();
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.last = this.last.then(() => this.send()));
  }

  private async send(): Promise<void> {
    const shares = [...this.due].filter(this.isOwned);
    this.due.clear();
    const offsets = shares.flatMap(({ topic, partition, committed }) =>
      committed
        ? { topic, partition, offset: `${committed.offset}`, metadata: committed.note }
        : [],
    );
    if (offsets.length === 0) return;
    try {
      await this.consumer.commitOffsets(offsets);
    } catch (err) {
      // Most often a rebalance. At worst the messages come again, and are known by their ids.
      this.log.debug({ err }, 'Offsets were not committed');
      for (const share of shares) this.soon(share);
    }
  }
}
