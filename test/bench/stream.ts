import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { veghe } from '@veghe/testing';
import { addDays, type Day, parseDecimal } from '@veghe/values';
import { type Client, eventsOf } from '../api/support/client';
import { BANK, event } from '../api/support/events';
import { serveCommand, tokenClient } from '../api/support/process';

export interface StreamLoad {
  readonly streams: number;
  readonly breaches: number;
  /** Other trades, one a request, sent on schedule whether or not the last was answered. */
  readonly eventsPerSecond: number;
}

/** Milliseconds from sending a breaching trade until the last of the streams has its alert. */
export interface StreamDelays extends StreamLoad {
  readonly median: number;
  readonly p99: number;
  readonly slowest: number;
}

const USUAL_LOAD: StreamLoad = { streams: 50, breaches: 300, eventsPerSecond: 20 };
const WARM_UP_BREACHES = 10;
const LAST_DEMO_DAY = '2025-06-30' as Day;
const GIVE_UP_MILLISECONDS = 30_000;

function booking(day: Day, trade: string, quantity: string): object {
  const bond = { book: 'trading', kind: 'security', instrument: 'bench', price: '100' };
  return event('trade.booked', day, { trade, ...bond, quantity });
}

/** Opens the streams. The target fires `breach` when all of them have had one more. */
async function listen(client: Client, streams: number): Promise<EventTarget> {
  const target = new EventTarget();
  let heard = 0;
  const follow = async (response: Response): Promise<void> => {
    for await (const { event: name, data } of eventsOf(response)) {
      if (name !== 'alert' || !/^\{"change":"opened".*"kind":"trading-book\.breach"/.test(data))
        continue;
      heard += 1;
      if (heard % streams === 0) target.dispatchEvent(new Event('breach'));
    }
  };
  for (let opened = 0; opened < streams; opened += 1) {
    // A stream that ends early shows as a breach that never arrives.
    follow(await client.fetch('GET', 'stream')).catch(() => undefined);
  }
  return target;
}

/** A day's peak stands until the day ends, so each breach needs a day of its own. */
async function measure(client: Client, load: StreamLoad): Promise<number[]> {
  let day = addDays(LAST_DEMO_DAY, 1);
  const { figures } = await client.get('status');
  const breaching = parseDecimal(figures['tradingBook.totalAssets']).times('0.07').toFixed(0);
  const bond = { kind: 'bond', currency: 'MDL', maturity: '2040-01-01', coupon: '0.08' };
  await client.post('events', [
    event('counterparty.defined', day, {
      counterparty: 'bench',
      kind: 'central-government',
      country: 'MD',
    }),
    event('instrument.defined', day, { instrument: 'bench', issuer: 'bench', ...bond }),
  ]);
  const streams = await listen(client, load.streams);

  const flow: Promise<unknown>[] = [];
  const flowing = setInterval(() => {
    const trade = booking(day, `flow-${flow.length % 100}`, String(1000 + flow.length));
    flow.push(client.post('events', [trade]).catch((error) => error));
  }, 1000 / load.eventsPerSecond);

  const delays: number[] = [];
  try {
    while (delays.length < WARM_UP_BREACHES + load.breaches) {
      // Uneven, so that breaches meet the flow at every phase.
      await pause(50 + ((delays.length * 37) % 50));
      const sent = performance.now();
      const arrival = once(streams, 'breach', {
        signal: AbortSignal.timeout(GIVE_UP_MILLISECONDS),
      });
      const posting = client.post('events', [booking(day, 'breach', breaching)]);
      const [delay] = await Promise.all([arrival.then(() => performance.now() - sent), posting]);
      delays.push(delay);

      await client.post('events', [event('trade.cancelled', day, { trade: 'breach' })]);
      const close = event('day.closed', day);
      day = addDays(day, 1);
      await client.post('events', [close, booking(day, 'flow-0', '1000')]);
    }
  } finally {
    clearInterval(flowing);
  }
  const refused = (await Promise.all(flow)).find((outcome) => outcome instanceof Error);
  if (refused !== undefined) throw refused;
  return delays.slice(WARM_UP_BREACHES);
}

/** Runs the built `veghe serve` on the demo bank, with the clients in this process. */
export async function benchStream(load: StreamLoad = USUAL_LOAD): Promise<StreamDelays> {
  const data = mkdtempSync(join(tmpdir(), 'veghe-bench-'));
  try {
    const demo = veghe(['demo', '--data', data, '--bank', BANK, '--to', LAST_DEMO_DAY]);
    if (demo.status !== 0) throw new Error(demo.stderr);
    const { child, url } = await serveCommand(data);
    const exit = once(child, 'exit');
    try {
      const delays = (await measure(tokenClient(data, url, 'write'), load)).sort((a, b) => a - b);
      const at = (share: number): number =>
        Number(delays[Math.ceil(share * delays.length) - 1].toFixed(1));
      return { ...load, median: at(0.5), p99: at(0.99), slowest: at(1) };
    } finally {
      child.kill();
      await exit;
    }
  } finally {
    rmSync(data, { recursive: true, force: true });
  }
}

if (require.main === module) {
  const breaches = Number(process.argv[2] ?? USUAL_LOAD.breaches);
  void benchStream({ ...USUAL_LOAD, breaches }).then((result) => console.table([result]));
}
