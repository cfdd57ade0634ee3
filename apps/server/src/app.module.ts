import { type DynamicModule, Module } from '@nestjs/common';
import { ApiModule } from './api/api.module';
import { type Logger, type Settings } from './base';
import { BaseModule } from './base/base.module';
import { DeliveryModule } from './delivery/delivery.module';
import { EmbeddedModule } from './engine/embedded.module';
import { EngineModule } from './engine/engine.module';

@Module({})
export class AppModule {
  static of(settings: Settings, log: Logger): DynamicModule {
    const modules = [EngineModule, EmbeddedModule, ApiModule, DeliveryModule];
    return { module: AppModule, imports: [BaseModule.of(settings, log), ...modules] };
  }
}
