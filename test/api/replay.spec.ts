import {
  BANK as TEST_BANK,
  bondTrade,
  closing,
  loro,
  scratchFolders,
  smallBank,
  withIds,
} from '@veghe/testing';
import { ingest, serve } from './support';

const scratch = scratchFolders();
const at = (path) => `/v1/banks/${TEST_BANK}/${path}`;
let server;
let reader;

beforeAll(async () => {
  const data = scratch();
  await ingest(
    data,
    withIds([
      ...smallBank(),
      closing('2026-04-15'),
      loro('2026-04-15', '149000000'),
      closing('2026-04-15'),
    ]),
  );
  server = await serve(data);
  reader = server.as('read');
});

afterAll(() => server.close());

test('explains a revision, and gives it as known then', async () => {
  const explained = await reader.get(
    at('explain?key=reserves.MDL.held&date=2026-04-15&revision=1'),
  );
  expect(explained).toMatchObject({ value: '180000000.00', revision: 1, known: 15 });
  expect(await reader.get(at('snapshots/2026-04-15?asOf=16'))).toMatchObject({ revision: 1 });
  expect((await reader.get(at('status?asOf=15'))).figures['reserves.MDL.held']).toBe(
    '180000000.00',
  );
});

test('compares two revisions', async () => {
  const { changes } = await reader.get(at('diff?from=2026-04-15&fromRevision=1&to=2026-04-15'));
  // 31 million less on one day of 31.
  expect(changes.find(({ key }) => key === 'reserves.MDL.deficit')).toMatchObject({
    change: '1000000.00',
    causes: { balances: '1000000.00' },
  });
});

test('tries events and ratios, and leaves the running figures and the journal alone', async () => {
  const before = await reader.get(at('status?date=2026-04-16'));

  const supposed = await reader.post(at('what-if'), {
    events: withIds([bondTrade('2026-04-16', 't', '70000000')], 'w'),
  });
  const tested = await reader.post(at('backtest'), {
    from: '2026-03-16',
    to: '2026-04-15',
    set: { reserveRatioMdl: '0.17' },
  });
  const room = await reader.get(at('headroom?what=bond&critical=true&date=2026-04-16'));

  expect(supposed.raised).toContainEqual(expect.objectContaining({ kind: 'trading-book.breach' }));
  expect(
    [tested.actual, tested.tested].map(({ daysInBreach }) => daysInBreach['reserve.deficit']),
  ).toEqual([1, 0]);
  // 6% of 969 million.
  expect(room.quantity).toBe('58140000');
  expect(await reader.get(at('status?date=2026-04-16'))).toEqual(before);
});

test('refuses an unknown setting with the nearest', async () => {
  const answer = await reader.call('POST', at('backtest'), {
    from: '2026-03-16',
    to: '2026-03-17',
    set: { baseRat: '0.1' },
  });
  expect(answer).toMatchObject({
    status: 422,
    body: { detail: expect.stringContaining('Did you mean "baseRate"') },
  });
});
