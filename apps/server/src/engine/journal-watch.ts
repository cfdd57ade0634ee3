import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Journal } from '@veghe/journal';
import { interval, merge, type Subscription } from 'rxjs';
import { LOG, type Logger } from '../base';
import { EngineThread } from './engine-thread';

/** SQLite tells no one of a commit, but asking costs microseconds. */
const POLL_MILLISECONDS = 20;

/** Tells of every commit to the journal: at once for the server's own, and soon for the command's. */
@Injectable()
export class JournalWatch implements OnModuleInit, OnModuleDestroy {
  private readonly listeners = new Set<() => void>();
  private version?: number;
  private looking?: Subscription;

  constructor(
    private readonly journal: Journal,
    private readonly thread: EngineThread,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  onModuleInit(): void {
    this.version = this.journal.dataVersion();
    this.looking = merge(this.thread.called, interval(POLL_MILLISECONDS)).subscribe(() =>
      this.look(),
    );
  }

  onModuleDestroy(): void {
    this.looking?.unsubscribe();
  }

  private look(): void {
    const version = this.journal.dataVersion();
    if (version === this.version) return;
    this.version = version;
    for (const listener of this.listeners) {
      try {
        listener();
      } catch (err) {
        this.log.error({ err }, 'A reader of the journal failed');
      }
    }
  }
}
