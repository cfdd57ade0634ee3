import { type DynamicModule, Module, type Type } from '@nestjs/common';
import { ApiModule } from './api/api.module';
import { type Logger, type Role, type Settings } from './base';
import { BaseModule } from './base/base.module';
import { ClockModule } from './delivery/clock/clock.module';
import { DeliveryModule } from './delivery/delivery.module';
import { DailyCloseModule } from './engine/daily-close';
import { EmbeddedModule } from './engine/embedded.module';
import { EngineModule } from './engine/engine.module';

const BY_ROLE: Readonly<Record<Role, readonly Type[]>> = {
  all: [EngineModule, DailyCloseModule, ApiModule, DeliveryModule],
  sequencer: [],
  engine: [EngineModule, DailyCloseModule, ClockModule],
  api: [EngineModule, ApiModule, DeliveryModule],
};

@Module({})
export class AppModule {
  /** `mode` is what brings events to the engine: a cluster's modules, or the embedded one. */
  static of(
    settings: Settings,
    log: Logger,
    mode: readonly (Type | DynamicModule)[] = [EmbeddedModule],
  ): DynamicModule {
    const imports = [BaseModule.of(settings, log), ...mode, ...BY_ROLE[settings.role]];
    return { module: AppModule, imports };
  }
}
