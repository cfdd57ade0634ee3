import { type AlertChange } from '@veghe/engine';
import { type Snapshot } from '@veghe/figures';
import { SharedState } from '@veghe/redis';
import { bondTrade, closing, on, smallBank, withIds } from '@veghe/testing';
import { addDays, businessDayAt } from '@veghe/values';
import { countIn, countingBank, DAY, eventually, useCluster } from './support';
import { KAFKA_USER } from './support/kafka';
import { REDIS_PASSWORD } from './support/redis';

const current = useCluster();
const alfa = countingBank('alfa');

test('Redis holds the figures, announces changes, and is filled again after a flush', async () => {
  const site = current();
  const { client } = site.services.redis;
  const listener = client.duplicate();
  const notices: object[] = [];
  listener.on('message', (_channel, text) => notices.push(JSON.parse(text)));
  await listener.subscribe(`${site.prefix}:changes`);
  site.serve();
  const alerts = await site.follow<AlertChange>('alerts');

  // 61 of 1,000 million is above the 6% of item 137.
  const events = withIds([
    ...smallBank(),
    closing('2026-02-16'),
    bondTrade('2026-02-17', 'big', '61000000'),
  ]);
  await site.sendInOrder(events);
  const breach = expect.objectContaining({ kind: 'trading-book.breach', openedOn: '2026-02-17' });
  const expectHeld = async () => {
    const state = await client.hgetall(`${site.prefix}:bank:test`);
    expect(state.seq).toBe(`${events.length}`);
    expect(JSON.parse(state.status).figures['tradingBook.size']).toBe('61000000.00');
    expect(JSON.parse(state.alerts)).toContainEqual(breach);
    expect(await client.hkeys(`${site.prefix}:snapshots:test`)).toEqual(['2026-02-16']);
    expect(await client.smembers(`${site.prefix}:banks`)).toEqual(['test']);
  };
  await eventually(expectHeld);
  await eventually(() => expect(notices).toContainEqual({ bank: 'test', seq: events.length }));
  await eventually(() => expect(alerts.map(({ value }) => value.alert)).toContainEqual(breach));
  listener.disconnect();

  await client.flushall();
  await eventually(expectHeld);

  // An engine that has lost the bank, and does not know it yet, cannot set the figures back.
  const late = new SharedState(
    { url: site.services.redis.url, prefix: site.prefix, password: REDIS_PASSWORD },
    () => undefined,
  );
  late.connect();
  const status = await eventually(() => late.status('test'));
  const older = { ...status, journal: { ...status.journal, seq: 2 }, figures: {} };
  expect(await eventually(() => late.write({ status: older, alerts: [] }))).toBe('outdated');
  late.close();
  await expectHeld();
});

test('an API node takes events whole or not at all', async () => {
  const site = current();
  site.serve();
  const api = await site.serve({ VEGHE_ROLE: 'api' }).ready();
  const headers = await api.headersOf('Ana');
  const base = `${await api.url()}/v1/banks/alfa`;
  const post = (events: object[]) =>
    fetch(`${base}/events`, { method: 'POST', headers, body: JSON.stringify(events) });
  const snapshot = async () =>
    (await (await fetch(`${base}/snapshots/${DAY}`, { headers })).json()) as Snapshot;

  expect((await post([...alfa.opening, ...alfa.moves(3), ...alfa.close()])).status).toBe(202);
  await eventually(async () => expect(countIn(await snapshot())).toBe(3));
  expect(api.read((journal) => journal.bank('alfa').entries.at(1)?.actor)).toContain('(Ana)');

  const refused = await post([...alfa.moves(5, 'lost'), ...alfa.close('move')]);
  expect([refused.status, await refused.text()]).toEqual([
    422,
    expect.stringContaining('is the id of entry 2'),
  ]);
  await post([...alfa.moves(1, 'kept'), ...alfa.close('again')]);
  await eventually(async () => expect((await snapshot()).revision).toBe(2));
  expect(countIn(await snapshot())).toBe(4);
});

test('two nodes catch up on the daily close, and close each day once', async () => {
  const site = current();
  const today = businessDayAt(new Date());
  const first = addDays(today, -4);
  const env = { VEGHE_DAILY_CLOSE: '00:00', VEGHE_DAILY_CLOSE_DAY: 'previous' };
  const nodes = [site.serve(env), site.serve(env)];
  await site.sendByFeed(
    withIds([on(first)('balance.reported', { account: '1001', currency: 'MDL', amount: '5' })]),
  );
  const snapshots = await site.follow<Snapshot>('snapshots');
  const missed = [0, 1, 2, 3].map((days) => addDays(first, days));
  await eventually(() =>
    expect(snapshots.map(({ value }) => value.date)).toEqual(expect.arrayContaining(missed)),
  );

  // The other node takes the bank over, and finds the day closed.
  const holds = (node) => node.logged('Submitted the daily close').length;
  const [owner, heir] = nodes.sort((a, b) => holds(b) - holds(a));
  expect(await owner.child.end('SIGTERM')).toBe(0);
  const ids = () =>
    heir.read((journal) => [...journal.bank('test').entries.all()].map(({ id }) => id));
  await eventually(() => expect(ids()).toContain(`daily-close-${addDays(today, -1)}`));
  expect(ids().filter((id) => id <= `daily-close-${addDays(today, -1)}`)).toHaveLength(1);
  expect(snapshots.filter(({ value }) => value.revision > 1)).toEqual([]);
});

test('TLS and SASL reach Kafka, TLS and a password reach Redis, and no secret is logged', async () => {
  const site = current();
  const { kafka, redis, caFile } = site.services;
  const secure = {
    VEGHE_LOG_LEVEL: 'debug',
    VEGHE_KAFKA_BROKERS: kafka.secureAddress,
    VEGHE_KAFKA_TLS: 'true',
    VEGHE_KAFKA_CA_FILE: caFile,
    VEGHE_KAFKA_SASL: 'plain',
    VEGHE_KAFKA_USERNAME: KAFKA_USER.name,
    VEGHE_KAFKA_PASSWORD: KAFKA_USER.password,
    VEGHE_REDIS_URL: redis.secureUrl,
    VEGHE_REDIS_CA_FILE: caFile,
  };
  const node = site.serve(secure);
  const mistyped = site.serve({ ...secure, VEGHE_KAFKA_PASSWORD: 'mistyped-password' });
  const untrusting = site.serve({ ...secure, VEGHE_KAFKA_CA_FILE: '' });
  const shutOut = site.serve({
    ...secure,
    VEGHE_ROLE: 'api',
    VEGHE_REDIS_PASSWORD: 'mistyped-password',
  });
  await site.sendByFeed([...alfa.opening, ...alfa.moves(3), ...alfa.close()]);

  await eventually(async () =>
    expect(await redis.client.hget(`${site.prefix}:bank:alfa`, 'seq')).toBe('5'),
  );
  expect([await mistyped.child.ended, await untrusting.child.ended]).toEqual([1, 1]);
  expect(mistyped.child.stderr).toContain('Invalid username or password');
  expect(untrusting.child.stderr).toMatch(/self.signed certificate/);
  await eventually(() => expect(shutOut.logged('WRONGPASS')).not.toEqual([]));
  const logs = [node, mistyped, shutOut].map(({ child }) => child.stdout + child.stderr).join();
  for (const secret of [KAFKA_USER.password, REDIS_PASSWORD, 'mistyped-password']) {
    expect(logs).not.toContain(secret);
  }
});
