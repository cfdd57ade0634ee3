import { type AddressInfo, createServer } from 'node:net';
import { once } from 'node:events';
import { Engine } from '@veghe/engine';
import { validateEvent } from '@veghe/events';
import { Journal } from '@veghe/journal';
import { BANK, on, scratchFolders, veghe, withIds } from '@veghe/testing';
import { addDays, businessDayAt, Refusal } from '@veghe/values';
import { type RunningServer, startServer } from '.';
import { EngineThread, JournalWatch, Submissions } from './engine';

const scratch = scratchFolders();
const env = { VEGHE_LOG_LEVEL: 'silent' };
const day = on('2026-03-16');
const balance = (amount: string, date = '2026-03-16') =>
  on(date)('balance.reported', { account: '1001', currency: 'MDL', amount });
const account = day('account.defined', { account: '1001', side: 'asset' });

function submit({ app }: RunningServer, events: object[], signer?: string) {
  const input = { name: 'body', bytes: Buffer.from(JSON.stringify(events)) };
  return app.get(Submissions).submit({ bank: BANK, actor: 'ana', signer, input });
}

function nextCommit({ app }: RunningServer): Promise<void> {
  return new Promise((resolve) => app.get(JournalWatch).subscribe(resolve));
}

describe('an embedded server', () => {
  const data = scratch();
  let server: RunningServer;
  const head = () => server.app.get(Journal).bank(BANK).entries.head().seq;

  beforeAll(async () => {
    server = await startServer({ data, port: 0, env });
  });
  afterAll(() => server.close());

  it('listens on loopback, and is ready', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect((await fetch(`${server.url}/health/ready`)).status).toBe(200);
  });

  it('appends events of several feeds in their order, with the actor', async () => {
    const told = nextCommit(server);
    const submitted = await submit(server, withIds([account, balance('70'), day('day.closed')]));
    await told;

    expect(submitted).toMatchObject({ receipt: { appended: 3, closed: ['2026-03-16'] } });
    const entries = [...server.app.get(Journal).bank(BANK).entries.all()];
    expect(entries.map(({ id, actor }) => `${id} ${actor}`)).toEqual([
      'e1 ana',
      'e2 ana',
      'e3 ana',
    ]);
    expect(await server.app.get(EngineThread).run('status', BANK)).toMatchObject({
      closedThrough: '2026-03-16',
    });
  });

  it('refuses a submission whole, with every fault', async () => {
    const before = head();
    const ack = day('alert.acknowledged', { kind: 'data.gap', subject: 'x', by: 'ion' });
    const events = [
      ...withIds([balance('1'), balance('many'), ack], 'bad'),
      ...withIds([balance('1')], 'other', 'another'),
    ];
    const refusal = await submit(server, events, 'ana').catch((error) => error);

    expect(refusal).toBeInstanceOf(Refusal);
    expect(refusal.faults.map(({ field }) => field)).toEqual(['data.amount', 'data.by', 'bank']);
    expect(head()).toBe(before);
  });

  it('answers while another process holds the write lock, and hears of its commit', async () => {
    const other = Journal.open(data);
    const before = head();
    let waiting: Promise<unknown> = Promise.resolve();
    async function* slowFile() {
      yield withIds([balance('5')], 'other').map(validateEvent);
      waiting = submit(server, withIds([balance('6')], 'waiting'));
      expect((await fetch(`${server.url}/health`)).status).toBe(200);
      expect(head()).toBe(before);
    }
    await new Engine(other).ingest(slowFile(), { actor: 'command' });
    await waiting;

    const told = nextCommit(server);
    await new Engine(other).ingest([withIds([balance('7')], 'last').map(validateEvent)], {
      actor: 'command',
    });
    await told;
    other.close();
    expect(head()).toBe(before + 3);
  });
});

it('catches up on the daily close, and refuses a port that is taken', async () => {
  const data = scratch();
  const today = businessDayAt(new Date());
  const journal = Journal.openOrCreate(data);
  const events = withIds([account, balance('70', addDays(today, -3))]).map(validateEvent);
  await new Engine(journal).ingest([events], { actor: 'test' });

  const taken = createServer().listen(0, '127.0.0.1').unref();
  await once(taken, 'listening');
  const { port } = taken.address() as AddressInfo;
  await expect(startServer({ data, port, env })).rejects.toThrow(`Port ${port} is in use`);
  taken.close();

  const server = await startServer({ data, port: 0, env: { ...env, VEGHE_DAILY_CLOSE: '00:00' } });
  while (journal.bank(BANK).progress().closedThrough === undefined) await nextCommit(server);
  await server.close();
  expect(journal.bank(BANK).snapshots.range()).toEqual({ from: addDays(today, -3), to: today });
  journal.close();
});

it('ends with the cause where a module refuses its settings after the engine has started', () => {
  const options = { env: { VEGHE_OIDC_ISSUER: 'no address' }, timeout: 100_000 };
  const { status, stderr } = veghe(['serve', '--data', scratch(), '--port', '0'], options);
  expect([status, stderr]).toEqual([1, expect.stringContaining('VEGHE_OIDC_ISSUER')]);
});
