import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { type AddressInfo } from 'node:net';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { LOG, type Logger } from './log';
import { Settings } from './settings';

export type Sample = readonly [labels: Record<string, string | number>, value: number];

/** Prometheus metrics. They name banks, so they have a port of their own, closed unless it is set. */
@Injectable()
export class Metrics implements OnModuleInit, OnModuleDestroy {
  private readonly registry = new Registry();
  private readonly server = createServer((request, response) => {
    if (request.url === '/metrics') void this.answer(response);
    else response.writeHead(404).end();
  });

  constructor(
    private readonly settings: Settings,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  counter(name: string, help: string, labelNames: readonly string[]): Counter {
    return new Counter({ name, help, labelNames, registers: [this.registry] });
  }

  histogram(name: string, help: string, labelNames: string[], buckets: number[]): Histogram {
    return new Histogram({ name, help, labelNames, buckets, registers: [this.registry] });
  }

  /** A gauge that is read when Prometheus asks. */
  gauge(name: string, help: string, labelNames: string[], read: () => Iterable<Sample>): Gauge {
    return new Gauge({
      name,
      help,
      labelNames,
      registers: [this.registry],
      collect(): void {
        this.reset();
        for (const [labels, value] of read()) this.inc(labels, value);
      },
    });
  }

  async onModuleInit(): Promise<void> {
    const { host, metricsPort } = this.settings;
    if (metricsPort === undefined) return;
    collectDefaultMetrics({ register: this.registry });
    await once(this.server.listen(metricsPort, host), 'listening');
    this.log.info({ port: (this.server.address() as AddressInfo).port }, 'Serving metrics');
  }

  onModuleDestroy(): void {
    this.server.close().closeAllConnections();
  }

  private async answer(response: ServerResponse): Promise<void> {
    try {
      const text = await this.registry.metrics();
      response.writeHead(200, { 'content-type': this.registry.contentType }).end(text);
    } catch (err) {
      this.log.error({ err }, 'The metrics could not be read');
      response.writeHead(500).end();
    }
  }
}
