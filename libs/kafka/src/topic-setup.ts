import { setTimeout as sleep } from 'node:timers/promises';
import { FEEDS } from '@veghe/fields';
import { type Channel, CHANNELS } from '@veghe/topics';
import { type Fault, Refusal } from '@veghe/values';
import { type Broker } from './client/broker';

type Config = Readonly<Record<string, string>>;

/** All of a bank's messages have one key, so compaction would keep only its last. */
const NOT_COMPACTED: Config = { 'cleanup.policy': 'delete' };
const KEPT_FOR_EVER: Config = { ...NOT_COMPACTED, 'retention.ms': '-1', 'retention.bytes': '-1' };

const REQUIRED = new Map<Channel, Config>([
  ['journal', KEPT_FOR_EVER],
  ...FEEDS.map((feed) => [feed, NOT_COMPACTED] as const),
]);

const ROOM_FOR_SNAPSHOTS: Config = { 'max.message.bytes': `${16 * 1024 * 1024}` };

const SPREAD_ATTEMPTS = 60;

/** How many partitions each topic has. */
export type Layout = Readonly<Record<Channel, number>>;

/** A new topic takes a moment to reach every broker. */
async function onceSpread<Result>(read: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return await read();
    } catch (error) {
      if (attempt === SPREAD_ATTEMPTS || !/partition|leader/i.test(String(error))) throw error;
      await sleep(500);
    }
  }
}

async function createMissing(broker: Broker, channels: readonly Channel[]): Promise<void> {
  const { topics, settings } = broker;
  const existing = await broker.existingTopics();
  const missing = channels.filter((channel) => !existing.includes(topics[channel]));
  if (missing.length === 0) return;
  const names = missing.map((channel) => topics[channel]);
  if (settings.newTopics === undefined) {
    throw new Refusal(
      `Kafka lacks the topics ${names.join(', ')}. Create them, or set VEGHE_KAFKA_CREATE_TOPICS=true.`,
    );
  }
  for (const channel of missing) {
    const config = channel === 'snapshots' ? ROOM_FOR_SNAPSHOTS : (REQUIRED.get(channel) ?? {});
    await broker.createTopic({ topic: topics[channel], ...settings.newTopics, config });
  }
  broker.log.info({ topics: names }, 'Created topics');
}

async function refuseUnsafe(broker: Broker): Promise<void> {
  const faults: Fault[] = [];
  for (const [channel, required] of REQUIRED) {
    const topic = broker.topics[channel];
    const config = await onceSpread(() => broker.configOf(topic));
    for (const [name, value] of Object.entries(required)) {
      if (config.get(name) === value) continue;
      faults.push({ field: topic, cause: `${name} must be ${value}, and is ${config.get(name)}` });
    }
  }
  if (faults.length > 0) throw new Refusal('Kafka would delete events that are needed.', faults);
}

/** Makes sure that these topics exist. */
export async function findTopics(broker: Broker, channels: readonly Channel[]): Promise<Layout> {
  await createMissing(broker, channels);
  const counts = channels.map(async (channel) => {
    const extents = await onceSpread(() => broker.extentsOf([broker.topics[channel]]));
    return [channel, extents.size] as const;
  });
  return Object.fromEntries(await Promise.all(counts)) as Layout;
}

/** Makes sure that every topic exists, and that none would lose an event. */
export async function prepareTopics(broker: Broker): Promise<Layout> {
  const layout = await findTopics(broker, CHANNELS);
  await refuseUnsafe(broker);
  return layout;
}
