import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolders } from '@veghe/testing';
import Database from 'better-sqlite3';
import { ACCESS_FILE, AccessStore, callerFor } from '.';

const scratch = scratchFolders();

let folder: string;
let now: Date;
let access: AccessStore;

beforeEach(() => {
  folder = scratch();
  now = new Date('2026-06-01T08:00:00Z');
  access = new AccessStore(folder, () => now);
});
afterEach(() => access.close());

const create = (request = {}) => access.tokens.create({ role: 'write', ...request }, 'test');

test('a token gives its role, banks and name, and other text gives nothing', () => {
  const { id, token } = create({ name: 'Ana', banks: ['a'] });
  expect(access.tokens.callerOf(token)).toEqual({
    name: 'Ana',
    actor: `token:${id} (Ana)`,
    role: 'write',
    banks: ['a'],
    tokenId: id,
  });
  expect(access.tokens.callerOf(`${token}x`)).toBeUndefined();
  expect(access.tokens.callerOf(id)).toBeUndefined();
});

test('no secret reaches the disk, and only the owner reads the file', () => {
  const created = create();
  const caller = callerFor(created);
  const secrets = [
    created.token,
    access.sessions.start(caller),
    access.sessions.createLink(caller),
  ];
  const stored = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'latin1'))
    .join();
  expect(stored).toContain(created.id);
  for (const secret of secrets) expect(stored).not.toContain(secret);
  expect(statSync(join(folder, ACCESS_FILE)).mode & 0o777).toBe(0o600);
});

test('a token and its session end when it expires', () => {
  const created = create({ expiresAt: '2026-06-01T09:00:00Z' });
  const session = access.sessions.start(callerFor(created));
  now = new Date('2026-06-01T08:59:59Z');
  expect(access.sessions.callerOf(session)).toBeDefined();
  now = new Date('2026-06-01T09:00:00Z');
  expect(access.tokens.callerOf(created.token)).toBeUndefined();
  expect(access.sessions.callerOf(session)).toBeUndefined();
  expect(() => create({ expiresAt: '2026-06-01T09:00:00Z' })).toThrow('has passed');
});

test('revoking a token ends its sessions and links, and keeps the first time of revocation', () => {
  const created = create();
  const session = access.sessions.start(callerFor(created));
  const link = access.sessions.createLink(callerFor(created));
  access.tokens.revoke(created.id);
  now = new Date('2026-06-01T08:01:00Z');
  expect(access.tokens.revoke(created.id)?.revokedAt).toBe('2026-06-01T08:00:00.000Z');
  expect(access.tokens.callerOf(created.token)).toBeUndefined();
  expect(access.sessions.callerOf(session)).toBeUndefined();
  expect(access.sessions.redeemLink(link)).toBeUndefined();
});

test('a session lasts twelve hours', () => {
  const session = access.sessions.start(callerFor(create()));
  now = new Date('2026-06-01T19:59:59Z');
  expect(access.sessions.callerOf(session)).toBeDefined();
  now = new Date('2026-06-01T20:00:00Z');
  expect(access.sessions.callerOf(session)).toBeUndefined();
});

test('a link works once, for fifteen minutes, and is no session', () => {
  const caller = callerFor(create());
  const [used, late] = [access.sessions.createLink(caller), access.sessions.createLink(caller)];
  expect(access.sessions.callerOf(used)).toBeUndefined();
  expect(access.sessions.redeemLink(used)).toEqual(caller);
  expect(access.sessions.redeemLink(used)).toBeUndefined();
  now = new Date('2026-06-01T08:15:00Z');
  expect(access.sessions.redeemLink(late)).toBeUndefined();
});

test('a file of a later format is refused', () => {
  const database = new Database(join(folder, ACCESS_FILE));
  database.pragma('user_version = 2');
  database.close();
  expect(() => new AccessStore(folder)).toThrow('Upgrade Veghe');
});
