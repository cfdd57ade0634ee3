import { scratchFolders } from '@veghe/testing';
import { signInLink, startServer } from '../../apps/server/src';
import { event, holding, opening, serve, type TestServer } from '../api/support';
import {
  browserTabs,
  button,
  expectText,
  figure,
  region,
  seriousViolations,
} from './support/browser';

const [MONDAY, TUESDAY] = ['2026-03-02', '2026-03-03'];
const HOSTILE = '<img src=x onerror=alert(1)>';

const folder = scratchFolders();
const open = browserTabs();
let server: TestServer;
let banks = 0;

beforeAll(async () => {
  server = await serve(folder(), { VEGHE_CLOSE_DUE: 'off' });
});
afterAll(() => server.close());

/** Assets of 1,000 million MDL. Monday closed with 30 million in the trading book, and Tuesday has 40. */
async function newBank(name = 'Banca Alpha', on = server) {
  const bank = `bank-${++banks}`;
  const client = on.as('write', { name: 'Ana', banks: [bank] });
  const send = (...events: object[]) => client.post(`/v1/banks/${bank}/events`, events);
  const happen = (type: string, date: string, data?: object) => send(event(type, date, data, bank));
  await send(...opening(MONDAY, bank, name), holding(MONDAY, 30, bank));
  await happen('day.closed', MONDAY);
  await send(holding(TUESDAY, 40, bank));
  return { bank, client, send, happen };
}

test('a treasurer signs in, sees a breach arrive, acknowledges it and opens a past day', async () => {
  const { bank, client, send } = await newBank();
  const page = await open(server.anonymous);
  await page.getByLabel('Access token').fill('not-a-token');
  await button(page, 'Sign in').click();
  await expectText(page.getByRole('alert'), 'unknown, expired or revoked');
  expect(await seriousViolations(page)).toEqual([]);

  await page
    .getByLabel('Access token')
    .fill(String(client.headers.authorization).replace('Bearer ', ''));
  await page.keyboard.press('Enter');
  const book = region(page, 'Trading book');
  await expectText(book, /4\.00%of assets, 2\.00\spp under 6%.*Within the limit/);
  await expectText(page.locator('.masthead'), 'Live');
  await expectText(page.locator('.day-state'), 'Running');

  // A reload, or a card drawn anew, would leave this element behind.
  const before = await figure(book, 'tradingBook.share').elementHandle();
  await send(holding(TUESDAY, 65, bank));
  const breach = page.getByRole('listitem').filter({ hasText: 'Trading book above its limit' });
  await expectText(breach, '6.50% of total assets');
  await expectText(book, /6\.50%.*Limit breached/);
  expect(await before?.textContent()).toBe('6.50%');
  expect(await seriousViolations(page)).toEqual([]);

  await button(breach, 'Draft notice to the NBM').click();
  await expectText(page.getByRole('dialog').locator('.letter'), '6,50');
  await page.keyboard.press('Escape');

  await button(breach, 'Acknowledge').click();
  await page.getByLabel('Note (optional)').fill('Selling today');
  await page.keyboard.press('Enter');
  await expectText(breach, /Acknowledged by Ana on .*: Selling today/);

  await page.getByLabel('Day shown').fill(MONDAY);
  await expectText(page.locator('.day-state'), /2 March 2026Closed, revision 1/);
  await expectText(book, /3\.00%.*Within the limit/);
  await page.reload();
  await expectText(book, '3.00%');

  await button(page, 'Sign out').click();
  await page.getByLabel('Access token').waitFor();
  expect((await page.request.get('/v1/me')).status()).toBe(401);
});

test('a link signs in once', async () => {
  const { bank } = await newBank();
  const link = signInLink(server, { name: 'Ana', role: 'read', banks: [bank] });
  await expectText((await open(server.anonymous, link)).locator('h1'), 'Overview');
  await expectText((await open(server.anonymous, link)).getByRole('status'), 'used already');
});

test('a figure that lacks an input is a gap with its cause, and is not judged', async () => {
  const { client, happen } = await newBank();
  await happen('balance.reported', TUESDAY, { account: '1032', currency: 'CHF', amount: '5' });
  const page = await open(client);
  const book = region(page, 'Trading book');
  await expectText(figure(book, 'tradingBook.share'), /^Not known$/);
  await expectText(book, /CHF.*Cannot be judged/);
  await figure(book, 'tradingBook.share').click();
  await expectText(page.getByRole('dialog'), /An input is missing.*CHF/);
});

test('a late feed is told in words, and one that never sent is not called on time', async () => {
  const page = await open((await newBank()).client);
  // A feed takes an hour at least to fall silent, so the server's answer is changed on its way.
  await page.route('**/feeds', async (route) => {
    const feeds: { feed: string }[] = await (await route.fetch()).json();
    await route.fulfill({
      json: feeds.map((each) => ({ ...each, late: each.feed === 'balances' })),
    });
  });
  await page.reload();
  await expectText(
    region(page, 'Feeds'),
    /1 late.*Exchange ratesNever sent.*BalancesLate.*TradesOn time/,
  );
  await page.unrouteAll({ behavior: 'wait' });
});

test('the keyboard opens an explanation, follows it to the events, and comes back', async () => {
  const page = await open((await newBank()).client, '/trading-book');
  await figure(page, 'tradingBook.share').press('Enter');
  const dialog = page.getByRole('dialog');
  await expectText(dialog, /4\.0000%.*109\/2018/);
  await button(dialog, 'Total assets').press('Enter');
  await expectText(dialog.locator('.headline'), '1,000,000,000.00 MDL');
  while ((await dialog.locator('.event').count()) === 0) {
    const part = dialog.locator('tbody button').first();
    const depth = await dialog.locator('.trail button').count();
    await part.press('Enter');
    await dialog.locator('.trail button').nth(depth).waitFor();
    await dialog.locator('.formula').waitFor();
  }
  await expectText(dialog.getByRole('listitem'), /balance\.reported.*amount1000000000/);
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.locator('[data-figure="tradingBook.share"]:focus').waitFor();
});

test('a correction is closed into a revision, and what was known before stays', async () => {
  const { bank, client, send } = await newBank();
  const page = await open(client, '/data');
  const { journal } = await client.get(`/v1/banks/${bank}/snapshots/${MONDAY}`);
  await send(holding(MONDAY, 20, bank));
  await expectText(page.getByRole('status'), 'The next close restates them');
  await button(page, 'Close…').click();
  await button(
    page.getByRole('dialog', { name: 'Close up to 3 Mar 2026?' }),
    'Close the days',
  ).click();
  await expectText(
    region(page, 'Close a day'),
    /Closed to 3 Mar 2026.*Days closed: 1\.Days restated: 1\./,
  );

  await page.goto(`/figures?date=${MONDAY}`);
  const share = figure(region(page, 'All figures'), 'tradingBook.share');
  await expectText(share, '2.00%');
  await page.getByRole('link', { name: 'Revision 1' }).click();
  await expectText(share, '3.00%');

  await page.getByLabel('Or an entry’s number').fill(String(journal.seq));
  await button(page, 'Show').click();
  await expectText(page.locator('.day-state'), `As known at entry ${journal.seq}`);
  await share.click();
  await expectText(page.getByRole('dialog'), '3.0000%');

  await page.goto(`/compare?date=${MONDAY}`);
  await page.getByLabel('From', { exact: true }).fill(MONDAY);
  await page.getByLabel('Earlier revision').fill('1');
  await button(page, 'Compare').click();
  await expectText(page.getByRole('row'), /3\.00%2\.00%−1\.0000\sppTrades/);
});

test('a bad file has its faults listed, and a good one is taken once', async () => {
  const page = await open((await newBank()).client, '/data');
  async function upload(...rows: string[]) {
    const buffer = Buffer.from(['date,account,currency,amount', ...rows].join('\n'));
    await page
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'balances.csv', mimeType: 'text/csv', buffer });
    await button(page, 'Upload').click();
  }
  await page.getByText('How to read it').click();
  await page.getByLabel('Event type').fill('balance.reported');
  const good = `${TUESDAY},1001,MDL,5`;
  await upload(good, `${TUESDAY},1002,MDL,many`, `${TUESDAY},1003,lei!,7`);
  const faults = page.getByRole('alert').locator('tbody tr');
  await expectText(faults.first(), /^3.*amount/);
  await expectText(faults.last(), /^4.*currency/);
  expect(await seriousViolations(page)).toEqual([]);

  await upload(good);
  await expectText(page.getByRole('status'), 'New events: 1. Known already: 0.');
  await upload(good);
  await expectText(page.getByRole('status'), 'New events: 0. Known already: 1.');
});

test('a what-if and the headroom write nothing', async () => {
  const { bank, client } = await newBank();
  const head = async () => (await client.get(`/v1/banks/${bank}/status`)).journal;
  const before = await head();
  const page = await open(client, '/what-if');
  await expectText(page.locator('.masthead'), 'Live');
  await page.getByLabel('Bond prices').fill('-5');
  await button(page, 'Try it').click();
  await expectText(page.getByRole('row'), /40,000,000\.00 MDL38,000,000\.00 MDL/);

  await page.getByLabel('Instrument', { exact: true }).fill('bond');
  await page.getByLabel('Quantity').fill('30000000');
  await page.getByLabel('Price', { exact: true }).fill('100');
  await button(page, 'Try it').click();
  await expectText(region(page, 'Alerts that arise'), 'Trading book above its limit');

  // Exactly 6% is no breach, and 40 of those 60 million are held.
  await page.getByLabel('Instrument or currency').fill('bond');
  await page.getByLabel('Go past warnings').check();
  await button(page, 'Find the headroom').click();
  await expectText(region(page, 'Headroom').locator('.headline'), /^20,000,000 /);
  expect(await seriousViolations(page)).toEqual([]);
  expect(await head()).toEqual(before);
});

test('hostile names stay text', async () => {
  const { client, happen } = await newBank(`${HOSTILE}\nBank`);
  await happen('counterparty.defined', TUESDAY, {
    counterparty: HOSTILE,
    kind: 'corporate',
    country: 'MD',
  });
  await happen('fx-rate.published', TUESDAY, { currency: 'EUR', rate: '20' });
  await happen('trade.booked', TUESDAY, {
    trade: HOSTILE,
    book: 'banking',
    kind: 'fx-forward',
    counterparty: HOSTILE,
    buyCurrency: 'EUR',
    buyAmount: '1000',
    sellCurrency: 'MDL',
    sellAmount: '20000',
    valueDate: '2026-09-01',
  });
  await happen('limit.set', TUESDAY, { limit: HOSTILE, figure: 'tradingBook.share', max: '0.01' });
  const page = await open(client, '/counterparties');
  await expectText(page.locator('.bank-name'), `${HOSTILE} Bank`);
  const row = region(page, 'Exposure by counterparty')
    .getByRole('row')
    .filter({ hasText: HOSTILE });
  await row.getByRole('button').first().click();
  await expectText(page.getByRole('dialog').locator('h3'), `Exposure to ${HOSTILE}`);
  expect(await page.locator('img[src="x"]').count()).toBe(0);
  await page.goto('/alerts');
  await expectText(page.locator('.alert-title'), HOSTILE);
  expect(await page.locator('img[src="x"]').count()).toBe(0);
});

test('Romanian has its own words and numbers, and the choice lasts', async () => {
  const { bank, client, send } = await newBank();
  await send(holding(TUESDAY, 65, bank));
  const page = await open(client);
  await button(page, 'Română').click();
  await expectText(
    page.getByRole('listitem'),
    /Portofoliu de tranzacționare peste limită.*BNM trebuie notificată.*6,50%/,
  );
  await page.goto('/figures');
  await expectText(figure(page, 'tradingBook.size'), '65.000.000,00 MDL');
  expect(await page.locator('html').getAttribute('lang')).toBe('ro');
});

test('a reader switches between their banks, and is offered no write', async () => {
  const [first, second] = [await newBank('First'), await newBank('Second')];
  await second.send(holding(TUESDAY, 65, second.bank));
  const page = await open(
    server.as('read', { banks: [first.bank, second.bank] }),
    `/?bank=${first.bank}`,
  );
  await expectText(region(page, 'Trading book'), '4.00%');
  await page.getByLabel('Bank', { exact: true }).selectOption({ label: 'Second' });
  await expectText(region(page, 'Open alerts'), 'above its limit');
  expect(await button(page, 'Acknowledge').count()).toBe(0);
  await page.getByRole('link', { name: 'Data and closing' }).click();
  await expectText(page.getByRole('status'), 'You may read');
});

test('the first file creates a bank', async () => {
  const page = await open(server.as('write', { banks: ['new'] }));
  const lines = opening(MONDAY, 'new', 'Banca Nouă').map((each) => JSON.stringify(each));
  await page.getByLabel('The bank’s id').fill('new');
  await page.getByLabel('File', { exact: true }).setInputFiles({
    name: 'new.jsonl',
    mimeType: 'text/plain',
    buffer: Buffer.from(lines.join('\n')),
  });
  await button(page, 'Upload').click();
  await expectText(page.locator('.bank-name'), 'Banca Nouă');
  await expectText(region(page, 'Feeds'), 'No day is closed');
});

test('it says when the server has gone, and catches up when it is back', async () => {
  const data = folder();
  const first = await serve(data);
  const { bank, client, send } = await newBank('Banca Alpha', first);
  const page = await open(client);
  await expectText(page.locator('.masthead'), 'Live');
  await expectText(region(page, 'Trading book'), '4.00%');
  await first.close();
  await expectText(page.getByRole('alert'), 'The connection was lost');

  const port = Number(new URL(first.url).port);
  const second = await startServer({ data, port, env: { VEGHE_LOG_LEVEL: 'silent' } });
  try {
    await send(holding(TUESDAY, 65, bank));
    await expectText(region(page, 'Open alerts'), 'above its limit');
    await expectText(region(page, 'Trading book'), '6.50%');
    await page.getByText('The connection was lost').waitFor({ state: 'detached' });
  } finally {
    await second.close();
  }
});
