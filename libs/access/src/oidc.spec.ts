import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo } from 'node:net';
import { exportJWK, generateKeyPair, type KeyLike, SignJWT, UnsecuredJWT } from 'jose';
import { OidcVerifier, ProviderUnavailable } from '.';

let issuer: string;
let privateKey: KeyLike;
let jwks: object;
let isDown = false;

const provider = createServer(({ url }, response) => {
  response.statusCode = isDown ? 503 : 200;
  const discovery = { issuer, jwks_uri: `${issuer}/keys` };
  response.end(isDown ? '' : JSON.stringify(url === '/keys' ? jwks : discovery));
});

beforeAll(async () => {
  const pair = await generateKeyPair('ES256');
  privateKey = pair.privateKey;
  jwks = { keys: [await exportJWK(pair.publicKey)] };
  await once(provider.listen(0, '127.0.0.1'), 'listening');
  issuer = `http://127.0.0.1:${(provider.address() as AddressInfo).port}`;
});
afterAll(() => {
  provider.close();
  provider.closeAllConnections();
});

const verifier = (settings = {}) =>
  new OidcVerifier({
    issuer,
    audience: 'veghe',
    rolesClaim: 'roles',
    rolePrefix: 'veghe.',
    banksClaim: 'banks',
    ...settings,
  });

const claims = (changed = {}) => ({
  iss: issuer,
  aud: 'veghe',
  sub: 'u1',
  exp: Date.UTC(2099, 0) / 1000,
  preferred_username: 'ana',
  roles: ['veghe.read', 'veghe.write', 'admin'],
  banks: ['a'],
  ...changed,
});

const signed = (changed = {}, key = privateKey) =>
  new SignJWT(claims(changed)).setProtectedHeader({ alg: 'ES256' }).sign(key);

test("a token gives its highest role, and another application's admin is none", async () => {
  expect(await verifier().callerOf(await signed())).toEqual({
    name: 'ana',
    actor: 'oidc:u1 (ana)',
    role: 'write',
    banks: ['a'],
    expiresAt: '2099-01-01T00:00:00.000Z',
  });
});

test('no claim of banks gives no bank, and a star gives all', async () => {
  expect((await verifier().callerOf(await signed({ banks: undefined })))?.banks).toEqual([]);
  expect(await verifier().callerOf(await signed({ banks: '*' }))).toMatchObject({
    banks: undefined,
  });
});

test('roles may lie in a nested claim', async () => {
  const token = await signed({ realm_access: { roles: ['veghe.admin'] } });
  const caller = await verifier({ rolesClaim: 'realm_access.roles' }).callerOf(token);
  expect(caller?.role).toBe('admin');
});

test.each([
  ['has expired', () => signed({ exp: 1 })],
  ['never expires', () => signed({ exp: undefined })],
  ['is for another audience', () => signed({ aud: 'payroll' })],
  ['is from another issuer', () => signed({ iss: `${issuer}/other` })],
  ['has no role', () => signed({ roles: [] })],
  ['has another key', async () => signed({}, (await generateKeyPair('ES256')).privateKey)],
  ['is unsigned', async () => new UnsecuredJWT(claims()).encode()],
  ['is no token', async () => 'a.b.c'],
])('a token that %s is refused', async (_, token) => {
  expect(await verifier().callerOf(await token())).toBeUndefined();
});

test('an outage of the provider is told apart from a bad token, and passes', async () => {
  const [same, token] = [verifier(), await signed()];
  isDown = true;
  await expect(same.callerOf(token)).rejects.toThrow(ProviderUnavailable);
  isDown = false;
  expect(await same.callerOf(token)).toBeDefined();
});
