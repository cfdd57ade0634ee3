import { Global, Module, type OnApplicationShutdown } from '@nestjs/common';
import { Journal } from '@veghe/journal';
import { Health, Settings } from '../base';
import { EngineMetrics } from './engine-metrics';
import { EngineThread } from './engine-thread';
import { JournalWatch } from './journal-watch';

/** The engine's thread, and a connection to the journal with which the main thread only reads. */
@Global()
@Module({
  providers: [
    {
      provide: Journal,
      inject: [Settings],
      useFactory: ({ data }: Settings) => Journal.openOrCreate(data),
    },
    {
      provide: EngineThread,
      inject: [Settings, Health, Journal],
      useFactory: ({ data }: Settings, health: Health) =>
        EngineThread.start(data, (error) => health.fail('engine', error)),
    },
    JournalWatch,
    EngineMetrics,
  ],
  exports: [Journal, EngineThread, JournalWatch, EngineMetrics],
})
export class EngineModule implements OnApplicationShutdown {
  constructor(
    private readonly journal: Journal,
    private readonly thread: EngineThread,
  ) {}

  async onApplicationShutdown(): Promise<void> {
    await this.thread.stop();
    this.journal.close();
  }
}
