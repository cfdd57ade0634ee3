import { AccessStore } from '@veghe/access';
import { type Role, type TokenRequest } from '@veghe/api-contract';
import { type RunningServer, startServer } from '../../../apps/server/src';
import { Client } from './client';

export interface TestServer extends RunningServer {
  readonly data: string;
  readonly anonymous: Client;
  /** A client with a new token. */
  as(role: Role, request?: Partial<TokenRequest>): Client;
}

export async function serve(data: string, env: Record<string, string> = {}): Promise<TestServer> {
  const server = await startServer({ data, port: 0, env: { VEGHE_LOG_LEVEL: 'silent', ...env } });
  const anonymous = new Client(server.url);
  return {
    ...server,
    data,
    anonymous,
    as(role, request) {
      const { token } = server.app.get(AccessStore).tokens.create({ role, ...request }, 'test');
      return anonymous.with({ authorization: `Bearer ${token}` });
    },
  };
}
