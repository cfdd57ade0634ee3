import { setTimeout as sleep } from 'node:timers/promises';
import { type Snapshot } from '@veghe/figures';
import { Journal } from '@veghe/journal';
import { partitionOf } from '@veghe/kafka';
import { type Channel } from '@veghe/topics';
import { ConfigResourceTypes } from 'kafkajs';
import {
  asLines,
  command,
  countIn,
  countingBank,
  eventually,
  PARTITIONS,
  useCluster,
} from './support';

const current = useCluster();

const partition = partitionOf('alfa', PARTITIONS);
const OTHER = ['beta', 'gama', 'delta'].find(
  (name) => partitionOf(name, PARTITIONS) !== partition,
) as string;
const [alfa, other] = [countingBank('alfa'), countingBank(OTHER)];

async function deleteBefore(channel: Channel, offset: number): Promise<void> {
  const site = current();
  const partitions = [{ partition, offset: `${offset}` }];
  // The client deletes only from a topic whose metadata it has loaded.
  await site.admin.fetchTopicOffsets(site.topic(channel));
  await site.admin.deleteTopicRecords({ topic: site.topic(channel), partitions });
}

function counts(snapshots: { value: Snapshot }[]): string[] {
  return snapshots.map(({ value }) => `${value.bank} ${countIn(value)}`);
}

test('inbound offsets lost to retention stop that bank, and only that bank', async () => {
  const site = current();
  const name = `${site.topic('balances')}:${partition}`;
  const message = `Offsets 3 to 6 of ${name} were deleted before they were read`;
  const snapshots = await site.follow<Snapshot>('snapshots');
  const env = { VEGHE_KAFKA_SESSION_SECONDS: 120 };
  const first = site.serve(env);
  await site.sendByFeed([...alfa.opening, ...alfa.moves(3), ...alfa.close()]);
  await eventually(() => expect(counts(snapshots)).toEqual(['alfa 3']));

  // The node sleeps through the deletion, and its client then jumps to what is left.
  first.child.signal('SIGSTOP');
  await sleep(3000);
  await site.sendByFeed([...alfa.moves(10, 'next'), ...alfa.close('again')]);
  await deleteBefore('balances', 7);
  first.child.signal('SIGCONT');
  await eventually(() => expect(first.logged(message)).toMatchObject([{ banks: ['alfa'] }]));
  await site.sendByFeed([...other.opening, ...other.moves(2), ...other.close()]);
  await eventually(() => expect(counts(snapshots)).toEqual(['alfa 3', `${OTHER} 2`]));
  expect(await first.metrics()).toMatch(/veghe_partition_stopped\{.*balances.*\} 1/);
  expect(await first.child.end('SIGTERM')).toBe(0);

  const second = site.serve(env, first.data);
  await eventually(() => expect(second.logged(message)).toHaveLength(1));
  expect(await second.child.end('SIGTERM')).toBe(0);
  expect(second.read((journal) => journal.bank('alfa').entries.head().seq)).toBe(5);

  await site.sendByFeed(alfa.moves(4, 'next'));
  site.serve({ VEGHE_KAFKA_ACCEPT_LOSS: `${name}:7` }, first.data);
  await eventually(() => expect(counts(snapshots)).toEqual(['alfa 3', `${OTHER} 2`, 'alfa 13']));
});

test('an engine does not rebuild from a journal topic that has lost its beginning', async () => {
  const site = current();
  const sequencer = site.serve({ VEGHE_ROLE: 'sequencer' });
  await site.sendByFeed([...alfa.opening, ...alfa.moves(3), ...alfa.close()]);
  const records = await site.follow('journal');
  await eventually(() => expect(records.length).toBeGreaterThanOrEqual(3));
  await deleteBefore('journal', 2);

  const engine = await site.serve({ VEGHE_ROLE: 'engine' }).ready();
  await site.sendByFeed([...other.opening, ...other.moves(2), ...other.close()]);
  const snapshots = await site.follow<Snapshot>('snapshots');
  await eventually(() => expect(counts(snapshots)).toEqual([`${OTHER} 2`]));
  expect(engine.logged(`Offsets 0 to 1 of ${site.topic('journal')}:${partition}`)).toHaveLength(1);
  expect(engine.read((journal) => journal.banks())).toEqual([OTHER]);
  expect(await sequencer.child.end('SIGTERM')).toBe(0);
});

test("a close that outlasts the group's timeout causes no rebalance", async () => {
  const site = current();
  const seconds = 6;
  const node = await site.serve({ VEGHE_KAFKA_SESSION_SECONDS: seconds }).ready();
  const snapshots = await site.follow<Snapshot>('snapshots');
  const members = async () => {
    const { groups } = await site.admin.describeGroups([`${site.prefix}.engine`]);
    return [groups[0].state, groups[0].members.map(({ memberId }) => memberId)];
  };
  const before = [await members(), node.logged('Joined the group')];

  // The write lock blocks the engine's thread as a long calculation does, on any machine as long.
  const lock = Journal.open(node.data);
  lock.begin();
  await site.sendInOrder([...alfa.opening, ...alfa.moves(3), ...alfa.close()]);
  const records = await site.follow('journal');
  await eventually(() => expect(records).not.toEqual([]));
  await sleep(2.5 * seconds * 1000);
  expect(await node.readiness()).toMatchObject({ status: 'ok' });
  expect(snapshots).toEqual([]);
  lock.rollback();
  lock.close();

  await eventually(() => expect(counts(snapshots)).toEqual(['alfa 3']));
  expect([await members(), node.logged('Joined the group')]).toEqual(before);
});

test('a node refuses missing topics, and topics that would lose events', async () => {
  const site = current();
  const missing = site.serve({ VEGHE_PREFIX: 'absent', VEGHE_KAFKA_CREATE_TOPICS: 'false' }).child;
  const configEntries = [{ name: 'cleanup.policy', value: 'compact' }];
  const topics = [site.topic('journal'), site.topic('trades')];
  const resources = topics.map((name) => ({
    type: ConfigResourceTypes.TOPIC,
    name,
    configEntries,
  }));
  await site.admin.alterConfigs({ validateOnly: false, resources });
  await eventually(async () =>
    expect((await site.broker.configOf(topics[1])).get('cleanup.policy')).toBe('compact'),
  );
  const unsafe = site.serve().child;

  expect([await missing.ended, await unsafe.ended]).toEqual([1, 1]);
  expect(missing.stderr).toContain('Kafka lacks the topics absent.reference');
  expect(unsafe.stderr).toContain(`${topics[0]}: retention.ms must be -1, and is 604800000`);
  for (const topic of topics)
    expect(unsafe.stderr).toContain(`${topic}: cleanup.policy must be delete`);
});

test('an engine stops a bank whose folder holds entries from elsewhere', async () => {
  const site = current();
  const data = site.newFolder();
  await command(
    ['ingest', '--data', data, '-'],
    {},
    asLines(alfa.moves(1, 'local'))[0],
  ).succeeded();
  const node = site.serve({}, data);
  await site.sendByFeed(alfa.moves(3));

  await eventually(() => expect(node.logged('did not come from this topic')).not.toEqual([]));
  expect(node.read((journal) => journal.bank('alfa').entries.head().seq)).toBe(1);
});

// It stops the broker, and so stays the last.
test('a node fails readiness when the broker is gone, and ends after its restarts', async () => {
  const site = current();
  const patient = await site.serve({ VEGHE_ROLE: 'api', VEGHE_KAFKA_MAX_RESTARTS: 100 }).ready();
  const node = await site.serve({ VEGHE_ROLE: 'engine', VEGHE_KAFKA_MAX_RESTARTS: 0 }).ready();
  const request = {
    method: 'POST',
    headers: await patient.headersOf('Ana'),
    body: JSON.stringify(alfa.moves(1)),
  };
  await site.services.kafka.stop();
  const answer = fetch(`${await patient.url()}/v1/banks/alfa/events`, request);

  await eventually(async () =>
    expect(await patient.readiness()).toMatchObject({ status: 'unavailable' }),
  );
  expect(await (await answer).json()).toMatchObject({
    status: 503,
    detail: expect.stringContaining('Send the same again'),
  });
  expect(await node.child.ended).toBe(1);
  expect(node.logged('Stopping after a failure')).toHaveLength(1);
  expect(await patient.child.end('SIGTERM')).toBe(0);
});
