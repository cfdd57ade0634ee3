import './mend-kafkajs';
import { nameOf, type Topics, topicsUnder } from '@veghe/topics';
import {
  type Admin,
  CompressionTypes,
  ConfigResourceTypes,
  type Consumer,
  type ConsumerConfig,
  Kafka,
  type LogEntry,
  logLevel,
  Partitioners,
  type Producer,
} from 'kafkajs';
import { type KafkaSettings, type Log } from '../settings';

export interface NewMessage {
  readonly key: string;
  readonly value: string;
  /** By default the one that the key hashes to. */
  readonly partition?: number;
  readonly headers?: Record<string, string>;
}

/** The offsets that a partition still holds: from `start` up to, and without, `end`. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** How far a group has come in a partition, with the note that it left there. */
export interface Commit {
  readonly offset: number;
  readonly note?: string;
}

export interface NewTopic {
  readonly topic: string;
  readonly partitions: number;
  readonly replicas?: number;
  readonly config: Readonly<Record<string, string>>;
}

/** Below the megabyte that a broker takes by default, even if nothing compresses. */
const MAX_REQUEST_BYTES = 900_000;
const MESSAGE_OVERHEAD_BYTES = 400;
const ALL_REPLICAS = -1;

function* inRequests(messages: Iterable<NewMessage>): Generator<NewMessage[]> {
  let request: NewMessage[] = [];
  let bytes = 0;
  for (const message of messages) {
    const size = Buffer.byteLength(message.value) + MESSAGE_OVERHEAD_BYTES;
    if (bytes + size > MAX_REQUEST_BYTES && request.length > 0) {
      yield request;
      [request, bytes] = [[], 0];
    }
    request.push(message);
    bytes += size;
  }
  if (request.length > 0) yield request;
}

/** A Kafka cluster. Only this folder knows the client library, which is little maintained. */
export class Broker {
  readonly topics: Topics;
  private readonly kafka: Kafka;
  private readonly admin: Admin;
  private readonly producer: Producer;

  constructor(
    readonly settings: KafkaSettings,
    readonly log: Log,
  ) {
    this.topics = topicsUnder(settings.prefix);
    this.kafka = new Kafka({
      clientId: 'veghe',
      brokers: [...settings.brokers],
      ssl: settings.tls,
      sasl:
        settings.sasl && ({ ...settings.sasl } as { mechanism: 'plain' } & typeof settings.sasl),
      connectionTimeout: 10_000,
      logLevel: logLevel.WARN,
      // The client calls every retry an error. Those that it cannot mend reach us as exceptions.
      logCreator: () => (entry: LogEntry) =>
        log.debug({ cause: entry.log['error'] as unknown }, entry.log.message),
    });
    this.admin = this.kafka.admin();
    this.producer = this.kafka.producer({
      allowAutoTopicCreation: false,
      createPartitioner: Partitioners.DefaultPartitioner,
    });
  }

  async connect(): Promise<void> {
    await this.admin.connect();
    await this.producer.connect();
  }

  async disconnect(): Promise<void> {
    await Promise.allSettled([this.producer.disconnect(), this.admin.disconnect()]);
  }

  consumer(config: ConsumerConfig): Consumer {
    return this.kafka.consumer({ ...config, allowAutoTopicCreation: false });
  }

  /** One request after another, so a retry may repeat messages but never reorders them. */
  async send(topic: string, messages: Iterable<NewMessage>): Promise<void> {
    for (const request of inRequests(messages)) {
      const compression = CompressionTypes.LZ4;
      await this.producer.send({ topic, messages: request, acks: ALL_REPLICAS, compression });
    }
  }

  existingTopics(): Promise<string[]> {
    return this.admin.listTopics();
  }

  async createTopic({ topic, partitions, replicas, config }: NewTopic): Promise<void> {
    const configEntries = Object.entries(config).map(([name, value]) => ({ name, value }));
    await this.admin.createTopics({
      topics: [{ topic, numPartitions: partitions, replicationFactor: replicas, configEntries }],
      waitForLeaders: false,
    });
  }

  async configOf(topic: string): Promise<Map<string, string>> {
    const { resources } = await this.admin.describeConfigs({
      resources: [{ type: ConfigResourceTypes.TOPIC, name: topic }],
      includeSynonyms: false,
    });
    const entries = resources.flatMap(({ configEntries }) => configEntries);
    return new Map(entries.map(({ configName, configValue }) => [configName, configValue]));
  }

  /** By the name of each partition. */
  async extentsOf(topics: readonly string[]): Promise<Map<string, Extent>> {
    const byTopic = topics.map(async (topic) =>
      (await this.admin.fetchTopicOffsets(topic)).map(({ partition, low, high }) => {
        return [nameOf({ topic, partition }), { start: Number(low), end: Number(high) }] as const;
      }),
    );
    return new Map((await Promise.all(byTopic)).flat());
  }

  /** By the name of each partition in which the group has committed. */
  async commitsOf(groupId: string, topics: readonly string[]): Promise<Map<string, Commit>> {
    const commits = new Map<string, Commit>();
    const byTopic = await this.admin.fetchOffsets({ groupId, topics: [...topics] });
    for (const { topic, partitions } of byTopic) {
      for (const { partition, offset, metadata } of partitions) {
        const commit = { offset: Number(offset), note: metadata || undefined };
        if (commit.offset >= 0) commits.set(nameOf({ topic, partition }), commit);
      }
    }
    return commits;
  }
}
