import { scratchFolders } from '@veghe/testing';
import { serve, type TestServer, until } from './support';

const scratch = scratchFolders();
let server: TestServer;

beforeAll(async () => {
  server = await serve(scratch(), {
    VEGHE_MAX_BODY_MIB: '1',
    VEGHE_REQUESTS_PER_MINUTE: '20',
    VEGHE_ANONYMOUS_REQUESTS_PER_MINUTE: '2',
    VEGHE_STREAMS_PER_CALLER: '1',
  });
});
afterAll(() => server.close());

test('a body over the limit is refused with the limit', async () => {
  const { body } = await server.as('write').call('POST', 'events', ' '.repeat(2 ** 20 + 1));
  expect(body).toMatchObject({ status: 413, detail: expect.stringContaining('1,048,576 bytes') });
});

test("one caller's rate leaves the others, and /health, alone", async () => {
  const statusesOf = async (client, count: number) => {
    const statuses = [];
    while (statuses.length < count) statuses.push((await client.call('GET', '/v1/me')).status);
    return statuses;
  };
  const busy = server.as('read');
  expect(await statusesOf(server.anonymous, 3)).toEqual([401, 401, 429]);
  expect((await statusesOf(busy, 21)).slice(-2)).toEqual([200, 429]);
  expect(Number((await busy.call('GET', '/v1/me')).headers.get('retry-after'))).toBeGreaterThan(0);
  expect(await statusesOf(server.as('read'), 1)).toEqual([200]);
  expect((await server.anonymous.call('GET', '/health')).status).toBe(200);
});

test('a stream over the limit is refused until another has closed', async () => {
  const reader = server.as('read');
  const first = await reader.fetch('GET', 'stream');
  expect((await reader.call('GET', 'stream')).body.detail).toContain('1 stream');
  await first.body?.cancel();
  await until(async () => (await reader.fetch('GET', 'stream')).ok);
});
