import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Engine } from '@veghe/engine';
import { readEvent } from '@veghe/events';
import { Journal } from '@veghe/journal';
import { addDays } from '@veghe/values';
import { type Loaded, memoryResult } from './cold';
import { BENCH_BANK, FIRST_DAY } from './large-bank';
import { against, median, node, type Result, VEGHE } from './measure';

const TIMED_DAYS = 7;

async function timed(work: () => Promise<void>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

async function serve(data: string): Promise<{ url: string; stop: () => Promise<number> }> {
  const args = [
    '-r',
    join(__dirname, 'report-peak.cjs'),
    VEGHE,
    'serve',
    '--port',
    '0',
    '--data',
    data,
  ];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  let peak = 0;
  const url = await new Promise<string>((resolve, reject) => {
    server.on('exit', () => reject(new Error('The server did not start')));
    createInterface({ input: server.stderr }).on('line', (line) => {
      peak = Math.max(peak, Number(/^peak (\d+)/.exec(line)?.[1] ?? 0) / 1024);
      if (line.includes('"Listening"')) resolve(JSON.parse(line).url);
    });
  });
  const stop = async (): Promise<number> => {
    server.kill();
    await once(server, 'close');
    return peak;
  };
  return { url, stop };
}

/** Each day is one request over HTTP. The first loads the book, and is shown by itself. */
export async function serverResults({ bank, data, floor }: Loaded): Promise<Result[]> {
  const token = node(VEGHE, 'token', 'create', '--role', 'write', '--data', data).stdout.trim();
  const { url, stop } = await serve(data);
  const post = (path: string, type: string, body: string): Promise<number> =>
    timed(async () => {
      const headers = { authorization: `Bearer ${token}`, 'content-type': type };
      const response = await fetch(`${url}/v1/banks/${BENCH_BANK}/${path}`, {
        method: 'POST',
        headers,
        body,
      });
      const text = await response.text();
      if (!response.ok) throw new Error(`${path} answered ${response.status}: ${text}`);
    });
  const [days, whatIfs]: [number[], number[]] = [[], []];
  let peak: number;
  try {
    for (let day = 1; day <= TIMED_DAYS + 1; day += 1) {
      days.push(
        await post('events', 'application/x-ndjson', [...bank.ordinaryDay(day)].join('\n')),
      );
    }
    const data = {
      trade: 'supposed',
      book: 'trading',
      kind: 'security',
      instrument: 'bond-1',
      quantity: '1000000',
      price: '100',
    };
    const events = [
      {
        id: 'supposed',
        type: 'trade.booked',
        bank: BENCH_BANK,
        date: addDays(FIRST_DAY, TIMED_DAYS + 2),
        data,
      },
    ];
    for (let run = 0; run < 5; run += 1)
      whatIfs.push(await post('what-if', 'application/json', JSON.stringify({ events })));
  } finally {
    peak = await stop();
  }
  const [loading = Number.NaN, ...ordinary] = days;
  return [
    against(
      'an ordinary day and its close, on a running server',
      median(ordinary),
      ['floor', floor],
      1,
    ),
    against('  the first such day after a restart', loading, ['floor', floor]),
    against('a what-if on that server', median(whatIfs), ['loading the book', loading]),
    memoryResult("  the server's peak memory", peak),
  ];
}

export async function reweighingResults({ bank, data, exposures }: Loaded): Promise<Result[]> {
  const journal = Journal.open(data);
  const engine = new Engine(journal);
  const reweighedBy = async (day: number): Promise<number> => {
    await engine.ingest([[...bank.ordinaryDay(day)].map(readEvent)], { actor: 'bench' });
    return engine.read(BENCH_BANK, ({ timeline }) => timeline.model.credit.reweighed);
  };
  const before = await reweighedBy(TIMED_DAYS + 2);
  const count = (await reweighedBy(TIMED_DAYS + 3)) - before;
  journal.close();
  return [
    {
      work: 'exposures reweighed when 2% change',
      measured: String(count),
      baseline: `all ${exposures}`,
      ratio: count / exposures,
    },
  ];
}
