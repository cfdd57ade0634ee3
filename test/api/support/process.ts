import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { AccessStore } from '@veghe/access';
import { type Role } from '@veghe/api-contract';
import { VEGHE } from '@veghe/testing';
import { Client } from './client';

/** Starts the built `veghe serve` on a free port, with none of the caller's own settings. */
export async function serveCommand(data: string): Promise<{ child: ChildProcess; url: string }> {
  const child = spawn(process.execPath, [VEGHE, 'serve', '--data', data, '--port', '0', '--json'], {
    env: { VEGHE_LOG_LEVEL: 'error' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(child.stdout))
    return { child, url: JSON.parse(line).url };
  throw new Error('The server ended before it listened');
}

export function tokenClient(data: string, url: string, role: Role, request: object = {}): Client {
  const access = new AccessStore(data);
  const { token } = access.tokens.create({ role, ...request }, 'test');
  access.close();
  return new Client(url, { authorization: `Bearer ${token}` });
}
