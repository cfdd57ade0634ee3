import { Controller, Module, UseFilters } from '@nestjs/common';
import { EventPattern } from '@nestjs/microservices';
import { FEEDS } from '@veghe/fields';
import { type Batch, Broker, type Layout, Sequencer } from '@veghe/kafka';
import { PassErrorsOn } from '../base/transport';
import { LAYOUT } from './kafka.module';
import { Microservices } from './microservices';

const TRANSPORT = Symbol('sequencer');

@Controller()
@UseFilters(PassErrorsOn)
class InboundConsumer {
  constructor(private readonly sequencer: Sequencer) {}

  /** Any topic takes any event. */
  @EventPattern(FEEDS, TRANSPORT)
  take(batch: Batch): Promise<void> {
    return this.sequencer.take(batch);
  }
}

@Module({
  controllers: [InboundConsumer],
  providers: [
    {
      provide: Sequencer,
      inject: [Broker, LAYOUT, Microservices],
      useFactory: (broker: Broker, layout: Layout, services: Microservices) =>
        new Sequencer(broker, layout.journal, (rejection) => services.countRejection(rejection)),
    },
  ],
})
export class SequencerModule {
  constructor(services: Microservices, sequencer: Sequencer) {
    services.add('sequencer', TRANSPORT, sequencer);
  }
}
