import { type INestApplication, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Broker, type GroupConsumer, type Share } from '@veghe/kafka';
import { type Rejection } from '@veghe/topics';
import { type Counter } from 'prom-client';
import { type Condition, Health, Metrics, type Sample } from '../base';
import { type GroupMember, KafkaTransport } from './kafka-transport';

function conditionOf({ shares }: GroupConsumer): Condition {
  if (shares === undefined) return { state: 'down', detail: 'Not in its consumer group.' };
  const stopped = shares.filter(({ stoppedBecause }) => stoppedBecause).map(({ name }) => name);
  return stopped.length === 0
    ? { state: 'up' }
    : { state: 'degraded', detail: `Stopped at ${stopped.join(', ')}: see the log.` };
}

/** This node's consumers of Kafka, with their health and metrics. */
@Injectable()
export class Microservices implements OnModuleDestroy {
  private readonly transports = new Map<string, KafkaTransport>();
  private readonly rejected: Counter;

  constructor(
    private readonly broker: Broker,
    private readonly health: Health,
    metrics: Metrics,
  ) {
    const labels = ['consumer', 'topic', 'partition'];
    metrics.gauge('veghe_consumer_lag', 'Messages not yet done with.', labels, () =>
      this.byPartition(({ lag }) => lag),
    );
    metrics.gauge('veghe_partition_stopped', '1 where reading has stopped.', labels, () =>
      this.byPartition(({ stoppedBecause }) => Number(stoppedBecause !== undefined)),
    );
    metrics.gauge('veghe_consumer_up', '1 while it is in its group.', ['consumer'], () =>
      [...this.transports].map(([name, { consumer }]) => [
        { consumer: name },
        consumer.shares ? 1 : 0,
      ]),
    );
    this.rejected = metrics.counter('veghe_rejected_total', 'Messages set aside.', ['topic']);
    for (const topic of Object.values(broker.topics)) this.rejected.inc({ topic }, 0);
  }

  add(name: string, transportId: symbol, member: GroupMember): void {
    const onFailure = (error: Error): void => this.health.fail(name, error);
    const transport = new KafkaTransport(transportId, this.broker, member, onFailure);
    this.transports.set(name, transport);
    this.health.watch(name, () => conditionOf(transport.consumer));
  }

  async start(app: INestApplication): Promise<void> {
    for (const strategy of this.transports.values()) app.connectMicroservice({ strategy });
    await app.startAllMicroservices();
  }

  countRejection({ topic }: Rejection): void {
    this.rejected.inc({ topic });
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([...this.transports.values()].map((transport) => transport.close()));
  }

  private byPartition(read: (share: Share) => number): Sample[] {
    return [...this.transports].flatMap(([name, { consumer }]) =>
      (consumer.shares ?? []).map((share): Sample => {
        return [{ consumer: name, topic: share.topic, partition: share.partition }, read(share)];
      }),
    );
  }
}
