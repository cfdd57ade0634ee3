import { counted } from '@veghe/values';
import { slackBody, teamsBody, telegramBody } from './channels/chat';
import { sendEmail } from './channels/email';
import { Declined, postJson } from './channels/http';
import { sendWebhook } from './channels/webhook';
import { type Message, oneLine, type Wording, wordingOf } from './message';
import { type Channel } from './settings';

/** One receiver, with a queue of its own: a full mailbox holds up no other. */
export interface Destination {
  readonly name: string;
  readonly channel: Channel;
  readonly send: (message: Message, signal: AbortSignal) => Promise<void>;
}

export interface Failure {
  readonly cause: string;
  readonly retryAfterSeconds: number;
}

export function destinationsOf(channel: Channel): Destination[] {
  const one = (send: Destination['send'], name = channel.name): Destination[] => [
    { name, channel, send },
  ];
  const chat = (url: string, bodyOf: (wording: Wording) => object): Destination[] =>
    one((message, signal) => postJson(url, JSON.stringify(bodyOf(wordingOf(message))), signal));

  switch (channel.type) {
    case 'webhook':
      return one((message, signal) => sendWebhook(channel, message, signal));
    case 'slack':
    case 'teams':
      return chat(channel.url, channel.type === 'slack' ? slackBody : teamsBody);
    case 'telegram': {
      const url = `${channel.apiUrl.replace(/\/$/, '')}/bot${channel.botToken}/sendMessage`;
      return chat(url, (wording) => telegramBody(wording, channel.chatId));
    }
    case 'email':
      return channel.to.flatMap((to) =>
        one((message, signal) => sendEmail(channel, to, message, signal), `${channel.name}/${to}`),
      );
  }
}

function causeOf(error: unknown): string {
  // `fetch` says only that it failed, and gives the reason as the cause.
  const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  return oneLine(message || String(code));
}

/** Sends once, within the channel's timeout. Returns nothing if the receiver took the message. */
export async function attempt(
  { channel, send }: Destination,
  message: Message,
  stopped?: AbortSignal,
): Promise<Failure | undefined> {
  const controller = new AbortController();
  const stop = (): void => controller.abort('the server stopped');
  const timer = setTimeout(
    () => controller.abort(`no answer within ${counted(channel.timeoutSeconds, 'second')}`),
    channel.timeoutSeconds * 1000,
  );
  stopped?.addEventListener('abort', stop);
  try {
    await send(message, controller.signal);
    return undefined;
  } catch (error) {
    return {
      cause: controller.signal.aborted ? String(controller.signal.reason) : causeOf(error),
      retryAfterSeconds: error instanceof Declined ? error.retryAfterSeconds : 0,
    };
  } finally {
    clearTimeout(timer);
    stopped?.removeEventListener('abort', stop);
  }
}
