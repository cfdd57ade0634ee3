import { Global, Module, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { type RedisSettings, SharedState } from '@veghe/redis';
import { Health, LOG, type Logger, Metrics } from '../base';
import { ClusterSettings } from './cluster-settings';

const WARNING_PAUSE_MILLISECONDS = 30_000;

function sharedStateOf({ redis }: ClusterSettings, log: Logger): SharedState {
  let quietUntil = 0;
  return new SharedState(redis as RedisSettings, (err) => {
    if (Date.now() < quietUntil) return;
    quietUntil = Date.now() + WARNING_PAUSE_MILLISECONDS;
    log.warn({ err }, 'No connection to Redis. Ingestion goes on');
  });
}

@Global()
@Module({
  providers: [{ provide: SharedState, inject: [ClusterSettings, LOG], useFactory: sharedStateOf }],
  exports: [SharedState],
})
export class RedisModule implements OnModuleInit, OnApplicationShutdown {
  constructor(
    private readonly state: SharedState,
    health: Health,
    metrics: Metrics,
  ) {
    health.watch('redis', () =>
      state.isConnected ? { state: 'up' } : { state: 'degraded', detail: 'Not connected.' },
    );
    metrics.gauge('veghe_redis_up', '1 while Redis is connected.', [], () => [
      [{}, Number(state.isConnected)],
    ]);
  }

  onModuleInit(): void {
    this.state.connect();
  }

  onApplicationShutdown(): void {
    this.state.close();
  }
}
