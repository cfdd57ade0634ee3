import { Engine } from '@veghe/engine';
import { validateEvent } from '@veghe/events';
import { findingsOf } from '@veghe/figures';
import { Journal } from '@veghe/journal';
import {
  alertsOf,
  BANK,
  bondTrade,
  closing,
  given,
  loro,
  on,
  smallBank,
  withIds,
} from '@veghe/testing';
import {
  backtest,
  compareBacktest,
  diff,
  explain,
  headroom,
  parseShocks,
  statusAsOf,
  verify,
  whatIf,
} from '.';

const TODAY = '2026-12-01';
const ask = (bank, question, ...rest) =>
  bank.engine.read(BANK, (engine) => question(engine, TODAY, ...rest));
const eventsOf = (drafts) => withIds(drafts, 'extra').map((each) => validateEvent(each).event);
const run = (bank, request) => ask(bank, (engine) => [...backtest(engine, TODAY, request)]);
const euroRate = (date, rate) => on(date)('fx-rate.published', { currency: 'EUR', rate });

describe('explain', () => {
  test('gives each revision its own value and events', async () => {
    const bank = await given(
      smallBank(),
      closing('2026-02-17'),
      loro('2026-02-17', '5'),
      closing('2026-02-17'),
    );
    const held = (revision) =>
      ask(bank, explain, { key: 'reserves.MDL.held', date: '2026-02-17', revision, depth: 4 });
    expect([held(1).value, held(2).value, held().revision]).toEqual(['180000000.00', '5.00', 2]);
    expect(JSON.stringify(held(1))).not.toContain('"seq":16');
    expect(JSON.stringify(held(2))).toContain('"seq":16');
  });

  test('ranks and pages a large set', async () => {
    const accounts = Array.from({ length: 30 }, (_, index) =>
      on('2026-02-16')('balance.reported', {
        account: `1031${index}`,
        currency: 'MDL',
        amount: `${index + 1}`,
      }),
    );
    const bank = await given(smallBank(), accounts);
    const find = (node) => (node.partCount === 31 ? node : node.parts?.map(find).find(Boolean));
    const request = { key: 'reserves.MDL.held', date: '2026-02-16' };
    const { part } = find(ask(bank, explain, { ...request, depth: 3 }));
    const page = ask(bank, explain, { ...request, part, offset: 2, limit: 2 });
    expect(page.parts.map(({ value }) => value)).toEqual(['29.00', '28.00']);
  });

  test('follows a part into an earlier day', async () => {
    const bank = await given(smallBank(), loro('2026-03-17', '7'), closing('2026-03-18'));
    const request = { key: 'reserves.MDL.averageHeld', date: '2026-03-18' };
    const { part } = ask(bank, explain, request).parts.find(({ date }) => date === '2026-03-16');
    expect(ask(bank, explain, { ...request, part })).toMatchObject({
      date: '2026-03-16',
      value: '180000000.00',
    });
  });
});

describe('as known then', () => {
  test.each(['2027-02-31', '2027-02-31T10:00Z', '2027-02-01T25:00'])(
    '%s is no time',
    async (time) => {
      const bank = await given(smallBank());
      expect(() => ask(bank, statusAsOf, time)).toThrow("neither an entry's number nor a time");
    },
  );

  test('a bank without a position yet has no figure, and not one of zero', async () => {
    const bank = await given(smallBank());
    const early = { date: '2026-02-16', asOf: '3' };
    const cause = 'At entry 3 the bank had no balance';
    expect(() => ask(bank, explain, { ...early, key: 'tradingBook.size' })).toThrow(cause);
    expect(() => ask(bank, diff, early, { date: '2026-02-16' })).toThrow(cause);
    expect(() => ask(bank, statusAsOf, '3')).toThrow(cause);
  });

  test('an event dated ahead was not yet the running day', async () => {
    const journal = Journal.temporary();
    const engine = new Engine(journal, () => new Date('2026-02-17T10:00Z'));
    const drafts = [...smallBank(), loro('2026-02-20', '1')];
    await engine.ingest([withIds(drafts).map(validateEvent)], { actor: 'test' });
    const dayAsOf = (asOf) => ask({ engine }, statusAsOf, asOf).date;
    expect(engine.status(BANK).date).toBe('2026-02-17');
    expect(['15', '2026-02-18', '2026-02-25'].map(dayAsOf)).toEqual([
      '2026-02-17',
      '2026-02-18',
      '2026-02-20',
    ]);
  });
});

describe('diff', () => {
  const causesOf = (found, key) => found.changes.find((change) => change.key === key).causes;
  const none = {
    time: '0.00',
    rules: '0.00',
    exchangeRates: '0.00',
    prices: '0.00',
    balances: '0.00',
    trades: '0.00',
  };
  const day = on('2026-02-17');

  test('splits a change among its causes, in either direction', async () => {
    const bank = await given(
      smallBank(),
      bondTrade('2026-02-16', 'old', '10000000'),
      euroRate('2026-02-17', '21'),
      day('balance.moved', { account: '1032', currency: 'EUR', amount: '100000' }),
      day('price.published', { instrument: 'bond', price: '99' }),
      bondTrade('2026-02-17', 'new', '2000000'),
      closing('2026-02-17'),
    );
    const forward = ask(bank, diff, { date: '2026-02-16' }, { date: '2026-02-17' });
    // 1 million EUR gains a leu each, and the new 100,000 come at 21.
    expect(causesOf(forward, 'market.fx.position.EUR')).toEqual({
      ...none,
      exchangeRates: '1000000.00',
      balances: '2100000.00',
    });
    // 10 million lose 1%, and 2 million are bought at 99.
    expect(causesOf(forward, 'tradingBook.size')).toEqual({
      ...none,
      prices: '-100000.00',
      trades: '1980000.00',
    });
    const backward = ask(bank, diff, { date: '2026-02-17' }, { date: '2026-02-16' });
    expect(causesOf(backward, 'tradingBook.size')).toEqual({
      ...none,
      prices: '100000.00',
      trades: '-1980000.00',
    });
  });

  test('tells the passing of time from a change of rules', async () => {
    const bank = await given(
      smallBank(),
      on('2026-03-01')('balance.reported', {
        account: '2224',
        currency: 'MDL',
        amount: '1100000000',
      }),
      on('2026-04-16')('policy.set', { reserveRatioMdl: '0.2' }),
      closing('2026-04-16'),
    );
    const found = ask(bank, diff, { date: '2026-04-15' }, { date: '2026-04-16' });
    // The base goes from (13 × 1,000 + 15 × 1,100) ÷ 28 to 1,100 million at 18%, and then takes 2 points more.
    expect(causesOf(found, 'reserves.MDL.required')).toEqual({
      ...none,
      time: '8357142.86',
      rules: '22000000.00',
    });
  });

  test('compares two revisions', async () => {
    const bank = await given(
      smallBank(),
      closing('2026-02-18'),
      euroRate('2026-02-17', '22'),
      closing('2026-02-18'),
    );
    const found = ask(
      bank,
      diff,
      { date: '2026-02-18', revision: 1 },
      { date: '2026-02-18', revision: 2 },
    );
    expect(causesOf(found, 'market.fx.position.EUR')).toEqual({
      ...none,
      exchangeRates: '2000000.00',
    });
  });
});

describe('a backtest', () => {
  const range = { from: '2026-03-16', to: '2026-04-15' };
  const laterRatio = on('2026-03-16')('policy.set', { reserveRatioMdl: '0.17', baseRate: '0.073' });

  test('holds a setting throughout, keeps the other fields of an event, and writes nothing', async () => {
    const bank = await given(smallBank(), laterRatio, closing('2026-04-15'));
    const head = bank.journal.bank(BANK).entries.head();
    const { actual, tested } = compareBacktest(
      run(bank, { ...range, set: { reserveRatioMdl: '0.2' } }),
    );

    // 20 million short for 31 days, at 7.3% ÷ 365 + 0.2% a day.
    expect([actual.fines, tested.fines]).toEqual(['0.00', '1364000.00']);
    expect([actual.idleReserves.MDL, tested.idleReserves.MDL]).toEqual(['10000000.00', '0.00']);
    expect(tested.daysInBreach['reserve.deficit']).toBe(1);
    expect(tested.daysUnknown).toMatchObject({ 'reserve.deficit': 0, 'capital.breach': 31 });
    expect(tested.warnings[0]).toMatchObject({
      breaches: 1,
      flagged: 1,
      daysAhead: [30],
      falseWarnings: 0,
    });
    expect(bank.journal.bank(BANK).entries.head()).toEqual(head);
  });

  test('takes extra events, and scores false, missed and open warnings', async () => {
    const bank = await given(smallBank(), closing('2026-04-15'));
    const events = eventsOf([
      ...[bondTrade('2026-03-17', 'a', '55000000'), bondTrade('2026-03-19', 'b', '-55000000')],
      ...[bondTrade('2026-03-25', 'c', '70000000'), bondTrade('2026-03-25', 'd', '-70000000')],
      bondTrade('2026-04-14', 'e', '50000000'),
    ]);
    const { tested } = compareBacktest(run(bank, { ...range, events }));
    expect(tested.warnings[1]).toMatchObject({
      breaches: 1,
      flagged: 0,
      falseWarnings: 1,
      undecided: 1,
    });
  });

  test("replaces a rulebook's value", async () => {
    const bank = await given(smallBank(), closing('2026-03-16'));
    const [{ tested }] = run(bank, {
      from: '2026-03-16',
      to: '2026-03-16',
      set: { 'market.fx.rate': '0.1' },
    });
    expect(tested.figures['market.fx.requirement']).toBe('2000000.00');
  });

  test('calls fines unknown where the base rate is missing', async () => {
    const drafts = smallBank().map((each) =>
      each.type === 'policy.set'
        ? { ...each, data: { reserveRatioMdl: '0.2', reserveRatioFx: '0.2' } }
        : each,
    );
    const bank = await given(drafts, closing('2026-04-15'));
    expect(compareBacktest(run(bank, range)).actual.fines).toBeUndefined();
  });
});

describe('a what-if', () => {
  test.each([
    ["today's trade", [bondTrade('2026-03-20', 't', '70000000')]],
    ['a rate', [euroRate('2026-03-20', '30')]],
    ["tomorrow's balance", [loro('2026-03-21', '1')]],
    [
      'an old correction',
      [on('2026-02-20')('balance.moved', { account: '2224', currency: 'MDL', amount: '9000000' })],
    ],
  ])('with %s equals ingesting it, and leaves the running figures alone', async (_name, drafts) => {
    const bank = await given(smallBank(), closing('2026-03-19'), loro('2026-03-20', '170000000'));
    const before = bank.on('2026-03-20');

    const supposed = ask(bank, whatIf, { events: eventsOf(drafts) });

    expect(supposed.changes).not.toEqual([]);
    expect(bank.on('2026-03-20')).toEqual(before);
    await bank.send(drafts);
    expect(findingsOf(supposed)).toEqual(findingsOf(bank.afresh(supposed.date)));
    expect(findingsOf(supposed)).toEqual(findingsOf(bank.on(supposed.date)));
  });

  test('with a close is of the day that the status would then show', async () => {
    const bank = await given(smallBank());
    expect(ask(bank, whatIf, { events: eventsOf([closing('2026-02-20')]) }).date).toBe(
      '2026-02-20',
    );
  });

  test('refuses a mistyped year as ingest does, and so does a backtest', async () => {
    const bank = await given(smallBank());
    const events = eventsOf([loro('1996-02-16', '1')]);
    const cause = 'could not be ingested';
    expect(() => ask(bank, whatIf, { events })).toThrow(cause);
    expect(() => run(bank, { from: '2026-02-16', to: '2026-02-16', events })).toThrow(cause);
  });

  test('moves a forward that has no reported value, and says so', async () => {
    const day = on('2026-02-16');
    const bank = await given(
      smallBank(),
      day('counterparty.defined', { counterparty: 'firm', kind: 'corporate', country: 'MD' }),
      day('trade.booked', {
        trade: 'f',
        book: 'trading',
        kind: 'fx-forward',
        counterparty: 'firm',
        buyCurrency: 'EUR',
        buyAmount: '1000000',
        sellCurrency: 'MDL',
        sellAmount: '20000000',
        valueDate: '2026-06-16',
      }),
    );
    const { figures, assumptions } = ask(bank, whatIf, { shocks: parseShocks({ EUR: '10%' }) });
    // It gains 2 lei on each of 1 million EUR, and the add-on is 1% of 22 million.
    expect(figures['counterparty.exposure']).toBe('2220000.00');
    expect(assumptions.join()).toContain('with no reported value follows the rates');
  });

  test('shocks the leu, bond prices and deposits', async () => {
    const bank = await given(smallBank(), bondTrade('2026-02-16', 't', '10000000'));
    const { figures } = ask(bank, whatIf, {
      shocks: parseShocks({ leu: '-20%', bonds: '-0.05', deposits: '-10%' }),
    });
    expect(figures).toMatchObject({
      'market.fx.position.EUR': '25000000.00',
      'tradingBook.size': '9500000.00',
      'reserves.MDL.dailyBase': '900000000.00',
      'reserves.MDL.held': '80000000.00',
    });
  });
});

describe('headroom', () => {
  const limits = [
    on('2026-02-16')('bank.configured', { fxLimitCurrency: '0.1' }),
    on('2026-02-16')('own-funds.reported', { item: 'capital', amount: '300000000' }),
  ];

  test.each([
    // Of 1,000 million, 5% warns and more than 6% breaches. 10 million are held.
    [{ what: 'bond' }, '39999999', 'trading-book.warning'],
    [{ what: 'bond', critical: true }, '50000000', 'trading-book.breach'],
    // 10% of 300 million is 1.5 million EUR at 20, and 1 million are held.
    [{ what: 'EUR' }, '500000', 'fx.limit'],
    [{ what: 'EUR', sell: true }, '2500000', 'fx.limit'],
  ])('for %j is %s, and one unit more raises %s', async (request, quantity, kind) => {
    const bank = await given(
      smallBank(),
      limits,
      bondTrade('2026-02-16', 'held', '10000000'),
      loro('2026-02-17', '180000000'),
    );
    const found = ask(bank, headroom, request);
    expect(found).toMatchObject({ quantity, limits: [{ kind }] });

    const { type, date, data } = found.event;
    await bank.send([{ type, date, data }]);
    expect(alertsOf(bank.on(date)).join()).not.toContain(kind);
    const field = Object.keys(data).find((name) => data[name] === quantity);
    await bank.send([{ type, date, data: { ...data, [field]: String(Number(quantity) + 1) } }]);
    expect(alertsOf(bank.on(date)).join()).toContain(kind);
  });

  test('refuses a price for a currency', async () => {
    const bank = await given(smallBank());
    expect(() => ask(bank, headroom, { what: 'EUR', price: '21' })).toThrow('takes no price');
  });

  test('says so where no limit can be judged', async () => {
    const found = ask(await given(smallBank()), headroom, { what: 'EUR' });
    expect(found.quantity).toBeUndefined();
    expect(found.caveats.join()).toContain('No FX limit was judged');
  });
});

test('verification tells an earlier release from tampering, and lists the figures', async () => {
  const bank = await given(smallBank(), closing('2026-02-16'));
  const records = bank.journal.bank(BANK);
  const made = records.snapshots.get('2026-02-16');
  records.snapshots.add({
    ...made,
    revision: 2,
    rulebook: 'older',
    figures: { ...made.figures, 'reserves.MDL.held': '1.00' },
  });

  expect(verify(records, Journal.temporary().bank(BANK))).toMatchObject({
    isIntact: true,
    mismatches: [
      {
        verdict: 'recalculated',
        figures: [{ key: 'reserves.MDL.held', stored: '1.00', replayed: '180000000.00' }],
      },
    ],
  });
});
