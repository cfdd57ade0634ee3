import { Controller, type DynamicModule, Module, UseFilters } from '@nestjs/common';
import { EventPattern } from '@nestjs/microservices';
import { type Batch } from '@veghe/kafka';
import { PassErrorsOn } from '../base/transport';
import { Holdings, Submissions } from '../engine';
import { ClusterHoldings } from './cluster-holdings';
import { JournalReader } from './journal-reader';
import { KafkaSubmissions } from './kafka-submissions';
import { Microservices } from './microservices';
import { Outbox } from './outbox';
import { RedisMirror } from './redis-mirror';

const TRANSPORT = Symbol('engine');

@Controller()
@UseFilters(PassErrorsOn)
class JournalConsumer {
  constructor(private readonly reader: JournalReader) {}

  @EventPattern('journal', TRANSPORT)
  take(batch: Batch): Promise<void> {
    return this.reader.take(batch);
  }
}

/** The engine as a follower of the journal topic. */
@Module({
  controllers: [JournalConsumer],
  providers: [
    JournalReader,
    ClusterHoldings,
    { provide: Holdings, useExisting: ClusterHoldings },
    { provide: Submissions, useClass: KafkaSubmissions },
  ],
  exports: [Holdings, Submissions],
})
export class FollowerModule {
  constructor(services: Microservices, reader: JournalReader) {
    services.add('engine', TRANSPORT, reader);
  }

  /** A replica calculates the same, and leaves the announcing to the engines. */
  static of({ isReplica, hasRedis }: { isReplica: boolean; hasRedis: boolean }): DynamicModule {
    const outlets = hasRedis ? [Outbox, RedisMirror] : [Outbox];
    return { module: FollowerModule, global: true, providers: isReplica ? [] : outlets };
  }
}
