import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Journal } from '@veghe/journal';
import { attempt, type Destination, destinationsOf } from './destinations';
import { type Outbox, type Waiting } from './outbox';
import { Router } from './router';
import { type DeliverySettings } from './settings';

export interface CourierLog {
  info(facts: object, message: string): void;
  warn(facts: object, message: string): void;
  error(facts: object, message: string): void;
}

const SECOND = 1000;
const LONGEST_BACKOFF_SECONDS = 300;
const LONGEST_RETRY_AFTER_SECONDS = 3600;
const LONGEST_SLEEP = 5 * SECOND;

/** 1, 2, 4, … seconds up to five minutes, less up to a fifth, so that retries do not bunch. */
export function backoffSeconds(attempts: number, retryAfterSeconds: number): number {
  const doubled = Math.min(2 ** (attempts - 1), LONGEST_BACKOFF_SECONDS);
  const asked = Math.min(retryAfterSeconds, LONGEST_RETRY_AFTER_SECONDS);
  return Math.max(doubled * (1 - Math.random() / 5), asked);
}

/** Delivers alerts: one loop fills the outbox, and one for each destination empties it. */
export class Courier {
  private readonly stopping = new AbortController();
  private readonly sleepers = new Set<() => void>();
  private readonly loops: readonly Promise<void>[];

  constructor(
    journal: Journal,
    private readonly outbox: Outbox,
    settings: DeliverySettings,
    private readonly log: CourierLog,
  ) {
    const destinations = settings.channels.flatMap(destinationsOf);
    setMaxListeners(destinations.length, this.stopping.signal);
    for (const [destination, waiting] of outbox.backlog()) {
      if (destinations.some(({ name }) => name === destination)) continue;
      log.warn({ destination, waiting }, 'Messages wait for a channel that is no longer set');
    }
    const router = new Router(journal, outbox, destinations, settings);
    this.loops = [
      this.repeat(() => this.route(router)),
      ...destinations.map((destination) => this.repeat(() => this.sendNext(destination))),
    ];
  }

  /** Call it when the journal may have changed. */
  wake(): void {
    for (const wake of this.sleepers) wake();
  }

  /** Breaks off what is being sent. The outbox keeps it for the next start. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.wake();
    await Promise.all(this.loops);
  }

  private async repeat(step: () => Promise<void>): Promise<void> {
    while (!this.stopping.signal.aborted) {
      try {
        await step();
      } catch (error) {
        this.log.error({ err: error }, 'Alert delivery failed, and will try again');
        await this.sleep();
      }
    }
  }

  private route(router: Router): Promise<void> {
    if (!router.routeSome()) return this.sleep();
    this.wake();
    return nextTurn();
  }

  private sendNext(destination: Destination): Promise<void> {
    const waiting = this.outbox.next(destination.name);
    if (waiting === undefined) return this.sleep();
    const early = waiting.dueAt - Date.now();
    return early > 0 ? this.sleep(early) : this.send(destination, waiting);
  }

  private async send(destination: Destination, waiting: Waiting): Promise<void> {
    const { outbox, log } = this;
    const claimedUntil = Date.now() + (destination.channel.timeoutSeconds + 1) * SECOND;
    if (!outbox.claim(waiting, claimedUntil)) return;
    const failure = await attempt(destination, waiting.message, this.stopping.signal);
    const attempts = waiting.attempts + 1;
    const facts = { destination: destination.name, id: waiting.message.id, attempts };
    if (failure === undefined) {
      outbox.markDelivered(waiting, Date.now());
      log.info(facts, 'An alert was delivered');
      return;
    }
    const pause = Math.round(backoffSeconds(attempts, failure.retryAfterSeconds) * SECOND);
    outbox.markFailed(waiting, failure.cause, Date.now() + pause);
    log.warn({ ...facts, cause: failure.cause }, 'An alert was not delivered, and stays queued');
  }

  private sleep(milliseconds = LONGEST_SLEEP): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.sleepers.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, Math.min(milliseconds, LONGEST_SLEEP));
      this.sleepers.add(wake);
    });
  }
}
