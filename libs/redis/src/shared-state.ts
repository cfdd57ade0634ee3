import { type ConnectionOptions } from 'node:tls';
import type { AlertRecord } from '@veghe/engine';
import type { Snapshot, Status } from '@veghe/figures';
import type { Day } from '@veghe/values';
import { Redis } from 'ioredis';
import { Keys } from './keys';

export interface RedisSettings {
  readonly url: string;
  readonly prefix: string;
  readonly password?: string;
  readonly tls?: ConnectionOptions;
}

/** A bank as it stood at one entry of its journal. */
export interface BankState {
  readonly status: Status;
  readonly alerts: readonly AlertRecord[];
  /** These replace the stored ones. Left out, the stored ones stay. */
  readonly snapshots?: readonly Snapshot[];
}

/** `outdated`: Redis holds a later entry. `incomplete`: it needs the snapshots too. */
export type WriteOutcome = 'written' | 'outdated' | 'incomplete';

const TIMEOUT_MILLISECONDS = 2000;

/** A script, as MULTI cannot decide anything and goes on after a command that fails. */
const WRITE = `
  local banks, state, snapshots = KEYS[1], KEYS[2], KEYS[3]
  local channel, notice, bank, seq, status, alerts, hasSnapshots = unpack(ARGV, 1, 7)
  local stored = redis.call('HGET', state, 'seq')
  if stored and tonumber(stored) > tonumber(seq) then return 'outdated' end
  if not stored and hasSnapshots == 'false' then return 'incomplete' end
  redis.call('HSET', state, 'seq', seq, 'status', status, 'alerts', alerts)
  if hasSnapshots == 'true' then redis.call('DEL', snapshots) end
  if #ARGV > 7 then redis.call('HSET', snapshots, unpack(ARGV, 8)) end
  redis.call('SADD', banks, bank)
  redis.call('PUBLISH', channel, notice)
  return 'written'
`;

/** The banks' figures in Redis. While it is away, calls fail quickly and nothing queues up. */
export class SharedState {
  private readonly keys: Keys;
  private readonly redis: Redis;

  constructor({ url, prefix, password, tls }: RedisSettings, onError: (error: Error) => void) {
    this.keys = new Keys(prefix);
    this.redis = new Redis(url, {
      password,
      tls,
      lazyConnect: true,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      commandTimeout: TIMEOUT_MILLISECONDS,
      socketTimeout: 2 * TIMEOUT_MILLISECONDS,
    }).on('error', onError);
  }

  /** Keeps trying in the background, and reports each failure to `onError`. */
  connect(): void {
    this.redis.connect().catch(() => undefined);
  }

  get isConnected(): boolean {
    return this.redis.status === 'ready';
  }

  async write({ status, alerts, snapshots }: BankState): Promise<WriteOutcome> {
    const { keys } = this;
    const {
      bank,
      journal: { seq },
    } = status;
    const written = [keys.banks, keys.bank(bank), keys.snapshots(bank)];
    return (await this.redis.eval(
      WRITE,
      written.length,
      ...written,
      ...[keys.changes, JSON.stringify({ bank, seq }), bank, seq],
      ...[JSON.stringify(status), JSON.stringify(alerts), `${snapshots !== undefined}`],
      ...(snapshots ?? []).flatMap((snapshot) => [snapshot.date, JSON.stringify(snapshot)]),
    )) as WriteOutcome;
  }

  /** Whether all of the bank is there, as of this entry or a later one. */
  async holds(bank: string, seq: number, hasSnapshots: boolean): Promise<boolean> {
    const { keys, redis } = this;
    const [stored, snapshots, isListed] = await Promise.all([
      redis.hget(keys.bank(bank), 'seq'),
      redis.exists(keys.snapshots(bank)),
      redis.sismember(keys.banks, bank),
    ]);
    return Number(stored) >= seq && isListed === 1 && (snapshots === 1 || !hasSnapshots);
  }

  banks(): Promise<string[]> {
    return this.redis.smembers(this.keys.banks);
  }

  status(bank: string): Promise<Status | undefined> {
    return this.field(this.keys.bank(bank), 'status');
  }

  openAlerts(bank: string): Promise<AlertRecord[] | undefined> {
    return this.field(this.keys.bank(bank), 'alerts');
  }

  snapshot(bank: string, date: Day): Promise<Snapshot | undefined> {
    return this.field(this.keys.snapshots(bank), date);
  }

  close(): void {
    this.redis.disconnect();
  }

  private async field<Value>(key: string, field: string): Promise<Value | undefined> {
    const text = await this.redis.hget(key, field);
    return text === null ? undefined : (JSON.parse(text) as Value);
  }
}
