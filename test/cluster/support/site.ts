import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { type BankEvent } from '@veghe/events';
import { type Broker, connectBroker, prepareTopics, publish } from '@veghe/kafka';
import { type Channel, outgoing } from '@veghe/topics';
import { type Admin, type Consumer, Kafka, logLevel } from 'kafkajs';
import { pino } from 'pino';
import { ClusterSettings } from '../../../apps/server/src/cluster/cluster-settings';
import { command, ServerNode } from './node';
import { Child } from './processes';
import { REDIS_PASSWORD } from './redis';
import { type Services } from './services';

export const PARTITIONS = 4;

export interface Received<Value> {
  readonly key: string;
  readonly value: Value;
}

let sites = 0;

/** One installation on the shared servers, with topics, groups and keys of its own. */
export class Site {
  readonly prefix = `site${(sites += 1)}`;
  readonly env: Record<string, string>;
  readonly kafka: Kafka;
  readonly admin: Admin;
  broker!: Broker;
  private readonly nodes: ServerNode[] = [];
  private readonly consumers: Consumer[] = [];

  constructor(readonly services: Services) {
    this.env = {
      VEGHE_PREFIX: this.prefix,
      VEGHE_KAFKA_BROKERS: services.kafka.address,
      VEGHE_KAFKA_CREATE_TOPICS: 'true',
      VEGHE_KAFKA_PARTITIONS: `${PARTITIONS}`,
      VEGHE_REDIS_URL: services.redis.url,
      VEGHE_REDIS_PASSWORD: REDIS_PASSWORD,
    };
    const retry = { retries: 12, maxRetryTime: 3000 };
    this.kafka = new Kafka({
      brokers: [services.kafka.address],
      logLevel: logLevel.NOTHING,
      retry,
      connectionTimeout: 30_000,
    });
    this.admin = this.kafka.admin();
  }

  async open(): Promise<this> {
    this.broker = await connectBroker(
      new ClusterSettings(this.env).kafka,
      pino({ enabled: false }),
    );
    await prepareTopics(this.broker);
    await this.admin.connect();
    return this;
  }

  async close(): Promise<void> {
    await Promise.all(this.nodes.map(({ child }) => child.end('SIGKILL')));
    await Promise.all(
      [this.broker, this.admin, ...this.consumers].map((each) => each.disconnect()),
    );
  }

  topic(channel: Channel): string {
    return this.broker.topics[channel];
  }

  newFolder(): string {
    return mkdtempSync(join(this.services.folder, 'data-'));
  }

  serve(env: object = {}, data = this.newFolder()): ServerNode {
    const node = new ServerNode(data, { ...this.env, ...env });
    this.nodes.push(node);
    return node;
  }

  command(args: readonly string[], input?: string): Child {
    return command(args, this.env, input);
  }

  /** Each event to its feed's topic, as a bank's systems send them. Closes go last. */
  async sendByFeed(events: readonly object[]): Promise<void> {
    const all = (events as BankEvent[]).map(outgoing);
    const publication = { actor: 'test', isOrdered: false };
    await publish(
      this.broker,
      all.filter(({ feed }) => feed !== 'control'),
      publication,
    );
    await publish(
      this.broker,
      all.filter(({ feed }) => feed === 'control'),
      publication,
    );
  }

  sendInOrder(events: readonly object[]): Promise<void> {
    return publish(this.broker, (events as BankEvent[]).map(outgoing), {
      actor: 'test',
      isOrdered: true,
    });
  }

  /** Through librdkafka, which hashes keys differently from Java and from Veghe. */
  async kcat(
    channel: Channel,
    key: string,
    lines: readonly string[],
    flags: string[] = [],
  ): Promise<void> {
    const args = [
      '-P',
      '-b',
      this.services.kafka.address,
      '-t',
      this.topic(channel),
      '-k',
      key,
      ...flags,
    ];
    await new Child('kcat', args, {}, lines.join('\n')).succeeded();
  }

  /** A list that grows with every message of the topic, from its first. */
  async follow<Value>(
    channel: Channel,
    onMessage?: (value: Value) => void,
  ): Promise<Received<Value>[]> {
    const received: Received<Value>[] = [];
    const groupId = `${this.prefix}.test-${this.consumers.length}`;
    const consumer = this.kafka.consumer({ groupId, maxWaitTimeInMs: 250 });
    this.consumers.push(consumer);
    await consumer.connect();
    await consumer.subscribe({ topic: this.topic(channel), fromBeginning: true });
    await consumer.run({
      eachMessage: async ({ message }) => {
        const value = JSON.parse(`${message.value}`);
        received.push({ key: `${message.key}`, value });
        onMessage?.(value);
      },
    });
    return received;
  }
}
