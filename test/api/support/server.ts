import { type Role, type TokenRequest } from '@veghe/api-contract';
import { type RunningServer, startServer } from '../../../apps/server/src';
import { Client } from './client';
import { tokenClient } from './process';

export interface TestServer extends RunningServer {
  readonly data: string;
  readonly anonymous: Client;
  /** A client with a new token. */
  as(role: Role, request?: Partial<TokenRequest>): Client;
}

export async function serve(data: string, env: Record<string, string> = {}): Promise<TestServer> {
  const server = await startServer({ data, port: 0, env: { VEGHE_LOG_LEVEL: 'silent', ...env } });
  const as: TestServer['as'] = (role, request) => tokenClient(data, server.url, role, request);
  return { ...server, data, anonymous: new Client(server.url), as };
}
