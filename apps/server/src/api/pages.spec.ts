import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolders } from '@veghe/testing';
import fastify from 'fastify';
import { serveDashboard } from './pages';

const scratch = scratchFolders();
const server = fastify();

beforeAll(async () => {
  const folder = scratch();
  mkdirSync(join(folder, 'page/assets'), { recursive: true });
  writeFileSync(join(folder, 'private.txt'), 'private');
  writeFileSync(join(folder, 'page/index.html'), 'the page');
  writeFileSync(join(folder, 'page/assets/main-1a2b.js'), 'the script');
  await serveDashboard(server, join(folder, 'page'));
});
afterAll(() => server.close());

const get = (url: string) => server.inject({ url, headers: { accept: 'text/html' } });

test.each([
  ['/', 'the page', 'max-age=0'],
  ['/reserves/2026-06-01', 'the page', 'max-age=0'],
  ['/assets/main-1a2b.js', 'the script', 'immutable'],
])('%s gives %s', async (url, text, caching) => {
  const { body, headers } = await get(url);
  expect([body, headers['cache-control']]).toEqual([text, expect.stringContaining(caching)]);
});

test.each([
  ['/v1/nothing', 404],
  ['/assets/gone.js', 404],
  ['/assets/..%2f..%2fprivate.txt', 403],
])('%s is refused', async (url, status) => {
  expect((await get(url)).statusCode).toBe(status);
});
