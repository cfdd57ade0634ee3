import { type ChildProcess, execFile } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { jsonLinesOf, scratchFolders, VEGHE, veghe } from '@veghe/testing';
import { businessDayAt } from '@veghe/values';
import {
  assets,
  HttpReceiver,
  ingest,
  limit,
  MailReceiver,
  opening,
  serveCommand,
  setChannels,
  tokenClient,
  until,
  webhook,
} from './support';

const TODAY = businessDayAt(new Date());
const DAY_MILLISECONDS = 86_400_000;

const scratch = scratchFolders();
let http: HttpReceiver;
let mail: MailReceiver;
let running: ChildProcess | undefined;

beforeEach(async () => {
  [http, mail] = await Promise.all([new HttpReceiver().start(), new MailReceiver().start()]);
});
afterEach(async () => {
  running?.kill('SIGKILL');
  http.stop();
  await mail.stop();
});

async function start(data: string): Promise<string> {
  const { child, url } = await serveCommand(data);
  running = child;
  return url;
}

/** Does not block, as the receivers run in this process. */
function run(args: string[]): Promise<{ status: unknown; stdout: string }> {
  return new Promise((resolve) => {
    execFile(process.execPath, [VEGHE, ...args], (error, stdout) =>
      resolve({ status: error?.code ?? 0, stdout }),
    );
  });
}

test('token create prints the secret alone; list and revoke never show it', () => {
  const data = scratch();
  expect(veghe(['token', 'revoke', 'abc', '--data', data]).status).toBe(1);
  expect(veghe(['token', 'create', '--role', 'root', '--data', data]).status).toBe(2);
  expect(readdirSync(data)).toEqual([]);

  const { stdout } = veghe([
    'token',
    'create',
    '--role',
    'read',
    '--bank',
    'a,b',
    '--expires',
    '2h',
    '--data',
    data,
  ]);
  expect(stdout).toMatch(/^veghe_[\w-]{43}\n$/);
  const listed = veghe(['token', 'list', '--json', '--data', data]).stdout;
  const token = JSON.parse(listed);
  expect(token).toMatchObject({ role: 'read', banks: ['a', 'b'] });
  expect((Date.parse(token.expiresAt) - Date.parse(token.createdAt)) / 3_600_000).toBeCloseTo(2, 1);
  expect(listed).not.toContain(stdout.trim());
  expect(
    JSON.parse(veghe(['token', 'revoke', token.id, '--json', '--data', data]).stdout),
  ).toHaveProperty('revokedAt');
});

test('alerts test tries each channel, and fails if one does', async () => {
  const data = setChannels(scratch(), [webhook('hook', http.url), mail.channel()]);
  http.mood = 'fail';
  const { status, stdout } = await run(['alerts', 'test', '--data', data, '--json']);
  expect(status).toBe(1);
  expect(jsonLinesOf(stdout)).toMatchObject([
    { destination: 'hook', delivered: false, failure: 'the receiver answered with status 500' },
    { destination: 'mail/treasury@bank.example', delivered: true },
  ]);
  expect((await run(['alerts', 'test', '--data', data, '--channel', 'mail'])).status).toBe(0);
});

test('receivers that fail, then hang while the server is killed, get everything in order', async () => {
  const routing = { kinds: ['limit.breach'], timeoutSeconds: 2 };
  const data = setChannels(scratch(), [
    webhook('hook', http.url, routing),
    { ...mail.channel(), ...routing },
  ]);
  const client = tokenClient(data, await start(data), 'admin');

  http.mood = mail.mood = 'fail';
  await client.post('events', [...opening(TODAY), limit(TODAY, 'size', '1')]);
  await until(() => http.seen.length > 0 && mail.seen > 0);
  http.mood = mail.mood = 'hang';
  const [requests, mails] = [http.seen.length, mail.seen];
  await until(() => http.seen.length > requests && mail.seen > mails);
  await client.post('events', [limit(TODAY, 'size', '1', 'critical')]);
  running?.kill('SIGKILL');
  await once(running as ChildProcess, 'exit');

  await ingest(data, [limit(TODAY, 'size')]);
  http.mood = mail.mood = 'accept';
  const again = tokenClient(data, await start(data), 'admin');
  await until(
    async () =>
      (await again.get('deliveries')).filter(({ deliveredAt }) => deliveredAt).length === 6,
  );

  // A message may come twice, as a slow machine can make a good attempt time out.
  expect([...new Set(http.bodies().map(({ change }) => change))]).toEqual([
    'opened',
    'worsened',
    'cleared',
  ]);
  expect([...new Set(mail.accepted.map(({ text }) => text.split(' ')[0]))]).toEqual([
    'Opened',
    'Worsened',
    'Cleared',
  ]);
  expect(http.accepted[0].headers['webhook-id']).toBe(http.seen[0].headers['webhook-id']);
});

test("the clock's alerts open, are delivered, acknowledged and cleared, and enter no snapshot", async () => {
  const data = setChannels(scratch(), [
    webhook('hook', http.url, { kinds: ['feed.silent', 'day.unclosed'] }),
  ]);
  const then = new Date(Date.now() - 10 * DAY_MILLISECONDS);
  await ingest(data, opening(businessDayAt(then)), then);
  const client = tokenClient(data, await start(data), 'write');
  const told = () =>
    http.bodies().map(({ change, alert }) => `${change} ${alert.kind} ${alert.subject}`);
  const lateFeeds = async () =>
    (await client.get('feeds')).filter(({ late }) => late).map(({ feed }) => feed);

  await until(() => told().length === 3);
  expect(told().sort()).toEqual([
    'opened day.unclosed close',
    'opened feed.silent balances',
    'opened feed.silent trades',
  ]);
  expect(await lateFeeds()).toEqual(['balances', 'trades']);
  const unclosed = (await client.get('alerts')).find(({ kind }) => kind === 'day.unclosed');
  await client.post('acknowledgements', { alert: unclosed.id });
  expect((await run(['alerts', '--data', data])).stdout).toMatch(/day\.unclosed.*acknowledged by/);

  await client.post('events', [assets(TODAY, '1000000000')]);
  await client.post('closes', { date: TODAY });
  await until(() => told().length === 5);
  expect(told().slice(3).sort()).toEqual([
    'cleared day.unclosed close',
    'cleared feed.silent balances',
  ]);
  expect(await lateFeeds()).toEqual(['trades']);
  expect(JSON.stringify(await client.get('snapshots'))).not.toMatch(/feed\.silent|day\.unclosed/);
});
