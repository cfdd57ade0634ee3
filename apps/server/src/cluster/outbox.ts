import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { type Snapshot } from '@veghe/figures';
import { type Change, Journal } from '@veghe/journal';
import { Broker, type Layout, type NewMessage, partitionOf, sendRejections } from '@veghe/kafka';
import { groupBy } from '@veghe/values';
import { exhaustMap, interval, type Subscription } from 'rxjs';
import { LOG, type Logger } from '../base';
import { EngineThread } from '../engine';
import { FollowerCursors } from '../engine/follower-cursors';
import { LAYOUT } from './kafka.module';

const CHANGES_AT_ONCE = 100;

/** The reader flushes after each of its transactions. This finds the alerts that a clock opens. */
const SWEEP_MILLISECONDS = 2000;

type Outlet = 'snapshots' | 'alerts';

/** Sends what the journal has stored to the outbound topics, at least once and in order. */
@Injectable()
export class Outbox implements OnModuleInit, OnModuleDestroy {
  private readonly cursors: FollowerCursors;
  private last: Promise<unknown> = Promise.resolve();
  private sweeping?: Subscription;

  constructor(
    private readonly journal: Journal,
    private readonly thread: EngineThread,
    private readonly broker: Broker,
    @Inject(LAYOUT) private readonly layout: Layout,
    @Inject(LOG) private readonly log: Logger,
  ) {
    this.cursors = new FollowerCursors(journal.cursors);
  }

  /** Resolves once all that is stored by now has been sent. */
  flush(): Promise<void> {
    const flushed = this.last.then(() => this.sendAll());
    this.last = flushed.catch(() => undefined);
    return flushed;
  }

  onModuleInit(): void {
    const warn = (err: unknown): void => this.log.warn({ err }, 'The outbox will try again');
    this.sweeping = interval(SWEEP_MILLISECONDS)
      .pipe(exhaustMap(() => this.flush().catch(warn)))
      .subscribe();
  }

  onModuleDestroy(): void {
    this.sweeping?.unsubscribe();
  }

  private async sendAll(): Promise<void> {
    for (;;) {
      const { sentThrough, rejections } = this.cursors.outbox();
      const changes = this.journal.changes.after(sentThrough, CHANGES_AT_ONCE);
      if (changes.length === 0 && rejections.length === 0) return;
      const byOutlet = groupBy(changes, ({ type }): Outlet => `${type}s`);
      for (const [outlet, same] of byOutlet) {
        const messages = same.map((change) => this.messageOf(change, outlet));
        await this.broker.send(this.broker.topics[outlet], messages);
      }
      await sendRejections(this.broker, rejections);
      const last = changes.at(-1)?.number ?? sentThrough;
      await this.thread.call((host) => host.follower.markSent(last, rejections.length));
    }
  }

  /** The key is the change's own, so the partition is chosen by bank to keep a bank's order. */
  private messageOf(change: Change, outlet: Outlet): NewMessage {
    const { bank, key, date } = change;
    const partition = partitionOf(bank, this.layout[outlet]);
    if (change.type === 'alert') {
      const value = JSON.stringify({ bank, change: change.change, date, alert: change.alert });
      return { key, value, partition };
    }
    const snapshot = this.journal.bank(bank).snapshots.get(date, change.revision) as Snapshot;
    // A rebuild under other rules numbers its revisions anew, and those must not pass for repeats.
    const fullKey = `${key}/${snapshot.journal.seq}/${snapshot.rulebook}`;
    return { key: fullKey, value: JSON.stringify(snapshot), partition };
  }
}
