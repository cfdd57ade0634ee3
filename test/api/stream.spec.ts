import { join } from 'node:path';
import { AccessStore } from '@veghe/access';
import { scratchFolders, veghe, writeJsonLines } from '@veghe/testing';
import {
  BANK,
  type Client,
  event,
  eventsOf,
  holding,
  limit,
  opening,
  serve,
  type TestServer,
} from './support';

const DAY = '2026-06-01';

const scratch = scratchFolders();
let server: TestServer;
let writer: Client;

beforeAll(async () => {
  server = await serve(scratch());
  writer = server.as('write');
});
afterAll(() => server.close());

async function listen(client = writer) {
  const events = eventsOf(await client.fetch('GET', 'stream'));
  /** The next event of this name whose data holds this text. */
  const next = async (name: string, text = '') => {
    for (let each = await events.next(); !each.done; each = await events.next()) {
      const { event, id, data } = each.value;
      if (event === name && data.includes(text)) return { id, ...JSON.parse(data) };
    }
    return undefined;
  };
  return { next, close: () => events.return(undefined) };
}

test("a stream opened before the bank's first event gets its figures, breach and snapshot", async () => {
  const stream = await listen();
  await writer.post('../beta/events', [...opening(DAY, 'beta'), holding(DAY, 90, 'beta')]);
  await writer.post('events', opening(DAY));
  expect(await stream.next('status')).toMatchObject({ bank: BANK, date: DAY });
  await writer.post('events', [holding(DAY, 70), event('day.closed', DAY)]);
  expect(await stream.next('snapshot')).toMatchObject({ date: DAY, revision: 1 });
  const breach = await stream.next('alert', 'trading-book.breach');
  expect(breach).toMatchObject({ change: 'opened', alert: { bank: BANK } });
  expect(await stream.next('status', '"tradingBook.share":"0.070000"')).toBeDefined();
  await stream.close();
});

test('it resumes after Last-Event-ID, with nothing lost or repeated', async () => {
  const first = await listen();
  await writer.post('events', [limit(DAY, 'seen', '1')]);
  const { id } = await first.next('alert', 'seen');
  await first.close();
  for (const name of ['missed 1', 'missed 2']) await writer.post('events', [limit(DAY, name, '1')]);

  const second = await listen(writer.with({ 'last-event-id': id }));
  const missed = [await second.next('alert'), await second.next('alert')];
  expect(missed.map(({ alert }) => alert.subject)).toEqual(['missed 1', 'missed 2']);
  await second.close();
});

test.each(['1-00000000', '999999-00000000', 'nonsense'])(
  'the unknown id %s gets a reset',
  async (id) => {
    const stream = await listen(writer.with({ 'last-event-id': id }));
    expect(await stream.next('reset')).toBeDefined();
    await stream.close();
  },
);

test('it shows what the command ingests into the same folder', async () => {
  const stream = await listen();
  const file = writeJsonLines(join(scratch(), 'late.jsonl'), [limit(DAY, 'by command', '1')]);
  expect(veghe(['ingest', '--data', server.data, file]).status).toBe(0);
  expect((await stream.next('alert')).alert.subject).toBe('by command');
  await stream.close();
});

test('it ends with its token, before the next alert', async () => {
  const stream = await listen(server.as('read', { name: 'leaver' }));
  const { tokens } = server.app.get(AccessStore);
  tokens.revoke(tokens.list().find(({ name }) => name === 'leaver')?.id ?? '');
  await writer.post('events', [limit(DAY, 'secret', '1')]);
  expect(await stream.next('alert')).toBeUndefined();
});
