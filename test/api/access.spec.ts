import { ROLES, type Role } from '@veghe/api-contract';
import { scratchFolders } from '@veghe/testing';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { signInLink } from '../../apps/server/src';
import { BANK, type Client, event, HttpReceiver, opening, serve, type TestServer } from './support';

const DAY = '2026-06-01';
const PUBLIC = ['/health', '/health/ready', '/openapi.json', '/sign-in', '/*'];

const scratch = scratchFolders();
let server: TestServer;
let provider: HttpReceiver;

beforeAll(async () => {
  provider = await new HttpReceiver().start();
  server = await serve(scratch(), {
    VEGHE_TRUST_PROXY: '1',
    VEGHE_OIDC_ISSUER: provider.url,
    VEGHE_OIDC_JWKS_URL: `${provider.url}/keys`,
    VEGHE_OIDC_AUDIENCE: 'veghe',
  });

  await server.as('write').post('events', [...opening(DAY), event('day.closed', DAY)]);
  await server.as('write').post('../beta/events', opening(DAY, 'beta'));
});
afterAll(async () => {
  provider.stop();
  await server.close();
});

/** Asks the router itself, so that a route is found however it was added. */
function servedRoutes(): { method: string; path: string }[] {
  const tree = server.app.getHttpAdapter().getInstance().printRoutes({ commonPrefix: false });
  const parents: string[] = [];
  return tree.split('\n').flatMap((line) => {
    const [, indent, part, methods] = /^(.*)[├└]── (\S+)(?: \((.+)\))?/.exec(line) ?? [];
    if (indent === undefined) return [];
    parents.splice(indent.length / 4, Infinity, part);
    const path = parents
      .join('')
      .replace(/^\*/, '/*')
      .replace(/:(\w+)/g, '{$1}');
    return (methods?.split(', ') ?? []).map((method) => ({ method, path }));
  });
}

async function guardedRoutes() {
  const { paths } = await server.anonymous.get('/openapi.json');
  const routes = servedRoutes().filter(({ path }) => !PUBLIC.includes(path));
  expect(routes.map(({ path }) => path)).toContain('/v1/banks/{bank}/snapshots/{date}');
  return routes.map(({ method, path }) => {
    const operation = paths[path]?.[method.toLowerCase()];
    if (operation === undefined)
      throw new Error(`${method} ${path} is not in the OpenAPI document`);
    const address = path.replace('{bank}', BANK).replace(/\{\w+\}/g, DAY);
    return { method, path, address, role: operation.security[0].token[0] as Role };
  });
}

async function expectRefused(
  client: Client,
  route: { method: string; address: string },
  status: number,
) {
  const { headers, body } = await client.call(route.method, route.address);
  expect({ ...route, ...body }).toEqual({
    ...route,
    type: 'about:blank',
    title: status === 401 ? 'Unauthorized' : 'Forbidden',
    status,
    detail: expect.not.stringMatching(/\d{4}|Alpha/),
  });
  expect(headers.get('content-type')).toContain('application/problem+json');
}

describe('every route', () => {
  test('gives 401 with no token, a made-up token or a made-up cookie', async () => {
    const { anonymous } = server;
    const strangers = [
      anonymous,
      anonymous.with({ authorization: 'Bearer veghe_guess' }),
      anonymous.with({ authorization: 'Bearer a.b.c' }),
      anonymous.with({ cookie: 'veghe_session=guess' }),
    ];
    for (const route of await guardedRoutes()) {
      for (const stranger of strangers) await expectRefused(stranger, route, 401);
    }
  });

  test('gives 403 and no data to a lesser role, and lets its own role in', async () => {
    const clients = ROLES.map((role) => server.as(role));
    for (const route of await guardedRoutes()) {
      const rank = ROLES.indexOf(route.role);
      for (const lesser of clients.slice(0, rank)) await expectRefused(lesser, route, 403);
      const response = await clients[rank].fetch(route.method, route.address);
      await response.body?.cancel();
      expect([200, 204, 400, 404, 422]).toContain(response.status);
    }
  });

  test("of a bank gives 403 and no data to another bank's admin", async () => {
    const other = server.as('admin', { banks: ['beta'] });
    const routes = (await guardedRoutes()).filter(({ path }) => path.includes('{bank}'));
    for (const route of routes) await expectRefused(other, route, 403);
    expect((await other.get('/v1/me')).banks).toEqual([expect.objectContaining({ bank: 'beta' })]);
  });
});

test('a reader changes nothing', async () => {
  const reader = server.as('read');
  for (const path of ['events', 'uploads', 'closes', 'acknowledgements', '/v1/tokens']) {
    expect((await reader.call('POST', path, [event('day.closed', DAY)])).status).toBe(403);
  }
});

test("a writer cannot slip another bank's event into a request", async () => {
  const writer = server.as('write', { banks: [BANK] });
  const { body } = await writer.call('POST', 'events', [event('day.closed', DAY, {}, 'beta')]);
  expect(body).toMatchObject({ status: 422, faults: [{ field: 'bank' }] });
  expect(await server.as('read').get('../beta/snapshots')).toEqual([]);
});

test('an admin of one bank manages only tokens of that bank', async () => {
  const admin = server.as('admin', { banks: ['gamma'] });
  for (const banks of [undefined, ['gamma', BANK]]) {
    expect((await admin.call('POST', '/v1/tokens', { role: 'read', banks })).status).toBe(403);
  }
  const made = await admin.post('/v1/tokens', { role: 'read', banks: ['gamma'] });
  expect(await admin.get('/v1/tokens')).toHaveLength(2);
  const [foreign] = await server.as('admin').get('/v1/tokens');
  expect((await admin.call('DELETE', `/v1/tokens/${foreign.id}`)).status).toBe(404);

  const holder = server.anonymous.with({ authorization: `Bearer ${made.token}` });
  expect((await holder.get('/v1/me')).role).toBe('read');
  expect((await admin.call('DELETE', `/v1/tokens/${made.id}`)).status).toBe(204);
  expect((await holder.call('GET', '/v1/me')).status).toBe(401);
});

test("a company's token has its role and banks, and the journal records its bearer", async () => {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  provider.answer = JSON.stringify({ keys: [await exportJWK(publicKey)] });
  const claims = {
    iss: provider.url,
    aud: 'veghe',
    sub: 'u7',
    roles: ['veghe.write'],
    veghe_banks: [BANK],
  };
  const token = await new SignJWT(claims)
    .setProtectedHeader({ alg: 'ES256' })
    .setExpirationTime('1h')
    .sign(privateKey);
  const employee = server.anonymous.with({ authorization: `Bearer ${token}` });

  provider.mood = 'fail';
  expect((await employee.call('GET', 'status')).status).toBe(503);
  provider.mood = 'accept';
  await employee.post('closes', { date: DAY });
  expect((await employee.get('entries')).at(-1).actor).toBe('oidc:u7 (u7)');
  expect((await employee.call('GET', '../beta/status')).status).toBe(403);
});

describe('a session', () => {
  const browserWith = (headers: Headers) =>
    server.anonymous.with({ cookie: headers.getSetCookie()[0].split(';')[0] });
  const signIn = async () =>
    browserWith((await server.as('write').call('POST', '/v1/session')).headers);

  test('is a cookie that scripts and other sites do not get', async () => {
    const behindTls = server.as('read').with({ 'x-forwarded-proto': 'https' });
    const { headers } = await behindTls.call('POST', '/v1/session');
    expect(headers.getSetCookie()[0].split('; ').slice(1).sort()).toEqual([
      'HttpOnly',
      'Path=/v1',
      'SameSite=Strict',
      'Secure',
    ]);
  });

  test.each([
    [{ 'sec-fetch-site': 'same-origin' }, 200],
    [{ 'sec-fetch-site': 'same-site' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ origin: 'http://other.example' }, 403],
    [{ origin: 'null' }, 403],
    [{}, 403],
  ])('that writes with %j gets %i', async (headers, status) => {
    const browser = (await signIn()).with(headers);
    expect((await browser.call('POST', 'closes', { date: DAY })).status).toBe(status);
  });

  test('ends on the server when it signs out', async () => {
    const browser = (await signIn()).with({ origin: server.url });
    expect((await browser.call('DELETE', '/v1/session')).status).toBe(204);
    expect((await browser.call('GET', '/v1/me')).status).toBe(401);
  });

  test('begins with a link, once', async () => {
    const link = signInLink(server, { name: 'Guest', role: 'write', banks: [BANK] });
    const first = await server.anonymous.call('GET', link);
    expect(first.headers.get('location')).toBe('/');
    const me = await browserWith(first.headers).get('/v1/me');
    expect(me).toMatchObject({ name: 'Guest', banks: [{ bank: BANK, name: 'Banca Alpha' }] });

    const { headers } = await server.anonymous.call('GET', link);
    expect([headers.get('location'), headers.getSetCookie()]).toEqual(['/?link=expired', []]);
  });
});

test.each(['/health', '/', '/v1/me', '/v1/nothing'])(
  '%s has the security headers',
  async (path) => {
    const { headers } = await server.anonymous.call('GET', path);
    expect(headers.get('content-security-policy')).toMatch(
      /^default-src 'none';script-src 'self';/,
    );
    expect(headers.get('content-security-policy')).not.toContain('unsafe');
    expect(headers.get('x-content-type-options')).toBe('nosniff');
  },
);

test('the server listens on loopback unless it is told otherwise', () => {
  expect(new URL(server.url).hostname).toBe('127.0.0.1');
});
