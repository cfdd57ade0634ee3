import { type DynamicModule, type INestApplication, type Type } from '@nestjs/common';
import { connectBroker, prepareTopics } from '@veghe/kafka';
import { type Logger, type Role, type Settings } from '../base';
import { ClusterSettings } from './cluster-settings';
import { FollowerModule } from './follower.module';
import { KafkaModule } from './kafka.module';
import { Microservices } from './microservices';
import { RedisModule } from './redis.module';
import { SequencerModule } from './sequencer.module';

export interface Cluster {
  readonly modules: readonly (Type | DynamicModule)[];
  startConsumers(app: INestApplication): Promise<void>;
  disconnect(): Promise<void>;
}

function modulesOf(role: Role, hasRedis: boolean): Cluster['modules'] {
  if (role === 'sequencer') return [SequencerModule];
  return [
    FollowerModule.of({ isReplica: role === 'api', hasRedis }),
    ...(hasRedis ? [RedisModule] : []),
    ...(role === 'all' ? [SequencerModule] : []),
  ];
}

/** Connects to Kafka and checks the topics, before anything else is started. */
export async function openCluster({ role, env }: Settings, log: Logger): Promise<Cluster> {
  const settings = new ClusterSettings(env);
  const broker = await connectBroker(settings.kafka, log);
  try {
    const kafka = KafkaModule.of(settings, broker, await prepareTopics(broker));
    return {
      modules: [kafka, ...modulesOf(role, settings.redis !== undefined)],
      startConsumers: (app) => app.get(Microservices).start(app),
      disconnect: () => broker.disconnect(),
    };
  } catch (error) {
    await broker.disconnect();
    throw error;
  }
}
