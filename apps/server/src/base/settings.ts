import { resolve } from 'node:path';
import { z } from 'zod';
import { type Environment, readEnvironment, variable } from './environment';

const port = variable.wholeNumber(0, 65_535);

const schema = z.object({
  VEGHE_DATA: z.string().default('veghe-data'),
  VEGHE_HOST: z.string().default('127.0.0.1'),
  VEGHE_PORT: port.default(8080),
  VEGHE_METRICS_PORT: port.optional(),
  VEGHE_TRUST_PROXY: variable.wholeNumber(0, 10).default(0),
  VEGHE_LOG_LEVEL: variable.oneOf(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
});

export interface ServerOptions {
  /** By default the environment of this process. */
  readonly env?: Environment;
  readonly data?: string;
  readonly host?: string;
  /** 0 takes a free one. */
  readonly port?: number;
}

export class Settings {
  /** For the modules that read variables of their own. */
  readonly env: Environment;
  readonly data: string;
  readonly host: string;
  readonly port: number;
  readonly metricsPort?: number;
  /** How many proxies in front of the server may name the client. */
  readonly trustedProxies: number;
  readonly logLevel: string;

  constructor({ env = process.env, data, host, port }: ServerOptions) {
    const values = readEnvironment(schema, env);
    this.env = env;
    this.data = resolve(data ?? values.VEGHE_DATA);
    this.host = host ?? values.VEGHE_HOST;
    this.port = port ?? values.VEGHE_PORT;
    this.metricsPort = values.VEGHE_METRICS_PORT;
    this.trustedProxies = values.VEGHE_TRUST_PROXY;
    this.logLevel = values.VEGHE_LOG_LEVEL;
  }
}
