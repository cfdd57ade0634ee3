// npm run bench:kafka
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type AlertChange } from '@veghe/engine';
import { Journal } from '@veghe/journal';
import { bondTrade, closing, type Draft, on, smallBank, withIds } from '@veghe/testing';
import { addDays, parseDay } from '@veghe/values';
import { startServices } from '../cluster/support/services';
import { Site } from '../cluster/support/site';

export interface KafkaLoad {
  /** Half are trades and half are balance moves. */
  readonly events: number;
  readonly breaches: number;
}

export interface KafkaResults extends KafkaLoad {
  /** Events a second that a kafkajs consumer fetches, with a handler that only counts them. */
  readonly bareRate: number;
  /** Events a second through the sequencer, the journal topic and the engine, onto the disk. */
  readonly rate: number;
  /** Milliseconds from sending a breaching trade until a consumer has its alert. */
  readonly median: number;
  readonly p99: number;
}

const USUAL_LOAD: KafkaLoad = { events: 400_000, breaches: 300 };
const FIRST_DAY = parseDay('2026-02-16');
const LIVE_TRADES = 1000;
const WARM_UP_BREACHES = 20;
const GIVE_UP_MILLISECONDS = 600_000;

function traffic(count: number): Draft[] {
  const move = on(FIRST_DAY)('balance.moved', { account: '1231', currency: 'MDL', amount: '1.25' });
  return Array.from({ length: count }, (_, index) =>
    index % 2 ? move : bondTrade(FIRST_DAY, `t${(index / 2) % LIVE_TRADES}`, `${1 + (index % 97)}`),
  );
}

/** The clock starts once the consumer is in its group. */
async function bareRate(site: Site, events: number): Promise<number> {
  const consumer = site.kafka.consumer({ groupId: 'bare', maxWaitTimeInMs: 250 });
  await consumer.subscribe({
    topics: [site.topic('trades'), site.topic('balances')],
    fromBeginning: true,
  });
  const progress = new EventEmitter();
  const done = once(progress, 'done', { signal: AbortSignal.timeout(GIVE_UP_MILLISECONDS) });
  let count = 0;
  await consumer.run({
    eachBatch: async ({ batch }) => {
      count += batch.messages.length;
      if (count >= events) progress.emit('done');
    },
  });
  const start = performance.now();
  await done;
  const seconds = (performance.now() - start) / 1000;
  await consumer.disconnect();
  return events / seconds;
}

async function engineRate(site: Site, events: number): Promise<number> {
  const node = site.serve();
  await node.child.printed(/sequencer".*Joined the group/);
  const start = performance.now();
  const journal = Journal.open(node.data);
  while ((journal.bank('test').snapshots.running()?.journal.seq ?? 0) < events) {
    if (performance.now() - start > GIVE_UP_MILLISECONDS) throw new Error(node.child.stderr);
    await sleep(25);
  }
  const seconds = (performance.now() - start) / 1000;
  journal.close();
  return events / seconds;
}

/** A day's peak stands until the day ends, so each breach has a day of its own. */
async function alertDelays(site: Site, breaches: number): Promise<number[]> {
  const heard = new EventEmitter();
  await site.follow<AlertChange>('alerts', ({ change, alert }) => {
    if (alert.kind === 'trading-book.breach') heard.emit(change);
  });
  const sendUntil = async (change: string, id: string, drafts: Draft[]): Promise<void> => {
    const told = once(heard, change, { signal: AbortSignal.timeout(GIVE_UP_MILLISECONDS) });
    await site.sendByFeed(withIds(drafts, id));
    await told;
  };
  const delays: number[] = [];
  for (let index = 0; index < WARM_UP_BREACHES + breaches; index += 1) {
    const day = addDays(FIRST_DAY, 2 * index + 1);
    const start = performance.now();
    await sendUntil('opened', `in${index}-`, [bondTrade(day, 'large', '70000000')]);
    delays.push(performance.now() - start);
    const undoing = [on(day)('trade.cancelled', { trade: 'large' }), closing(addDays(day, 1))];
    await sendUntil('cleared', `out${index}-`, undoing);
  }
  return delays.slice(WARM_UP_BREACHES).sort((a, b) => a - b);
}

/** One node with every role, on a broker and a Redis of its own. Run `npm run build` first. */
export async function kafkaResults(load: KafkaLoad = USUAL_LOAD): Promise<KafkaResults> {
  const services = await startServices();
  const site = new Site(services);
  try {
    await site.open();
    const events = withIds([...smallBank(), ...traffic(load.events)]);
    await site.sendByFeed(events);
    const bare = await bareRate(site, load.events);
    const rate = await engineRate(site, events.length);
    const delays = await alertDelays(site, load.breaches);
    const at = (share: number) => delays[Math.ceil(share * delays.length) - 1] as number;
    return { ...load, bareRate: bare, rate, median: at(0.5), p99: at(0.99) };
  } finally {
    await site.close();
    await services.stop();
  }
}

function show({ events, bareRate, rate, breaches, median, p99 }: KafkaResults): void {
  const whole = (value: number) => Math.round(value).toLocaleString('en');
  console.log(`${whole(events)} events: ${whole(rate)} a second`);
  console.log(
    `A bare kafkajs consumer: ${whole(bareRate)} a second. Ratio: ${(rate / bareRate).toFixed(2)}`,
  );
  console.log(
    `${breaches} breaches to their alerts: median ${whole(median)} ms, 99th percentile ${whole(p99)} ms`,
  );
}

if (require.main === module) {
  const [events = USUAL_LOAD.events, breaches = USUAL_LOAD.breaches] = process.argv
    .slice(2)
    .map(Number);
  void kafkaResults({ events, breaches }).then(show);
}
