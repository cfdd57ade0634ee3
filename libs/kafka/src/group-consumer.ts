import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@veghe/values';
import { type Broker } from './client/broker';
import { type Group, Membership } from './client/membership';
import { type GroupReader, type Share } from './client/share';

const INSPECTION_MILLISECONDS = 3000;
const LEAVE_MILLISECONDS = 15_000;
const MAX_PAUSE_MILLISECONDS = 15_000;
/** A membership that lasted this long has got over the failures before it. */
const SETTLED_MILLISECONDS = 60_000;

/** Keeps a reader in its group: it joins again after a failure, a bounded number of times. */
export class GroupConsumer {
  private membership?: Membership;
  private readonly stopping = new AbortController();
  private endMembership: (failure?: Error) => void = () => undefined;
  private running?: Promise<void>;

  constructor(
    private readonly broker: Broker,
    readonly group: Group,
  ) {}

  /** The partitions of this member. Nothing while it is not in the group. */
  get shares(): Share[] | undefined {
    const shares = this.membership?.shares;
    return shares && [...shares.values()];
  }

  /** Resolves after `stop`, and rejects if the consumer has failed for good. */
  run(reader: GroupReader): Promise<void> {
    return (this.running = this.keepReading(reader));
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.endMembership();
    await this.running?.catch(() => undefined);
  }

  private async keepReading(reader: GroupReader): Promise<void> {
    const { signal } = this.stopping;
    for (let restarts = 0; !signal.aborted; restarts += 1) {
      const { err, wasSettled } = await this.readUntilEnd(reader);
      if (err === undefined) return;
      if (wasSettled) restarts = 0;
      if (err instanceof Refusal || restarts >= this.broker.settings.maxRestarts) throw err;
      this.broker.log.warn({ err, group: this.group.id, restarts }, 'The consumer starts again');
      const pause = Math.min(250 * 2 ** restarts, MAX_PAUSE_MILLISECONDS);
      await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
  }

  private async readUntilEnd(reader: GroupReader): Promise<{ err?: Error; wasSettled: boolean }> {
    const ended = new Promise<Error | undefined>((resolve) => (this.endMembership = resolve));
    const membership = new Membership(this.broker, this.group, reader, this.endMembership);
    this.membership = membership;
    const settlesAt = Date.now() + SETTLED_MILLISECONDS;
    const joining = membership.join().catch(this.endMembership);
    const inspecting = new AbortController();
    void this.keepInspecting(membership, inspecting.signal).catch(() => undefined);

    const err = await ended;
    const wasSettled = membership.shares !== undefined && Date.now() > settlesAt;
    this.membership = undefined;
    inspecting.abort();
    await membership.finish();
    // A join that was under way may still connect.
    const left = Promise.allSettled([membership.leave(), joining.then(() => membership.leave())]);
    await Promise.race([left, sleep(LEAVE_MILLISECONDS, undefined, { ref: false })]);
    return { err, wasSettled };
  }

  private async keepInspecting(membership: Membership, signal: AbortSignal): Promise<never> {
    for (;;) {
      await sleep(INSPECTION_MILLISECONDS, undefined, { signal });
      await membership.inspect().catch((err: unknown) => {
        this.broker.log.debug({ err }, 'The ends of the partitions could not be read');
      });
    }
  }
}
