import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { type AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { fetchRates } from '@veghe/importers';
import { jsonLinesOf, scratchFolders, VEGHE, veghe } from '@veghe/testing';
import { parseDay } from '@veghe/values';
import { METALS, rateXml } from './reading';

type Reply = (response: ServerResponse) => void;

const scratch = scratchFolders();
let site = '';
let requests: string[] = [];
/** Replies for the next requests. After them the server behaves. */
let mishaps: Reply[] = [];

const server = createServer(({ url = '' }, response) => {
  requests.push(url);
  const date = url.slice(-10);
  const mishap = mishaps.shift();
  if (mishap) mishap(response);
  else if (url.includes('exchange'))
    response.end(rateXml(date, [['USD', '1', `17.${date.slice(0, 2)}`]]));
  else response.end(rateXml(date, date.startsWith('07') ? [] : [['XAU', '1', '2500']], METALS));
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site = `http://127.0.0.1:${(server.address() as AddressInfo).port}/en`;
});
beforeEach(() => {
  requests = [];
  mishaps = [];
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const day = parseDay('2026-03-06');
const fetchDay = (options = {}) =>
  fetchRates({
    site,
    from: day,
    to: day,
    withMetals: false,
    timeoutMilliseconds: 20_000,
    attempts: 3,
    ...options,
  });
const status =
  (code: number): Reply =>
  (response) =>
    response.writeHead(code).end();

describe('veghe rates fetch', () => {
  it('appends the rates and metals of each day, once', async () => {
    const data = scratch();
    const args = [
      'rates',
      'fetch',
      '--url',
      site,
      '--data',
      data,
      '--bank',
      'b',
      '--from',
      day,
      '--to',
      '2026-03-07',
    ];
    const run = () => promisify(execFile)(process.execPath, [VEGHE, ...args]);
    expect((await run()).stderr).toContain('No prices of metals for 1 day, the first 2026-03-07');
    expect(requests.slice(0, 2)).toEqual([
      '/en/official_exchange_rates?get_xml=1&date=06.03.2026',
      '/en/official_metal_rates?get_xml=1&date=06.03.2026',
    ]);
    await run();
    expect(jsonLinesOf(veghe(['export', '--data', data]).stdout)).toMatchObject([
      { date: day, data: { currency: 'USD', rate: '17.06' } },
      { date: day, data: { currency: 'XAU', rate: '2500' } },
      { date: '2026-03-07', data: { currency: 'USD', rate: '17.07' } },
    ]);
  });

  it('tries again after a busy server and a broken connection', async () => {
    mishaps = [status(503), (response) => response.destroy()];
    expect((await fetchDay()).sources).toHaveLength(1);
    expect(requests).toHaveLength(3);
  });

  it('gives up on a reply that never ends', async () => {
    mishaps = [() => undefined, (response) => response.write('<')];
    await expect(fetchDay({ timeoutMilliseconds: 100, attempts: 2 })).rejects.toThrow(
      'in 2 attempts: no whole reply within 0.1 s',
    );
  });

  it.each<[string, Reply]>([
    ['in 1 attempt: the server answered 403', status(403)],
    ['has no rates for 2026-03-06', status(404)],
    [
      'has no rates for 2026-03-06',
      (response) => response.end(rateXml('05.03.2026', [['USD', '1', '17']])),
    ],
    ['larger than 1 MiB', (response) => response.end(Buffer.alloc(2 << 20))],
  ])('is refused: %s', async (cause, reply) => {
    mishaps = [reply];
    await expect(fetchDay()).rejects.toThrow(cause);
  });

  it('asks nothing for a range that is backwards or too long', async () => {
    await expect(fetchDay({ to: '2026-03-05' })).rejects.toThrow('is before');
    await expect(fetchDay({ to: '2206-03-06' })).rejects.toThrow('At most');
    expect(requests).toEqual([]);
  });
});
