import { PublishedRows, readSources, streamSource } from '@veghe/importers';
import { BANK, given, on, type TestBank } from '@veghe/testing';
import fc from 'fast-check';
import { rateXml, read } from './reading';

const DAY = '2026-06-15';
const balances = (...amounts: (number | string)[]) =>
  [
    'date,account,currency,amount',
    ...amounts.map((amount, n) => `${DAY},100${n},USD,${amount}`),
  ].join('\n');
const rates = (rate: number) => rateXml('15.06.2026', [['USD', '1', String(rate)]]);

const newBank = () =>
  given(
    on(DAY)('account.defined', { account: '1', side: 'asset' }),
    on(DAY)('fx-rate.published', { currency: 'USD', rate: '1' }),
  );
const position = (bank: TestBank) => Number(bank.on(DAY).figures['market.fx.position.USD']);

/** Each way in returns how many events it appended. */
async function ingest({ engine, journal }: TestBank, ...files: string[]) {
  const sources = files.map((text) => streamSource('f', [Buffer.from(text)]));
  const candidates = readSources(sources, { bank: BANK, journal });
  const [receipt] = await engine.ingest(candidates, { actor: 'test', refresh: false });
  return receipt?.appended;
}

async function deliver(
  { engine, journal }: TestBank,
  events: Awaited<ReturnType<typeof read>>['events'],
) {
  const rows = new PublishedRows(journal);
  const origin = { actor: 'test', receivedAt: new Date() };
  const [receipt] = await engine.write(
    (transaction) => events.forEach((event) => transaction.admit(rows.settle(event), origin)),
    { refresh: false },
  );
  return receipt?.appended;
}

const publish = async (bank: TestBank, file: string) => deliver(bank, (await read(file)).events);

describe.each([
  ['ingest', ingest],
  ['publish', publish],
])('rows without ids, by %s', (_way, send) => {
  it('append exactly what differs from the last word, and end at it', async () => {
    const file = fc.tuple(fc.integer({ min: 1, max: 2 }), fc.integer({ min: 1, max: 3 }));
    await fc.assert(
      fc.asyncProperty(fc.array(file, { minLength: 3, maxLength: 6 }), async (files) => {
        const bank = await newBank();
        let last: number[] = [];
        for (const amounts of files) {
          const changed = amounts.filter((amount, n) => amount !== last[n]).length;
          expect(await send(bank, balances(...amounts))).toBe(changed);
          expect(position(bank)).toBe(amounts[0] + amounts[1]);
          last = amounts;
        }
      }),
      { seed: 8, numRuns: 10 },
    );
  });

  it('do the same for rate files', async () => {
    const bank = await newBank();
    await send(bank, balances(100));
    const appended = [];
    for (const rate of [17, 17, 18, 17, 17]) appended.push(await send(bank, rates(rate)));
    expect(appended).toEqual([1, 0, 1, 1, 0]);
    expect(position(bank)).toBe(1700);
  });

  it('correct back an event that came with an id of its own', async () => {
    const bank = await newBank();
    await send(bank, balances(5));
    await bank.send([
      on(DAY)('balance.reported', { account: '1000', currency: 'USD', amount: '6' }),
    ]);
    expect(await send(bank, balances(5))).toBe(1);
    expect(await send(bank, balances('5.00'))).toBe(0);
    expect(position(bank)).toBe(5);
  });

  it('neither double a movement nor undo it', async () => {
    const bank = await newBank();
    const moves = `date,reference,account,currency,amount\n${DAY},M1,1000,USD,2\n${DAY},M1,1001,USD,2\n${DAY},M2,1000,USD,2`;
    const appended = [];
    for (const file of [balances(5), moves, moves, balances(5)])
      appended.push(await send(bank, file));
    expect(appended).toEqual([1, 3, 0, 0]);
    expect(position(bank)).toBe(11);
  });

  it('follow each field of a policy', async () => {
    const bank = await newBank();
    const one = `date,baseRate\n${DAY},5%`;
    const both = `date,baseRate,reserveRatioFx\n${DAY},6%,30%`;
    const appended = [];
    for (const file of [one, one, both, one]) appended.push(await send(bank, file));
    expect(appended).toEqual([1, 0, 1, 1]);
  });

  it('book a trade again after it was cancelled', async () => {
    const bank = await newBank();
    const trade = `date,trade,book,kind,instrument,quantity,price\n${DAY},T,trading,security,B,1,1`;
    const cancel = `type,date,trade\ntrade.cancelled,${DAY},T`;
    const appended = [];
    for (const file of [trade, trade, cancel, cancel, trade]) appended.push(await send(bank, file));
    expect(appended).toEqual([1, 0, 1, 0, 1]);
  });
});

it('takes several files of one ingest in their order, and the same steps give the same journal', async () => {
  const [bank, twin] = [await newBank(), await newBank()];
  for (const each of [bank, twin]) {
    expect(await ingest(each, balances(1), balances(1), balances(2), balances(1))).toBe(3);
  }
  expect(position(bank)).toBe(1);
  expect(bank.on(DAY).journal).toEqual(twin.on(DAY).journal);
});

it('does not let a skipped row that is delivered again undo a later file', async () => {
  const bank = await newBank();
  await publish(bank, balances(1));
  const tail = [...(await read(balances(1))).events, ...(await read(balances(2))).events];
  expect([await deliver(bank, tail), await deliver(bank, tail)]).toEqual([1, 0]);
  expect(position(bank)).toBe(2);
});
