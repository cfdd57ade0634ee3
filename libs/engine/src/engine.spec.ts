import { validateEvent } from '@veghe/events';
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
import { describeFault } from '@veghe/values';
import { Engine } from './engine';

const recordsOf = (bank) => bank.journal.bank(BANK);
const revisions = (bank, ...dates) =>
  dates.map((date) => recordsOf(bank).snapshots.get(date)?.revision);
const ingest = (bank, events) => bank.engine.ingest([events.map(validateEvent)], { actor: 'test' });
const refusal = (promise) =>
  promise.then(
    () => ['accepted'],
    ({ faults }) => faults.map(describeFault),
  );

describe('a close', () => {
  test('makes a snapshot for each calendar day from the first with a position', async () => {
    const bank = await given(
      on('2020-01-01')('fx-rate.published', { currency: 'USD', rate: '17' }),
      smallBank(),
      closing('2026-03-01'),
    );
    expect(recordsOf(bank).snapshots.range()).toEqual({ from: '2026-02-16', to: '2026-03-01' });
    expect([...recordsOf(bank).snapshots.all()]).toHaveLength(14);
  });

  test('does not see an event dated ahead, until its day', async () => {
    const bank = await given(
      smallBank(),
      loro('2026-02-20', '1'),
      closing('2026-02-19'),
      closing('2026-02-20'),
    );
    const held = (date) => recordsOf(bank).snapshots.get(date).figures['reserves.MDL.held'];
    expect([held('2026-02-19'), held('2026-02-20')]).toEqual(['180000000.00', '1.00']);
  });

  test("applies a day's rate before its trades, whenever the rate arrived", async () => {
    const day = on('2026-02-17');
    const bank = await given(
      smallBank(),
      day('instrument.defined', {
        instrument: 'euro',
        kind: 'bond',
        currency: 'EUR',
        issuer: 'minfin',
        maturity: '2030-01-01',
        coupon: '0.03',
      }),
      day('trade.booked', {
        trade: 't',
        book: 'trading',
        kind: 'security',
        instrument: 'euro',
        quantity: '2000000',
        price: '100',
      }),
      day('trade.cancelled', { trade: 't' }),
    );
    expect(bank.on('2026-02-17').figures['tradingBook.peakShare']).toBe('0.040000');
    await bank.send([day('fx-rate.published', { currency: 'EUR', rate: '25' })]);
    expect(bank.on('2026-02-17').figures['tradingBook.peakShare']).toBe('0.050000');
  });
});

describe('a late event', () => {
  const euroRate = (date, rate) => on(date)('fx-rate.published', { currency: 'EUR', rate });

  test('restates exactly the days that it changes, at the next close', async () => {
    const bank = await given(smallBank(), euroRate('2026-02-20', '20'), closing('2026-02-22'));
    const [receipt] = await ingest(bank, withIds([euroRate('2026-02-18', '21')], 'late'));
    expect(receipt.awaitingRestatement).toEqual({ from: '2026-02-18', to: '2026-02-22' });
    expect(bank.on('2026-02-22').awaitingRestatement).toEqual(receipt.awaitingRestatement);
    expect(revisions(bank, '2026-02-18')).toEqual([1]);

    const [closed] = await bank.engine.close(BANK, '2026-02-16', { actor: 'test' });

    expect(closed).toMatchObject({
      closed: [],
      restated: ['2026-02-18', '2026-02-19'],
      awaitingRestatement: undefined,
    });
    expect(revisions(bank, '2026-02-17', '2026-02-18', '2026-02-19', '2026-02-20')).toEqual([
      1, 2, 2, 1,
    ]);
    const position = (revision) =>
      recordsOf(bank).snapshots.get('2026-02-18', revision).figures['market.fx.position.EUR'];
    expect([position(1), position(2)]).toEqual(['20000000.00', '21000000.00']);
  });

  test('that changes nothing makes no revision', async () => {
    const bank = await given(
      smallBank(),
      closing('2026-02-22'),
      loro('2026-02-18', '180000000.00'),
      closing('2026-02-22'),
    );
    expect(revisions(bank, '2026-02-18', '2026-02-22')).toEqual([1, 1]);
  });

  test('before the first day gives the earlier days their snapshots', async () => {
    const bank = await given(
      smallBank(),
      closing('2026-02-17'),
      loro('2026-02-14', '5'),
      closing('2026-02-17'),
    );
    expect(revisions(bank, '2026-02-13', '2026-02-14', '2026-02-15')).toEqual([undefined, 1, 1]);
  });

  test('far back is restated from a checkpoint, as a full replay would', async () => {
    const late = loro('2026-03-26', '149000000');
    const restated = await given(smallBank(), closing('2026-06-30'), late, closing('2026-06-30'));
    const onTime = await given(smallBank(), late, closing('2026-06-30'));
    const figures = (bank) => recordsOf(bank).snapshots.get('2026-04-15').figures;
    // 10 days at 180 million and 21 at 149, over 31.
    expect(figures(restated)['reserves.MDL.averageHeld']).toBe('159000000.00');
    expect(figures(restated)).toEqual(figures(onTime));
  });
});

test('deleted checkpoints are made again', async () => {
  const bank = await given(smallBank(), loro('2026-03-26', '149000000'), closing('2026-04-10'));
  recordsOf(bank).checkpoints.discardFrom(undefined);
  await new Engine(bank.journal).close(BANK, '2026-04-15', { actor: 'test' });
  expect(recordsOf(bank).snapshots.get('2026-04-15').figures['reserves.MDL.deficit']).toBe(
    '21000000.00',
  );
  expect(recordsOf(bank).checkpoints.chainBefore('2026-04-16').day).toBe('2026-04-15');
});

test('after an upgrade, every closed day awaits restatement', async () => {
  const bank = await given(smallBank(), closing('2026-02-20'));
  const progress = recordsOf(bank).progress();
  recordsOf(bank).setProgress({
    ...progress,
    lastClose: { ...progress.lastClose, rulebook: 'older' },
  });
  expect(bank.afresh('2026-02-20').awaitingRestatement).toEqual({
    from: '2026-02-16',
    to: '2026-02-20',
  });
});

describe('an id', () => {
  test('with the same content is skipped, and with other content refused', async () => {
    const bank = await given(smallBank());
    const moved = (amount) =>
      withIds([on('2026-02-16')('balance.moved', { account: '1031', currency: 'MDL', amount })]);
    expect(await ingest(bank, [...moved('5'), ...moved('5')])).toMatchObject([
      { appended: 1, duplicates: 1 },
    ]);
    expect(await refusal(ingest(bank, moved('6')))).toEqual([
      expect.stringMatching(/id: "e1" is the id of entry 15/),
    ]);
    expect(bank.on('2026-02-16').figures['reserves.MDL.held']).toBe('180000005.00');
  });
});

test('a refused batch leaves no trace, even after a close inside it', async () => {
  const bank = await given(smallBank());
  const before = bank.on('2026-02-17');
  const batch = withIds(
    [loro('2026-02-17', '1'), closing('2026-02-17'), loro('2026-02-18', 'x')],
    'bad',
  );
  expect(await refusal(ingest(bank, batch))).toHaveLength(1);
  expect(recordsOf(bank).snapshots.range()).toBeUndefined();
  expect(bank.on('2026-02-17')).toEqual(before);
});

test.each([
  [closing('2062-02-16'), /more than 1,830 days after the last balance or trade/],
  [loro('1996-02-16', '1'), /more than 7,320 days before the bank's first day/],
])('a mistyped year is refused: %j', async (draft, cause) => {
  const bank = await given(smallBank());
  expect(await refusal(ingest(bank, withIds([draft], 'x')))).toEqual([
    expect.stringMatching(cause),
  ]);
});

describe('alerts', () => {
  const open = (bank) => alertsOf({ alerts: recordsOf(bank).alerts.open() });

  test('open with the trade that breaches, before any close, and clear on the next day', async () => {
    const bank = await given(smallBank(), closing('2026-02-16'));
    await ingest(
      bank,
      withIds(
        [bondTrade('2026-02-17', 'in', '61000000'), bondTrade('2026-02-17', 'out', '-61000000')],
        't',
      ),
    );
    expect(open(bank)).toEqual([expect.stringContaining('trading-book.breach')]);
    await ingest(bank, withIds([closing('2026-02-18')], 'c'));
    expect(recordsOf(bank).alerts.all()).toMatchObject([
      { openedOn: '2026-02-17', clearedOn: '2026-02-18' },
    ]);
  });

  test('call a deficit a deficit only from the close', async () => {
    const bank = await given(smallBank(), closing('2026-04-14'));
    await ingest(bank, withIds([loro('2026-04-15', '1')], 'l'));
    expect(open(bank)).toContain('reserve.at-risk:MDL');
    await ingest(bank, withIds([closing('2026-04-15')], 'c'));
    expect(open(bank)).toContain('reserve.deficit:MDL');
    expect(open(bank)).not.toContain('reserve.at-risk:MDL');
  });

  test('name a rate that is more than 10 days old', async () => {
    const bank = await given(smallBank());
    expect(alertsOf(bank.on('2026-02-26'))).not.toContain('data.stale:EUR');
    expect(alertsOf(bank.on('2026-02-27'))).toContain('data.stale:EUR');
  });

  test("follow the bank's own limit on any figure", async () => {
    const limit = (date, bounds) =>
      on(date)('limit.set', { limit: 'floor', figure: 'reserves.MDL.held', ...bounds });
    const bank = await given(
      smallBank(),
      limit('2026-02-16', { min: '180000000' }),
      loro('2026-02-17', '179999999.99'),
      limit('2026-02-18', {}),
    );
    expect(['16', '17', '18'].map((day) => alertsOf(bank.on(`2026-02-${day}`)))).toEqual([
      [],
      ['limit.breach:floor'],
      [],
    ]);
  });
});
