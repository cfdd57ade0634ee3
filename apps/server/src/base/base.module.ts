import { type DynamicModule, Module } from '@nestjs/common';
import { Health } from './health';
import { HealthController } from './health.controller';
import { LOG, type Logger } from './log';
import { Metrics } from './metrics';
import { Settings } from './settings';

/** What every role has: settings, a log, health and metrics. */
@Module({ controllers: [HealthController], providers: [Health, Metrics] })
export class BaseModule {
  static of(settings: Settings, log: Logger): DynamicModule {
    return {
      module: BaseModule,
      global: true,
      providers: [
        { provide: Settings, useValue: settings },
        { provide: LOG, useValue: log },
      ],
      exports: [Settings, LOG, Health, Metrics],
    };
  }
}
