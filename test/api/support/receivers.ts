import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import { type AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { SMTPServer } from 'smtp-server';

export type Mood = 'accept' | 'fail' | 'hang';

/** Waits for something that another process or socket brings about. */
export async function until<Value>(
  probe: () => Value | Promise<Value>,
  seconds = 30,
): Promise<NonNullable<Value>> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    const value = await probe();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Still false after ${seconds} s: ${probe}`);
    await pause(20);
  }
}

export interface Request {
  readonly path: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

export class HttpReceiver {
  mood: Mood = 'accept';
  readonly seen: Request[] = [];
  readonly accepted: Request[] = [];
  url = '';
  answer = '';

  private readonly server = createServer(async (incoming, response) => {
    const request = {
      path: incoming.url ?? '',
      headers: incoming.headers,
      body: await text(incoming),
    };
    this.seen.push(request);
    if (this.mood === 'hang') return;
    if (this.mood === 'accept') this.accepted.push(request);
    response.writeHead(this.mood === 'accept' ? 200 : 500).end(this.answer);
  });

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  bodies(path?: string) {
    return this.accepted
      .filter((request) => request.path === (path ?? request.path))
      .map(({ body }) => JSON.parse(body));
  }

  stop(): void {
    this.server.close();
    this.server.closeAllConnections();
  }
}

export interface Mail {
  readonly to: string[];
  readonly headers: string;
  readonly text: string;
}

function decoded(headers: string, body: string): string {
  if (/^Content-Transfer-Encoding: base64/im.test(headers))
    return Buffer.from(body, 'base64').toString();
  if (!/^Content-Transfer-Encoding: quoted/im.test(headers)) return body;
  const unfolded = body.replaceAll('=\r\n', '').replaceAll('%', '%25');
  return decodeURIComponent(unfolded.replace(/=([0-9A-F]{2})/g, '%$1'));
}

export class MailReceiver {
  mood: Mood = 'accept';
  seen = 0;
  readonly accepted: Mail[] = [];
  readonly fullMailboxes = new Set<string>();
  port = 0;

  private readonly server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onRcptTo: ({ address }, _session, done) =>
      done(this.fullMailboxes.has(address) ? new Error('The mailbox is full') : undefined),
    onData: async (stream, { envelope }, done) => {
      const raw = await text(stream);
      this.seen += 1;
      if (this.mood === 'hang') return;
      if (this.mood === 'fail')
        return done(Object.assign(new Error('Later'), { responseCode: 451 }));
      const headers = raw.slice(0, raw.indexOf('\r\n\r\n'));
      const to = envelope.rcptTo.map(({ address }) => address);
      this.accepted.push({ to, headers, text: decoded(headers, raw.slice(headers.length + 4)) });
      done();
    },
  });

  async start(): Promise<this> {
    // A sender that gives up resets its connection.
    this.server.on('error', () => undefined);
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.port = (this.server.server.address() as AddressInfo).port;
    return this;
  }

  channel(to = ['treasury@bank.example']) {
    const { port } = this;
    const from = 'veghe@bank.example';
    return { name: 'mail', type: 'email', host: '127.0.0.1', port, security: 'none', from, to };
  }

  stop(): Promise<void> {
    return new Promise((resolve) => this.server.close(() => resolve()));
  }
}
