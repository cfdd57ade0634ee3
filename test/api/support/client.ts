import { BANK } from './events';

export interface StreamEvent {
  readonly id?: string;
  readonly event: string;
  readonly data: string;
}

/** The server-sent events of a response, as they arrive. */
export async function* eventsOf({ body }: Response): AsyncGenerator<StreamEvent> {
  let rest = '';
  for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) {
    const frames = (rest + text).split('\n\n');
    rest = frames.pop() ?? '';
    for (const frame of frames) {
      const fields = frame.split('\n').map((line) => /^(\w+): (.*)$/s.exec(line)?.slice(1) ?? []);
      yield Object.fromEntries(fields);
    }
  }
}

/** Calls the API with the given headers. A path with no leading slash is under the test's bank. */
export class Client {
  constructor(
    readonly url: string,
    readonly headers: Record<string, string> = {},
  ) {}

  with(headers: Record<string, string>): Client {
    return new Client(this.url, { ...this.headers, ...headers });
  }

  fetch(method: string, path: string, body?: unknown): Promise<Response> {
    const address = new URL(path, `${this.url}/v1/banks/${BANK}/`);
    const isRaw = body === undefined || typeof body === 'string';
    const sent = isRaw ? body : JSON.stringify(body);
    return fetch(address, { method, headers: this.headers, body: sent, redirect: 'manual' });
  }

  async call(method: string, path: string, body?: unknown) {
    const response = await this.fetch(method, path, body);
    const text = await response.text();
    const { status, headers } = response;
    const isJson = headers.get('content-type')?.includes('json');
    return { status, headers, text, body: isJson ? JSON.parse(text) : undefined };
  }

  /** The body of an answer that must be 200. */
  async get(path: string) {
    return this.succeed('GET', path);
  }

  async post(path: string, body: unknown) {
    return this.succeed('POST', path, body);
  }

  private async succeed(method: string, path: string, body?: unknown) {
    const answer = await this.call(method, path, body);
    if (answer.status !== 200)
      throw new Error(`${method} ${path}: ${answer.status} ${answer.text}`);
    return answer.body;
  }
}
