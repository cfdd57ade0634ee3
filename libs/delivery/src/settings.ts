import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bankId, matchesKey, parseOrRefuse } from '@veghe/api-contract';
import { SEVERITIES } from '@veghe/figures';
import { didYouMean, quoted, Refusal } from '@veghe/values';
import { z } from 'zod';
import { ALERT_KINDS } from './routing';

export const SETTINGS_FILE = 'delivery.json';

type Environment = Readonly<Record<string, string | undefined>>;

const address = z
  .url({ protocol: /^https?$/, error: 'must be an http or https address', abort: true })
  .refine(
    (url) => !new URL(url).username && !new URL(url).password,
    'must hold no user or password',
  );

const mailbox = z.email({ pattern: z.regexes.html5Email, error: 'must be an e-mail address' });

/** A mistyped kind would silence a channel, and nobody would notice. */
const kindPattern = z
  .string()
  .refine((pattern) => ALERT_KINDS.some((kind) => matchesKey(pattern, kind)), {
    error: ({ input }) =>
      `${quoted(String(input))} matches no kind of alert.${didYouMean(String(input), ALERT_KINDS)}`,
  });

const common = z.strictObject({
  name: z.string().regex(/^[\w.-]{1,64}$/, 'must be 1 to 64 letters, digits, dots or dashes'),
  kinds: z.array(kindPattern).min(1).optional(),
  minSeverity: z.enum(SEVERITIES).default('warning'),
  banks: z.array(bankId).min(1).optional(),
  timeoutSeconds: z.number().positive().max(120).default(10),
});

const channel = z.discriminatedUnion('type', [
  common.extend({ type: z.literal('webhook'), url: address, secret: z.string().min(24) }),
  common.extend({ type: z.literal(['slack', 'teams']), url: address }),
  common.extend({
    type: z.literal('telegram'),
    botToken: z.string().regex(/^\d+:[\w-]+$/, 'must be a bot token such as "123456:ABC-def"'),
    chatId: z.union([z.string().min(1), z.int()], { error: "must be a chat's number or @name" }),
    apiUrl: address.default('https://api.telegram.org'),
  }),
  common.extend({
    type: z.literal('email'),
    host: z.string().min(1),
    port: z.int().min(1).max(65_535),
    security: z.enum(['starttls', 'tls', 'none']).default('starttls'),
    login: z.strictObject({ user: z.string(), password: z.string() }).optional(),
    from: mailbox,
    to: z.array(mailbox).min(1),
  }),
]);

const schema = z.strictObject({
  dashboardUrl: address.optional(),
  historyAfterDays: z.int().min(0).default(5),
  channels: z
    .array(channel)
    .refine(
      (channels) => new Set(channels.map(({ name }) => name)).size === channels.length,
      'must each have a name of their own',
    ),
});

export type DeliverySettings = z.infer<typeof schema>;
export type Channel = DeliverySettings['channels'][number];
export type ChannelOf<Type extends Channel['type']> = Extract<Channel, { type: Type }>;

/** `{ "env": "NAME" }` stands for that variable's value, so the file need hold no secret. */
function parseWithVariables(file: string, environment: Environment): unknown {
  const reference = z.strictObject({ env: z.string() });
  try {
    return JSON.parse(readFileSync(file, 'utf8'), (_key, value: unknown) => {
      const name = reference.safeParse(value).data?.env;
      if (name !== undefined && !environment[name]) throw new Error(`${name} is not set`);
      return name === undefined ? value : environment[name];
    });
  } catch (error) {
    // The parser's own message quotes the text, which may be a secret.
    const cause = error instanceof SyntaxError ? 'it is not JSON' : (error as Error).message;
    throw new Refusal(`${file} cannot be read: ${cause}.`);
  }
}

/** Reads the file that `VEGHE_DELIVERY` names, or else the data folder's, if it has one. */
export function readDeliverySettings(folder: string, environment: Environment): DeliverySettings {
  const named = environment['VEGHE_DELIVERY'];
  const file = named || join(folder, SETTINGS_FILE);
  const input =
    named || existsSync(file) ? parseWithVariables(file, environment) : { channels: [] };
  return parseOrRefuse(schema, input, `The delivery settings in ${file} are wrong.`);
}
