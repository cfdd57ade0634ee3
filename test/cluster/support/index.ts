import { Engine } from '@veghe/engine';
import { validateEvent } from '@veghe/events';
import { type Snapshot } from '@veghe/figures';
import { Journal } from '@veghe/journal';
import { on, withIds } from '@veghe/testing';
import { type Services, startServices } from './services';
import { type Received, Site } from './site';

export * from './node';
export * from './site';
export * from './waiting';

/** Call it at the top of a test file: it has servers for the file, and a new site for each test. */
export function useCluster(): () => Site {
  let services: Services;
  let site: Site;
  jest.setTimeout(900_000);
  beforeAll(async () => void (services = await startServices()));
  beforeEach(async () => void (site = await new Site(services).open()));
  afterEach(() => site?.close());
  afterAll(() => services?.stop());
  return () => site;
}

/** What the embedded engine makes of these events. */
export async function embedded(events: readonly object[]): Promise<Journal> {
  const journal = Journal.temporary();
  await new Engine(journal).ingest([events.map(validateEvent)], { actor: 'test' });
  return journal;
}

/** What a reader keeps, who drops repeats by their key. A repeat must say the same. */
export function withoutRepeats<Value>(received: readonly Received<Value>[]): Value[] {
  const byKey = new Map<string, Value>();
  for (const { key, value } of received) {
    if (byKey.has(key)) expect(value).toEqual(byKey.get(key));
    else byKey.set(key, value);
  }
  return [...byKey.values()];
}

export function inOrder(snapshots: Iterable<Snapshot>): Snapshot[] {
  return [...snapshots].sort((a, b) => a.date.localeCompare(b.date) || a.revision - b.revision);
}

/** Each day's last word, without what depends on the order in which the feeds were merged. */
export function finalFindings(snapshots: Iterable<Snapshot>): object {
  return Object.fromEntries(
    inOrder(snapshots).map(({ date, figures, alerts, gaps }) => [date, { figures, alerts, gaps }]),
  );
}

export const DAY = '2026-03-16';

/** A bank whose total assets count the moves that it has taken: each adds one leu. */
export function countingBank(bank: string) {
  const day = on(DAY);
  const move = day('balance.moved', { account: '1001', currency: 'MDL', amount: '1' });
  return {
    opening: withIds([day('account.defined', { account: '1001', side: 'asset' })], 'open', bank),
    moves: (count: number, prefix = 'move') => withIds(Array(count).fill(move), prefix, bank),
    close: (prefix = 'close') => withIds([day('day.closed')], prefix, bank),
  };
}

export function countIn(snapshot: Snapshot | undefined): number {
  return Number(snapshot?.figures['tradingBook.totalAssets']);
}

export function asLines(events: readonly object[]): string[] {
  return events.map((event) => JSON.stringify(event));
}
