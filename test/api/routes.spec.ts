import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as contract from '@veghe/api-contract';
import { Journal } from '@veghe/journal';
import { scratchFolders } from '@veghe/testing';
import { type z } from 'zod';
import { Holdings } from '../../apps/server/src/engine';
import {
  assets,
  BANK,
  type Client,
  event,
  holding,
  opening,
  serve,
  type TestServer,
} from './support';

const [MONDAY, TUESDAY, WEDNESDAY, THURSDAY] = [1, 2, 3, 4].map((day) => `2026-06-0${day}`);

const scratch = scratchFolders();
let server: TestServer;
let ana: Client;

// Against assets of 1,000 million, the book is 4% on Monday, 7% from Tuesday on, and so in breach.
// A correction then makes Monday's assets 800 million, and its share 5%.
beforeAll(async () => {
  server = await serve(scratch());
  ana = server.as('write', { name: 'Ana' });
  await ana.post('events', [...opening(MONDAY), holding(MONDAY, 40), holding(TUESDAY, 70)]);
  await ana.post('closes', { date: WEDNESDAY });
  await ana.post('events', [assets(MONDAY, '800000000'), assets(TUESDAY, '1000000000')]);
  await server.as('write', { name: 'Ion' }).post('closes', { date: WEDNESDAY });
});
afterAll(() => server.close());

const nextLink = (headers: Headers) => /^<(.+)>; rel="next"$/.exec(headers.get('link') ?? '')?.[1];

async function pagesOf(path: string | undefined) {
  const pages = [];
  while (path !== undefined) {
    const { body, headers } = await ana.call('GET', path);
    pages.push(body);
    path = nextLink(headers);
  }
  return pages;
}

test.each<[string, z.ZodType]>([
  ['/v1/me', contract.meSchema],
  ['status', contract.statusSchema],
  [`snapshots/${MONDAY}`, contract.snapshotSchema],
  [`snapshots/${MONDAY}/revisions`, contract.revisionSchema.array().nonempty()],
  ['history?figure=tradingBook.*', contract.historyPointSchema.array().nonempty()],
  ['alerts?all=true', contract.alertSchema.array().nonempty()],
  ['feeds', contract.feedSchema.array().nonempty()],
  ['entries', contract.entrySchema.array().nonempty()],
  ['breach-notice', contract.breachNoticeSchema],
])('%s holds what its schema says, and nothing else', async (path, schema) => {
  const body = await ana.get(path);
  expect(schema.parse(body)).toEqual(body);
});

test('every reference in the OpenAPI document resolves', async () => {
  const { text, body } = await server.anonymous.call('GET', '/openapi.json');
  const references = [...text.matchAll(/"\$ref":"(.+?)"/g)].map(([, target]) => target);
  const known = Object.keys(body.components.schemas).map((name) => `#/components/schemas/${name}`);
  expect(references).toContain('#/components/schemas/Status');
  expect(references.filter((target) => !known.includes(target))).toEqual([]);
});

describe('reading', () => {
  test('status is of the running day, or of the day that is named', async () => {
    expect(await ana.get('status')).toMatchObject({ date: WEDNESDAY, revision: 0 });
    const { figures } = await ana.get(`status?date=${THURSDAY}`);
    expect(figures['tradingBook.share']).toBe('0.070000');
  });

  test('a restated day keeps its first revision, and says who changed what', async () => {
    const { figures } = await ana.get(`snapshots/${MONDAY}?revision=1`);
    expect(figures['tradingBook.share']).toBe('0.040000');
    const [first, second] = await ana.get(`snapshots/${MONDAY}/revisions`);
    expect(first).toMatchObject({ closedBy: expect.stringContaining('(Ana)'), changes: [] });
    expect(second.closedBy).toContain('(Ion)');
    const change = { key: 'tradingBook.share', before: '0.040000', after: '0.050000' };
    expect(second.changes).toContainEqual(expect.objectContaining(change));
  });

  test('history gives the named figures of the latest revisions, page by page', async () => {
    const query = `figure=tradingBook.share&figure=tradingBook.size&from=2020-01-01&limit=2`;
    const pages = await pagesOf(`history?${query}`);
    expect(pages.map((page) => page.map(({ date }) => date))).toEqual([
      [MONDAY, TUESDAY],
      [WEDNESDAY],
    ]);
    const figures = { 'tradingBook.share': '0.050000', 'tradingBook.size': '40000000.00' };
    expect(pages[0][0]).toEqual({ date: MONDAY, revision: 2, figures });
  });

  test('with no range, a page is of the last closed days', async () => {
    expect(await ana.get('snapshots?limit=2')).toMatchObject([
      { date: TUESDAY },
      { date: WEDNESDAY },
    ]);
  });

  test.each(['alerts?all=true', 'entries?after=0'])(
    'the pages of %s add up to the whole',
    async (path) => {
      const pages = await pagesOf(`${path}&limit=1`);
      expect(pages.length).toBeGreaterThan(1);
      expect(pages.flat()).toEqual(await ana.get(path));
    },
  );

  test("the notice of a breach has that day's figures in Romanian form", async () => {
    const { date, text } = await ana.get('breach-notice');
    expect(date).toBe(TUESDAY);
    expect(text).toContain('De la: Banca Alpha');
    expect(text).toContain('la data de 02.06.2026');
    // During Tuesday the book is measured against Monday's assets: 70 ÷ 800.
    expect(text).toContain('ponderea maximă în cursul zilei: 8,7500 %');
    expect(text).toContain('la sfârșitul zilei: 70.000.000,00 lei');
  });

  test.each([
    ['snapshots/2026-02-30', 400, 'is not a day'],
    ['status?day=2026-06-01', 400, 'unknown field'],
    ['history', 400, 'is missing'],
    ['alerts?limit=1001', 400, 'from 1 to 1000'],
    [`snapshots?from=${TUESDAY}&to=${MONDAY}`, 400, 'is after'],
    ['snapshots/2026-07-01', 404, `The closed days are ${MONDAY} to ${WEDNESDAY}`],
    [`snapshots/${MONDAY}?revision=3`, 404, 'only 2 revisions'],
    ['status?date=2020-01-01', 404, "before the bank's first day"],
    [`breach-notice?date=${MONDAY}`, 404, 'no breach'],
    ['../nobody/status', 404, 'has no events'],
    ['%zz', 400, 'not a valid url'],
    ['nothing', 404, 'no such route'],
  ])('%s is a problem with status %i', async (path, status, cause) => {
    const { headers, body, text } = await ana.call('GET', path);
    expect(headers.get('content-type')).toContain('application/problem+json');
    expect(body.status).toBe(status);
    expect(text).toContain(cause);
  });
});

describe('writing', () => {
  const line = (id: string, amount: string) =>
    `{"id":"${id}","type":"balance.reported","bank":"new","date":"${MONDAY}","data":{"account":"1","currency":"MDL","amount":${amount}}}`;

  test('a JSON number is taken digit for digit, and a repeat is skipped', async () => {
    const exact = line('exact', '90071992547409.93');
    const json = ana.with({ 'content-type': 'application/json' });
    expect(await json.post('../new/events', `[${exact}]`)).toMatchObject({ appended: 1 });
    expect(await ana.post('../new/events', `${exact}\n`)).toMatchObject({ duplicates: 1 });
    const [{ event: stored, actor }] = await ana.get('../new/entries');
    expect([stored.data.amount, actor]).toEqual([
      '90071992547409.93',
      expect.stringContaining('(Ana)'),
    ]);
  });

  test('one bad line refuses the request, and is named', async () => {
    const before = await ana.get('../new/entries');
    const { body } = await ana.call(
      'POST',
      '../new/events',
      `${line('a', '1')}\n${line('b', '"x"')}`,
    );
    expect(body).toMatchObject({ status: 422, faults: [{ line: 2, field: 'data.amount' }] });
    expect(await ana.get('../new/entries')).toEqual(before);
  });

  test("an upload reads a table through the folder's saved mapping", async () => {
    mkdirSync(join(server.data, 'mappings'));
    const mapping = { type: 'balance.reported', columns: { Nr: 'account', Rest: 'amount' } };
    writeFileSync(join(server.data, 'mappings/core.json'), JSON.stringify(mapping));
    const path = `../new/uploads?name=sold.csv&date=${MONDAY}&mapping=core`;
    const table = 'Nr;currency;Rest\n1001;MDL;1 250,50\n';
    expect(await ana.post(path, table)).toMatchObject({ appended: 1 });
    expect((await ana.get('../new/entries')).at(-1).event.data.amount).toMatch(/^1250\.50?$/);
    const { body } = await ana.call('POST', path, `${table}1002;MDL;mult\n`);
    expect(body.faults).toMatchObject([{ file: 'sold.csv', line: 3 }]);
    expect((await ana.call('POST', '../new/uploads?mapping=../access', table)).status).toBe(400);
  });

  test("an alert is acknowledged in the caller's name only", async () => {
    const alerts = await ana.get('alerts');
    const { id, kind, subject } = alerts.find((alert) => alert.kind === 'trading-book.breach');
    const forged = event('alert.acknowledged', THURSDAY, { kind, subject, by: 'Ion' });
    expect((await ana.call('POST', 'events', [forged])).body.faults).toMatchObject([
      { field: 'data.by' },
    ]);
    expect((await ana.call('POST', 'acknowledgements', { alert: id, by: 'Ion' })).status).toBe(400);
    const { acknowledged } = await ana.post('acknowledgements', { alert: id, note: 'Selling' });
    expect(acknowledged).toMatchObject({ by: 'Ana', note: 'Selling' });
  });

  test('health and reads answer while a close has not ended', async () => {
    // The engine's thread blocks on this lock as it would on a long calculation.
    const other = Journal.open(server.data);
    other.begin();
    let hasClosed = false;
    const closing = ana.post('closes', { date: THURSDAY }).finally(() => (hasClosed = true));
    try {
      for (const path of [
        '/health',
        'alerts',
        'history?figure=*',
        `snapshots/${MONDAY}`,
        'status',
      ]) {
        await ana.get(path);
      }
      await ana.post('/v1/session', undefined);
      expect(hasClosed).toBe(false);
    } finally {
      other.rollback();
      other.close();
    }
    expect((await closing).closed).toEqual([THURSDAY]);
  });
});

test("a node that is behind gives the cluster's figures or 503, and never its own", async () => {
  const holdings = server.app.get(Holdings);
  const shared = {
    status: async () => ({ bank: BANK, revision: -1 }),
    snapshot: async () => undefined,
    banks: async () => ['elsewhere'],
  };
  Object.assign(holdings, { shared, isCurrent: () => false });
  try {
    expect((await ana.get('status')).revision).toBe(-1);
    expect((await ana.get('/v1/me')).banks).toContainEqual({ bank: 'elsewhere' });
    for (const path of [`snapshots/${MONDAY}`, 'history?figure=*', 'stream']) {
      const { status, headers } = await ana.call('GET', path);
      expect([status, headers.get('retry-after')]).toEqual([503, '5']);
    }
  } finally {
    Object.assign(holdings, { shared: undefined, isCurrent: () => true });
  }
});

test('a multipart form is refused, with the way to send a file', async () => {
  const form = ana.with({ 'content-type': 'multipart/form-data; boundary=x' });
  expect(await form.call('POST', 'uploads?name=a.csv', '--x--')).toMatchObject({
    status: 415,
    body: { detail: expect.stringContaining('--data-binary') },
  });
});
