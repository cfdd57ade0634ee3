import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

const running = new Set<ChildProcess>();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** A process that a test has started, with all that it has printed. */
export class Child {
  stdout = '';
  stderr = '';
  /** Its exit code, or null after a signal. */
  readonly ended: Promise<number | null>;
  private readonly process: ChildProcess;

  constructor(command: string, args: readonly string[], env: object = {}, input?: string | Buffer) {
    const child = spawn(command, args, { env: { PATH: process.env['PATH'], ...env } });
    this.process = child;
    running.add(child);
    child.stdin.on('error', () => undefined).end(input);
    child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.ended = once(child, 'close')
      .then(([code]) => code)
      .finally(() => running.delete(child));
  }

  signal(signal: NodeJS.Signals): void {
    this.process.kill(signal);
  }

  end(signal: NodeJS.Signals): Promise<number | null> {
    this.signal(signal);
    return this.ended;
  }

  /** Resolves once it has printed this, and fails if it ends first. */
  async printed(pattern: RegExp): Promise<RegExpExecArray> {
    const find = () => pattern.exec(this.stdout) ?? pattern.exec(this.stderr);
    const appeared = new Promise<void>((resolve) => {
      const streams = [this.process.stdout, this.process.stderr];
      const look = () => {
        if (!find()) return;
        for (const stream of streams) stream?.off('data', look);
        resolve();
      };
      for (const stream of streams) stream?.on('data', look);
      look();
    });
    await Promise.race([appeared, this.ended]);
    const match = find();
    if (match) return match;
    throw new Error(`It ended without ${pattern}:\n${(this.stdout + this.stderr).slice(-4000)}`);
  }

  async succeeded(): Promise<string> {
    if ((await this.ended) === 0) return this.stdout;
    throw new Error(`${this.process.spawnargs[0]} failed:\n${this.stdout}${this.stderr}`);
  }
}
