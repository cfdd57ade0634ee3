import { createHmac } from 'node:crypto';
import { type Message } from '../message';
import { type ChannelOf } from '../settings';
import { postJson } from './http';

const BASE64_SECRET = 'whsec_';

/** The headers of the Standard Webhooks specification, for which receivers have libraries. */
export function signedHeaders(
  secret: string,
  id: string,
  sentAt: Date,
  body: string,
): Record<string, string> {
  const key = secret.startsWith(BASE64_SECRET)
    ? Buffer.from(secret.slice(BASE64_SECRET.length), 'base64')
    : secret;
  const timestamp = String(Math.floor(sentAt.getTime() / 1000));
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
}

export function sendWebhook(
  { url, secret }: ChannelOf<'webhook'>,
  message: Message,
  signal: AbortSignal,
): Promise<void> {
  const body = JSON.stringify(message);
  return postJson(url, body, signal, signedHeaders(secret, message.id, new Date(), body));
}
