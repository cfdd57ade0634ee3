import { type ConnectionOptions } from 'node:tls';

export const SASL_MECHANISMS = ['plain', 'scram-sha-256', 'scram-sha-512'] as const;

export interface KafkaSettings {
  readonly brokers: readonly string[];
  /** What the names of topics and consumer groups begin with. */
  readonly prefix: string;
  readonly tls?: ConnectionOptions;
  readonly sasl?: {
    readonly mechanism: (typeof SASL_MECHANISMS)[number];
    readonly username: string;
    readonly password: string;
  };
  /** The layout of topics that are missing. Without it, none is created. */
  readonly newTopics?: { readonly partitions: number; readonly replicas?: number };
  /** How long a group waits for a member that has fallen silent. */
  readonly sessionSeconds: number;
  /** How often in a row a consumer is started again before the process gives up. */
  readonly maxRestarts: number;
  /** For an inbound partition, the offset below which lost messages are written off. */
  readonly acceptedLosses: ReadonlyMap<string, number>;
}

type LogMethod = (fields: object, message: string) => void;

export type Log = Readonly<Record<'debug' | 'info' | 'warn' | 'error', LogMethod>>;
