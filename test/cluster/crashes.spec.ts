import { setTimeout as sleep } from 'node:timers/promises';
import { demoEvents } from '@veghe/demo';
import { type Snapshot } from '@veghe/figures';
import { type Journal } from '@veghe/journal';
import { partitionOf } from '@veghe/kafka';
import fc from 'fast-check';
import {
  embedded,
  eventually,
  finalFindings,
  inOrder,
  PARTITIONS,
  type Received,
  type ServerNode,
  type Site,
  useCluster,
  withoutRepeats,
} from './support';

const current = useCluster();

const SEED = Number(process.env['VEGHE_TEST_SEED'] ?? 2026);

/** A killed member leaves its group only when this has passed. */
const SHORT_SESSION = { VEGHE_KAFKA_SESSION_SECONDS: 3 };
const SEQUENCER = { ...SHORT_SESSION, VEGHE_ROLE: 'sequencer' };
const ENGINE = { ...SHORT_SESSION, VEGHE_ROLE: 'engine' };

/** A bank for each partition. Two send in order through one topic, and two through all five. */
const BANKS = Array.from({ length: PARTITIONS }, (_, partition) => {
  const names = Array.from({ length: 100 }, (_, index) => `bank${index}`);
  const bank = names.find((name) => partitionOf(name, PARTITIONS) === partition) as string;
  const events = [...demoEvents({ bank, seed: partition + 1, months: 1 })];
  return { bank, events, isOrdered: partition < 2 };
});

let expected: Journal;
beforeAll(async () => void (expected = await embedded(BANKS.flatMap(({ events }) => events))));

async function sendPart(site: Site, part: number, parts: number): Promise<void> {
  for (const { events, isOrdered } of BANKS) {
    const size = Math.ceil(events.length / parts);
    const slice = events.slice(part * size, (part + 1) * size);
    await (isOrdered ? site.sendInOrder(slice) : site.sendByFeed(slice));
  }
}

/** No event lost, none counted twice, every snapshot delivered, and Redis up to date. */
async function expectAllIn(engine: ServerNode, received: Received<Snapshot>[]): Promise<void> {
  const { prefix, services } = current();
  for (const { bank, events, isOrdered } of BANKS) {
    const head = () => engine.read((journal) => journal.bank(bank).entries.head());
    await eventually(() => expect(head().seq).toBeGreaterThanOrEqual(events.length));
    expect(head().seq).toBe(events.length);

    const stored = engine.read((journal) => [...journal.bank(bank).snapshots.all()]);
    const delivered = () => inOrder(withoutRepeats(received).filter((each) => each.bank === bank));
    await eventually(() => expect(delivered().length).toBe(stored.length));
    expect(delivered()).toEqual(stored);

    const { entries, snapshots } = expected.bank(bank);
    expect(stored.length).toBeGreaterThan(30);
    expect(finalFindings(stored)).toEqual(finalFindings(snapshots.all()));
    if (isOrdered) expect([head(), stored]).toEqual([entries.head(), [...snapshots.all()]]);

    const seq = () => services.redis.client.hget(`${prefix}:bank:${bank}`, 'seq');
    await eventually(async () => expect(await seq()).toBe(`${events.length}`));
  }
}

test(`24 kills of the sequencer and the engine lose nothing (seed ${SEED})`, async () => {
  const site = current();
  const received = await site.follow<Snapshot>('snapshots');
  const delay = fc.noBias(fc.integer({ min: 0, max: 250 }));
  const plan = fc.record({ sequencerLives: delay, engineLives: delay });
  const rounds = fc.sample(plan, { seed: SEED, numRuns: 12 });
  const journalLength = async () => {
    const extents = await site.broker.extentsOf([site.topic('journal')]);
    return [...extents.values()].reduce((sum, { end }) => sum + end, 0);
  };

  let folder = site.newFolder();
  for (const [round, { sequencerLives, engineLives }] of rounds.entries()) {
    if (round % 4 === 3) folder = site.newFolder();
    const [sequencer, engine] = [site.serve(SEQUENCER), site.serve(ENGINE, folder)];
    await Promise.all([sequencer.ready(), engine.ready()]);
    // Every other engine dies while it announces new results, and the rest while they catch up.
    const caughtUp = async () =>
      expect(await engine.metrics()).not.toMatch(/^veghe_consumer_lag\{.*\} [1-9]/m);
    if (round % 2 === 0) await eventually(caughtUp);
    const before = await journalLength();
    const sending = sendPart(site, round, rounds.length);
    // Both die with work in hand: the clocks start when the round's first events pass.
    await eventually(async () => expect(await journalLength()).toBeGreaterThan(before));
    const ends = await Promise.all([
      sleep(sequencerLives).then(() => sequencer.child.end('SIGKILL')),
      sleep(engineLives * 6).then(() => engine.child.end('SIGKILL')),
    ]);
    expect(ends).toEqual([null, null]);
    await sending;
  }

  site.serve(SEQUENCER);
  await expectAllIn(await site.serve(ENGINE, folder).ready(), received);
});

test('a second engine joins and leaves, and Redis and the broker fail meanwhile', async () => {
  const site = current();
  const { kafka, redis } = site.services;
  const parts = 6;
  const first = await site
    .serve({ VEGHE_KAFKA_SESSION_SECONDS: 10, VEGHE_KAFKA_MAX_RESTARTS: 100 })
    .ready();
  const entriesIn = (node: ServerNode) =>
    node.read((journal) => journal.banks().map((bank) => journal.bank(bank).entries.head().seq));
  const sendAndSee = async (part: number, node: ServerNode) => {
    const before = entriesIn(node);
    await sendPart(site, part, parts);
    await eventually(() => expect(entriesIn(node)).not.toEqual(before));
  };
  await sendAndSee(0, first);

  const second = await site.serve({ VEGHE_ROLE: 'engine' }).ready();
  await sendAndSee(1, second);
  await eventually(() => expect(entriesIn(second)).toHaveLength(BANKS.length / 2));
  const [moved] = second.read((journal) => journal.banks());
  const [base, headers] = [`${await first.url()}/v1/banks/${moved}`, await first.headersOf('Ana')];
  const position = () => second.read((journal) => journal.bank(moved).entries.head());
  // The first node answers for the bank from Redis, and not from its own old copy.
  await eventually(async () => {
    const status = await (await fetch(`${base}/status`, { headers })).json();
    expect(status).toMatchObject({ journal: position() });
  });
  expect((await fetch(`${base}/entries`, { headers })).status).toBe(503);
  const sending = sendPart(site, 2, parts);
  expect(await second.child.end('SIGTERM')).toBe(0);
  await sending;

  await redis.down();
  await sendAndSee(3, first);
  await eventually(async () =>
    expect(await first.readiness()).toMatchObject({
      status: 'ok',
      parts: { redis: { state: 'degraded' } },
    }),
  );
  await redis.up();

  await sendPart(site, 4, parts);
  await kafka.restart();
  // A producer sends again what may not have arrived.
  await eventually(() => sendPart(site, 5, parts));
  await expectAllIn(await first.ready(), await site.follow<Snapshot>('snapshots'));
});
