import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { type KafkaSettings, SASL_MECHANISMS } from '@veghe/kafka';
import type { RedisSettings } from '@veghe/redis';
import { z } from 'zod';
import { type Environment, readEnvironment, variable } from '../base/environment';

const name = z
  .string()
  .regex(/^[\w.-]{1,100}$/, 'must be letters, digits, dots, dashes or underscores');

function listOf(pattern: RegExp, error: string): z.ZodType<string[], string> {
  return z
    .string({ error: `is not set. It ${error}` })
    .transform((text) => text.split(',').map((item) => item.trim()))
    .refine((items) => items.every((item) => pattern.test(item)), error);
}

const pemFile = z
  .string()
  .transform((path, context) => {
    try {
      return readFileSync(path, 'utf8');
    } catch {
      context.addIssue({ code: 'custom', message: 'must name a file that can be read' });
      return z.NEVER;
    }
  })
  .refine((text) => text.includes('-----BEGIN '), 'must name a PEM file')
  .optional();

const variables = z.object({
  VEGHE_PREFIX: name.default('veghe'),
  VEGHE_NODE_NAME: name.default(hostname),
  VEGHE_KAFKA_BROKERS: listOf(/^[\w.-]+:\d{1,5}$/, 'must list brokers as host:port,host:port'),
  VEGHE_KAFKA_TLS: variable.flag.default(false),
  VEGHE_KAFKA_CA_FILE: pemFile,
  VEGHE_KAFKA_CERT_FILE: pemFile,
  VEGHE_KAFKA_KEY_FILE: pemFile,
  VEGHE_KAFKA_SASL: variable.oneOf(SASL_MECHANISMS).optional(),
  VEGHE_KAFKA_USERNAME: z.string().optional(),
  VEGHE_KAFKA_PASSWORD: z.string().optional(),
  VEGHE_KAFKA_CREATE_TOPICS: variable.flag.default(false),
  VEGHE_KAFKA_PARTITIONS: variable.wholeNumber(1, 1000).default(6),
  VEGHE_KAFKA_REPLICAS: variable.wholeNumber(1, 9).optional(),
  VEGHE_KAFKA_SESSION_SECONDS: variable.wholeNumber(2, 300).default(30),
  VEGHE_KAFKA_MAX_RESTARTS: variable.wholeNumber(0, 1000).default(12),
  VEGHE_KAFKA_ACCEPT_LOSS: listOf(/^[\w.-]+:\d+:\d+$/, 'must list topic:partition:offset').default(
    [],
  ),
  VEGHE_REDIS_URL: z
    .url({ protocol: /^rediss?$/, error: 'must be a redis:// or rediss:// URL' })
    .optional(),
  VEGHE_REDIS_PASSWORD: z.string().optional(),
  VEGHE_REDIS_CA_FILE: pemFile,
});

type Variables = z.infer<typeof variables>;

/** A setting that would be ignored is refused: someone believes that it protects them. */
const NEEDS: readonly (readonly [keyof Variables, keyof Variables])[] = [
  ['VEGHE_KAFKA_CA_FILE', 'VEGHE_KAFKA_TLS'],
  ['VEGHE_KAFKA_CERT_FILE', 'VEGHE_KAFKA_TLS'],
  ['VEGHE_KAFKA_CERT_FILE', 'VEGHE_KAFKA_KEY_FILE'],
  ['VEGHE_KAFKA_KEY_FILE', 'VEGHE_KAFKA_CERT_FILE'],
  ['VEGHE_KAFKA_SASL', 'VEGHE_KAFKA_USERNAME'],
  ['VEGHE_KAFKA_SASL', 'VEGHE_KAFKA_PASSWORD'],
  ['VEGHE_KAFKA_USERNAME', 'VEGHE_KAFKA_SASL'],
  ['VEGHE_KAFKA_PASSWORD', 'VEGHE_KAFKA_SASL'],
];

const schema = variables.superRefine((values, context) => {
  const refuse = (given: keyof Variables, needed: string): void =>
    context.addIssue({ code: 'custom', path: [given], message: `needs ${needed}` });
  for (const [given, needed] of NEEDS) if (values[given] && !values[needed]) refuse(given, needed);
  if (values.VEGHE_REDIS_CA_FILE && !values.VEGHE_REDIS_URL?.startsWith('rediss:')) {
    refuse('VEGHE_REDIS_CA_FILE', 'a rediss:// URL');
  }
});

function kafkaSettings(values: Variables): KafkaSettings {
  const {
    VEGHE_KAFKA_CA_FILE: ca,
    VEGHE_KAFKA_CERT_FILE: cert,
    VEGHE_KAFKA_KEY_FILE: key,
  } = values;
  const { VEGHE_KAFKA_USERNAME: username = '', VEGHE_KAFKA_PASSWORD: password = '' } = values;
  const { VEGHE_KAFKA_PARTITIONS: partitions, VEGHE_KAFKA_REPLICAS: replicas } = values;
  const losses = values.VEGHE_KAFKA_ACCEPT_LOSS.map((loss) => {
    const at = loss.lastIndexOf(':');
    return [loss.slice(0, at), Number(loss.slice(at + 1))] as const;
  });
  return {
    brokers: values.VEGHE_KAFKA_BROKERS,
    prefix: values.VEGHE_PREFIX,
    tls: values.VEGHE_KAFKA_TLS ? { ca, cert, key } : undefined,
    sasl: values.VEGHE_KAFKA_SASL && { mechanism: values.VEGHE_KAFKA_SASL, username, password },
    newTopics: values.VEGHE_KAFKA_CREATE_TOPICS ? { partitions, replicas } : undefined,
    sessionSeconds: values.VEGHE_KAFKA_SESSION_SECONDS,
    maxRestarts: values.VEGHE_KAFKA_MAX_RESTARTS,
    acceptedLosses: new Map(losses),
  };
}

export class ClusterSettings {
  readonly kafka: KafkaSettings;
  readonly redis?: RedisSettings;
  /** Tells one API node's consumer group from another's. */
  readonly nodeName: string;

  constructor(env: Environment) {
    const values = readEnvironment(schema, env);
    const { VEGHE_REDIS_URL: url, VEGHE_REDIS_PASSWORD: password, VEGHE_PREFIX: prefix } = values;
    const tls = url?.startsWith('rediss:') ? { ca: values.VEGHE_REDIS_CA_FILE } : undefined;
    this.kafka = kafkaSettings(values);
    this.redis = url === undefined ? undefined : { url, prefix, password, tls };
    this.nodeName = values.VEGHE_NODE_NAME;
  }
}
