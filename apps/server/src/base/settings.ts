import { resolve } from 'node:path';
import { z } from 'zod';
import { type Environment, readEnvironment, variable } from './environment';

const port = variable.wholeNumber(0, 65_535);

export const ROLES = ['all', 'sequencer', 'engine', 'api'] as const;
export type Role = (typeof ROLES)[number];

const schema = z
  .object({
    VEGHE_KAFKA_BROKERS: z.string().optional(),
    VEGHE_ROLE: variable.oneOf(ROLES).default('all'),
    VEGHE_DATA: z.string().default('veghe-data'),
    VEGHE_HOST: z.string().default('127.0.0.1'),
    VEGHE_PORT: port.default(8080),
    VEGHE_METRICS_PORT: port.optional(),
    VEGHE_TRUST_PROXY: variable.wholeNumber(0, 10).default(0),
    VEGHE_LOG_LEVEL: variable.oneOf(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
    VEGHE_DAILY_CLOSE: z
      .string()
      .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time such as 18:30')
      .optional(),
    VEGHE_DAILY_CLOSE_DAY: variable.oneOf(['same', 'previous']).default('same'),
    VEGHE_REDIS_URL: z.string().optional(),
  })
  .superRefine((values, context) => {
    if (values.VEGHE_KAFKA_BROKERS !== undefined) return;
    const refuse = (name: string): void =>
      context.addIssue({ code: 'custom', path: [name], message: 'needs VEGHE_KAFKA_BROKERS' });
    if (values.VEGHE_ROLE !== 'all') refuse('VEGHE_ROLE');
    if (values.VEGHE_REDIS_URL !== undefined) refuse('VEGHE_REDIS_URL');
  });

export interface CloseSchedule {
  /** `HH:MM` in Chișinău. */
  readonly time: string;
  /** Whether it closes the day on which it runs, or the one before. */
  readonly day: 'same' | 'previous';
}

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
  readonly isCluster: boolean;
  readonly role: Role;
  readonly dailyClose?: CloseSchedule;

  constructor({ env = process.env, data, host, port }: ServerOptions) {
    const values = readEnvironment(schema, env);
    this.env = env;
    this.data = resolve(data ?? values.VEGHE_DATA);
    this.host = host ?? values.VEGHE_HOST;
    this.port = port ?? values.VEGHE_PORT;
    this.metricsPort = values.VEGHE_METRICS_PORT;
    this.trustedProxies = values.VEGHE_TRUST_PROXY;
    this.logLevel = values.VEGHE_LOG_LEVEL;
    this.isCluster = values.VEGHE_KAFKA_BROKERS !== undefined;
    this.role = values.VEGHE_ROLE;
    const { VEGHE_DAILY_CLOSE: time, VEGHE_DAILY_CLOSE_DAY: day } = values;
    this.dailyClose = time === undefined ? undefined : { time, day };
  }
}
