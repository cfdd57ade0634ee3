import { join } from 'node:path';
import { Redis } from 'ioredis';
import { hasContainerEngine, type Service, startContainer } from './containers';
import { Child, freePorts } from './processes';

export const REDIS_PASSWORD = 'redis-test-password';
const READY = /Ready to accept connections/;

/** A real Redis with a password, which keeps nothing when it stops. */
export class RedisServer {
  readonly client: Redis;
  private service?: Pick<Service, 'stop'>;

  private constructor(
    private readonly folder: string,
    private readonly ports: readonly number[],
  ) {
    this.client = new Redis(this.url, { password: REDIS_PASSWORD, lazyConnect: true });
    this.client.on('error', () => undefined);
  }

  static async start(folder: string): Promise<RedisServer> {
    const server = new RedisServer(folder, await freePorts(2));
    await server.up();
    return server;
  }

  get url(): string {
    return `redis://127.0.0.1:${this.ports[0]}`;
  }

  get secureUrl(): string {
    return `rediss://localhost:${this.ports[1]}`;
  }

  async up(): Promise<void> {
    const { folder, ports } = this;
    const identity = join(folder, 'identity.pem');
    const args = Object.entries({
      port: ports[0],
      'tls-port': ports[1],
      'tls-cert-file': identity,
      'tls-key-file': identity,
      'tls-auth-clients': 'no',
      requirepass: REDIS_PASSWORD,
      save: '',
    }).flatMap(([name, value]) => [`--${name}`, `${value}`]);
    if (await hasContainerEngine()) {
      const command = ['redis-server', ...args];
      this.service = await startContainer({
        image: 'redis:7.4',
        command,
        ports,
        folder,
        readyAt: READY,
      });
      return;
    }
    const child = new Child('redis-server', [...args, '--bind', '127.0.0.1', '--dir', folder]);
    this.service = { stop: () => child.end('SIGKILL') };
    await child.printed(READY);
  }

  async down(): Promise<void> {
    await this.service?.stop();
    this.service = undefined;
  }

  stop(): Promise<void> {
    this.client.disconnect();
    return this.down();
  }
}
