import { resolve } from 'node:path';
import { Journal } from '@veghe/journal';
import { Child } from './processes';
import { eventually } from './waiting';

const VEGHE = resolve(__dirname, '../../../dist/veghe.js');

export function command(args: readonly string[], env: object = {}, input?: string): Child {
  return new Child(process.execPath, [VEGHE, ...args], env, input);
}

/** `veghe serve`, as a process of its own. */
export class ServerNode {
  readonly child: Child;

  constructor(
    readonly data: string,
    env: object,
  ) {
    this.child = command(['serve', '--data', data, '--port', '0'], {
      VEGHE_METRICS_PORT: 0,
      ...env,
    });
  }

  async url(): Promise<string> {
    return (await this.child.printed(/listening on (\S+)\n/))[1] as string;
  }

  async ready(): Promise<this> {
    const url = await this.url();
    await eventually(async () => {
      if (!(await fetch(`${url}/health/ready`)).ok)
        throw new Error(`Not ready:\n${this.child.stderr}`);
    });
    return this;
  }

  /** For requests with a new token that may write. */
  async headersOf(name: string): Promise<Record<string, string>> {
    const create = ['token', 'create', '--data', this.data, '--role', 'write', '--name', name];
    const token = (await command(create).succeeded()).trim();
    return { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  }

  async readiness(): Promise<unknown> {
    return (await fetch(`${await this.url()}/health/ready`)).json();
  }

  async metrics(): Promise<string> {
    const [, port] = await this.child.printed(/"port":(\d+),"msg":"Serving metrics"/);
    return (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
  }

  logged(text: string): Record<string, unknown>[] {
    const lines = this.child.stderr.split('\n').slice(0, -1);
    return lines.filter((line) => line.includes(text)).map((line) => JSON.parse(line));
  }

  read<Result>(work: (journal: Journal) => Result): Result {
    const journal = Journal.open(this.data);
    try {
      return work(journal);
    } finally {
      journal.close();
    }
  }
}
