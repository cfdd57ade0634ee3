import { once } from 'node:events';
import { connect } from 'node:net';
import { createTransport } from 'nodemailer';
import { type Message, wordingOf } from '../message';
import { type ChannelOf } from '../settings';

export async function sendEmail(
  { host, port, security, login, from }: ChannelOf<'email'>,
  to: string,
  message: Message,
  signal: AbortSignal,
): Promise<void> {
  const { title, paragraphs } = wordingOf(message);
  // Nodemailer takes no signal, so it is given a socket that does.
  const connection = connect({ host, port, signal });
  try {
    await once(connection, 'connect');
    const transport = createTransport({
      host,
      port,
      connection,
      secure: security === 'tls',
      requireTLS: security === 'starttls',
      ignoreTLS: security === 'none',
      auth: login && { user: login.user, pass: login.password },
    });
    await transport.sendMail({
      from: { name: 'Veghe', address: from },
      to,
      messageId: `<${message.id}@${from.split('@').at(-1)}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
      subject: title,
      text: paragraphs.join('\n\n'),
    });
  } finally {
    connection.destroy();
  }
}
