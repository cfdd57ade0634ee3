import { readFileSync } from 'node:fs';
import { DemoBank } from '@veghe/demo';
import { scratchFolders } from '@veghe/testing';
import { type Client, serve, type TestServer } from '../api/support';
import {
  browserTabs,
  button,
  expectText,
  figure,
  region,
  seriousViolations,
  settled,
} from './support/browser';

const folder = scratchFolders();
const open = browserTabs();
let server: TestServer;
let client: Client;

beforeAll(async () => {
  server = await serve(folder(), { VEGHE_CLOSE_DUE: 'off' });
  client = server.as('write');
  const demo = new DemoBank({ months: 2 });
  await client.post('/v1/banks/demo/events', [...demo.history(), ...demo.openNextDay()]);
});
afterAll(() => server.close());

const PAGES = 13;

test.each([
  ['a desktop, in English', { locale: 'en-GB' }],
  ['a phone, in Romanian', { locale: 'ro-MD', viewport: { width: 375, height: 740 } }],
])(
  'every page loads, fits and passes axe on %s',
  async (_name, options) => {
    const page = await open(client, '/', options);
    await settled(page);
    const links = await page.locator('.sidebar nav a').all();
    expect(links).toHaveLength(PAGES);
    const faults: string[] = [];
    for (const link of links) {
      if (!(await link.isVisible())) await page.locator('button.menu').click();
      const title = (await link.innerText()).replace(/\s*\d+$/, '');
      await link.click();
      await expectText(page.locator('h1'), title);
      await settled(page);
      const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
      if (Number(overflow) > 0) faults.push(`${title} is ${overflow} pixels too wide`);
      faults.push(...(await page.locator('.page .callout.critical').allInnerTexts()));
      faults.push(...(await seriousViolations(page)));
    }
    expect(faults).toEqual([]);
  },
  300_000,
);

test('axe finds a fault where there is one', async () => {
  const page = await open(client, '/data');
  await settled(page);
  await page.evaluate("document.querySelector('main').append(document.createElement('button'))");
  expect(await seriousViolations(page)).toEqual([expect.stringContaining('button-name')]);
});

test('the overview answers the five questions without scrolling', async () => {
  const page = await open(client);
  await settled(page);
  for (const name of ['Reserve to hold', 'Trading book', 'FX position', 'Capital', 'Feeds']) {
    const answer = region(page, name);
    await expectText(answer.locator('.headline'), /^\d|None late/);
    const bottom = await answer.evaluate((card) => card.getBoundingClientRect().bottom);
    expect(bottom).toBeLessThan(Number(page.viewportSize()?.height));
  }
  const toHold = region(page, 'Reserve to hold').locator('.headline button');
  expect(await toHold.getAttribute('data-figure')).toBe('reserves.MDL.neededFromToday');
  await expectText(page.locator('.bank-name'), 'made up');
});

test('the amount to hold is never shown below what is needed', async () => {
  const { figures } = await client.get('/v1/banks/demo/status');
  const page = await open(client, '/reserves');
  for (const key of ['reserves.MDL.neededFromToday', 'reserves.MDL.neededDaily']) {
    const millions = await figure(page.locator('.stats'), key).locator('.number').innerText();
    const spare = Number(millions.replaceAll(',', '')) * 1e6 - Number(figures[key]);
    expect(spare).toBeGreaterThanOrEqual(0);
    expect(spare).toBeLessThan(100_000);
  }
});

test('a backtest draws both runs, and suggests a setting that was misspelt', async () => {
  const page = await open(client, '/backtest');
  await page.getByLabel('Its value throughout').fill('0.36');
  await page.getByLabel('Policy, setting or rule').fill('reserveRatioMld');
  await button(page, 'Run the backtest').click();
  await expectText(page.getByRole('alert'), 'reserveRatioMdl');

  await page.getByLabel('Policy, setting or rule').fill('reserveRatioMdl');
  await button(page, 'Run the backtest').click();
  const chart = region(page, 'Required reserve, MDL');
  await chart.locator('.recharts-line-curve').nth(1).waitFor({ state: 'attached' });
  await expectText(region(page, 'Outcome'), 'Days in breach');
  expect(await seriousViolations(page)).toEqual([]);

  // The NBM's ratio in March 2026 is 18%, so 36% requires twice as much.
  await button(chart, 'As a table').click();
  const lastDay = await chart.locator('tbody tr').last().locator('.number').allInnerTexts();
  const [actual, tested] = lastDay.map((text) => Number(text.replaceAll(',', '')));
  expect(Number(tested) / Number(actual)).toBeCloseTo(2, 6);
});

test('a report is previewed and downloaded, and says that it is not for filing', async () => {
  const page = await open(client, '/reports');
  await expectText(page.getByRole('status'), 'not the NBM’s forms');
  await page.getByLabel('Report', { exact: true }).selectOption('reserves-mdl');
  await expectText(page.getByRole('article').locator('h2'), /reserve/i);
  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download Excel' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^demo-reserves-mdl-.*-r1-en\.xlsx$/);
  // A workbook is a zip archive.
  expect(readFileSync(await download.path(), 'latin1')).toMatch(/^PK/);
});
