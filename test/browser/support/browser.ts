import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type BrowserContextOptions, chromium, type Locator, type Page } from 'playwright-core';
import { type Client } from '../../api/support';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** Without these, Chromium calls its maker's hosts as it starts. */
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Every wait ends as soon as its condition holds, so a long limit costs nothing. */
const PATIENCE_MILLISECONDS = 60_000;

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found =
    process.env.VEGHE_CHROMIUM ??
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found === undefined) throw new Error('Put Chromium on PATH, or set VEGHE_CHROMIUM.');
  return found;
}

/**
 * Call it at the top of a test file. Each test gets fresh tabs, and fails on a script error, a
 * breach of the content policy, a dialog or a request to another origin.
 */
export function browserTabs() {
  const launched = chromium.launch({ executablePath: findChromium(), args: QUIET });
  const complaints: string[] = [];

  afterEach(async () => {
    await Promise.all((await launched).contexts().map((context) => context.close()));
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(async () => (await launched).close());

  /** Signed in, if the client has a token. */
  return async ({ url, headers }: Client, path = '/', options: BrowserContextOptions = {}) => {
    const viewport = { width: 1440, height: 900 };
    const browser = await launched;
    const context = await browser.newContext({
      baseURL: url,
      locale: 'en-GB',
      viewport,
      ...options,
    });
    context.setDefaultTimeout(PATIENCE_MILLISECONDS);
    if (headers.authorization) await context.request.post('/v1/session', { headers });
    const page = await context.newPage();
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('dialog', (dialog) => complaints.push(`Dialog: ${dialog.message()}`));
    page.on('request', (request) => {
      if (!request.url().startsWith(url)) complaints.push(`Request: ${request.url()}`);
    });
    page.on('console', (message) => {
      // Chromium logs each refusal by the API, and tests ask for those.
      const isRefusal =
        message.text().startsWith('Failed to load resource') &&
        message.location().url.startsWith(`${url}/v1/`);
      if (message.type() === 'error' && !isRefusal) complaints.push(message.text());
    });
    await page.goto(path);
    return page;
  };
}

/** Waits until the page has all that it asked for. */
export async function settled(page: Page): Promise<void> {
  await page.locator('.page:not(:has([aria-busy])), .doorway').waitFor();
}

export async function seriousViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ resultTypes: ['violations'] })",
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`);
}

export function region(page: Page, name: string): Locator {
  return page.getByRole('region', { name, exact: true });
}

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true });
}

export function figure(within: Page | Locator, key: string): Locator {
  return within.locator(`[data-figure="${key}"]`).first();
}

/** Waits until it is visible with that text, and else fails with the text that it has. */
export async function expectText(locator: Locator, text: string | RegExp): Promise<void> {
  try {
    await locator.filter({ hasText: text }).first().waitFor();
  } catch (cause) {
    throw new Error(`Expected ${text} in: ${await locator.allInnerTexts()}`, { cause });
  }
}
