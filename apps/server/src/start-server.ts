import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { Refusal } from '@veghe/values';
import { answerFrameworkError } from './api/problems';
import { AppModule } from './app.module';
import { Health, type Logger, type ServerOptions, Settings } from './base';
import { createLog, nestLogger } from './base/log';
import type { Cluster } from './cluster';

export interface RunningServer {
  readonly url: string;
  readonly app: NestFastifyApplication;
  readonly log: Logger;
  /** Settles if the server can no longer do its work. */
  readonly failure: Promise<Error>;
  /** Finishes what is being written, and frees everything. */
  readonly close: () => Promise<void>;
}

function explained(error: unknown): unknown {
  const { code, port } = error as { code?: string; port?: number };
  return code === 'EADDRINUSE'
    ? new Refusal(`Port ${port} is in use. Stop what listens there, or choose another port.`)
    : error;
}

/** The Kafka and Redis clients are loaded only where they are used. */
async function clusterOf(settings: Settings, log: Logger): Promise<Cluster | undefined> {
  return settings.isCluster ? (await import('./cluster')).openCluster(settings, log) : undefined;
}

async function createApp(
  settings: Settings,
  log: Logger,
  cluster?: Cluster,
): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    frameworkErrors: answerFrameworkError,
    forceCloseConnections: true,
    trustProxy: (_address, hop) => hop < settings.trustedProxies,
  });
  const module = AppModule.of(settings, log, cluster?.modules);
  try {
    // A failure is the caller's to report, so Nest gets its logger only afterwards.
    return await NestFactory.create(module, adapter, {
      bodyParser: false,
      abortOnError: false,
      logger: false,
    });
  } catch (error) {
    await cluster?.disconnect();
    throw error;
  }
}

export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const settings = new Settings(options);
  const log = createLog(settings.logLevel);
  const cluster = await clusterOf(settings, log);
  const app = await createApp(settings, log, cluster);
  app.useLogger(nestLogger(log));
  try {
    await app.listen(settings.port, settings.host);
    await cluster?.startConsumers(app);
  } catch (error) {
    await app.close().catch(() => undefined);
    throw explained(error);
  }
  const url = await app.getUrl();
  log.info({ url }, 'Listening');
  return { url, app, log, failure: app.get(Health).failure, close: () => app.close() };
}
