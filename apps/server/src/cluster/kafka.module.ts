import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common';
import { Broker, type Layout } from '@veghe/kafka';
import { ClusterSettings } from './cluster-settings';
import { Microservices } from './microservices';

/** The injection token of the topics' `Layout`. */
export const LAYOUT = Symbol('layout');

@Module({ providers: [Microservices] })
export class KafkaModule implements OnApplicationShutdown {
  constructor(private readonly broker: Broker) {}

  static of(settings: ClusterSettings, broker: Broker, layout: Layout): DynamicModule {
    return {
      module: KafkaModule,
      global: true,
      providers: [
        { provide: ClusterSettings, useValue: settings },
        { provide: Broker, useValue: broker },
        { provide: LAYOUT, useValue: layout },
      ],
      exports: [ClusterSettings, Broker, LAYOUT, Microservices],
    };
  }

  onApplicationShutdown(): Promise<void> {
    return this.broker.disconnect();
  }
}
