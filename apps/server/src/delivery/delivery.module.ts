import {
  Inject,
  Module,
  type OnApplicationBootstrap,
  type OnApplicationShutdown,
  type OnModuleDestroy,
} from '@nestjs/common';
import { Courier, Outbox, readDeliverySettings } from '@veghe/delivery';
import { Journal } from '@veghe/journal';
import { LOG, type Logger, Metrics, Settings } from '../base';
import { JournalWatch } from '../engine';

@Module({
  providers: [
    { provide: Outbox, inject: [Settings], useFactory: ({ data }: Settings) => new Outbox(data) },
  ],
})
export class DeliveryModule
  implements OnApplicationBootstrap, OnModuleDestroy, OnApplicationShutdown
{
  private courier?: Courier;

  constructor(
    private readonly settings: Settings,
    private readonly journal: Journal,
    private readonly watch: JournalWatch,
    private readonly outbox: Outbox,
    private readonly metrics: Metrics,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  onApplicationBootstrap(): void {
    const { settings, journal, outbox, log } = this;
    this.courier = new Courier(
      journal,
      outbox,
      readDeliverySettings(settings.data, settings.env),
      log,
    );
    this.watch.subscribe(() => this.courier?.wake());
    this.metrics.gauge(
      'veghe_deliveries_waiting',
      'Messages about alerts that a receiver has yet to take.',
      ['destination'],
      () => [...outbox.backlog()].map(([destination, count]) => [{ destination }, count]),
    );
  }

  async onModuleDestroy(): Promise<void> {
    await this.courier?.stop();
  }

  onApplicationShutdown(): void {
    this.outbox.close();
  }
}
