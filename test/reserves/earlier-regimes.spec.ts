import { reservePeriodOf } from '@veghe/reserves';
import { gapsOf, given, on } from '@veghe/testing';
import { balance, officialRates, reserveAccounts, reserveAlertsOf, reservesOf } from './bank';

const configured = (date, data) => on(date)('bank.configured', data);
const alertsOn = (bank, date) => Object.keys(reserveAlertsOf(bank.on(date)));
const noticesOf = ({ notices }) =>
  notices.filter(({ kind }) => kind.startsWith('reserve.')).map(({ kind }) => kind);

// A base rate of 7.3% makes a day's fine 0.22% of the deficit. Remuneration is 0.01% a day.
const opening = (start) => [
  ...reserveAccounts(start),
  ...officialRates(start, { USD: '17' }),
  on(start)('policy.set', {
    reserveRatioMdl: '0.4',
    reserveRatioFx: '0.14',
    baseRate: '0.073',
    remunerationRateMdl: '0.0365',
  }),
  balance(start, 'deposits', 1_000_000),
  balance(start, 'loro', 400_000),
  balance(start, 'deposits', 100_000, 'USD'),
  balance(start, 'fx-reserve', 14_000, 'USD'),
];

describe('one bank across the change of 2018', () => {
  let bank;
  beforeAll(async () => {
    bank = await given(opening('2017-11-08'), [
      balance('2018-01-08', 'deposits', 1_100_000),
      balance('2018-01-08', 'deposits', 150_000, 'USD'),
      // Paragraph 4 leaves 8 to 15 February out of every base.
      balance('2018-02-08', 'deposits', 9_000_000),
      balance('2018-02-08', 'deposits', 900_000, 'USD'),
      balance('2018-02-16', 'deposits', 1_200_000),
      balance('2018-02-16', 'deposits', 50_000, 'USD'),
      balance('2018-02-16', 'fx-reserve', 21_000, 'USD'),
      balance('2018-02-26', 'loro', 460_000),
      balance('2018-03-16', 'loro', 480_000),
      balance('2018-03-19', 'fx-reserve', 7000, 'USD'),
      on('2018-04-15')('day.closed'),
    ]);
  });

  test('the last ordinary period ends on 7 February', () => {
    const day = bank.on('2018-02-07');
    expect(reservesOf(day, 'MDL')).toMatchObject({
      base: '1000000.00',
      required: '400000.00',
      deficit: '0.00',
      nextBase: '1100000.00',
    });
    expect(reservesOf(day, 'MDL').lastMonthRemuneration).toBe('1085.00'); // 31 × (400,000 − 50,000) × 0.01%
    expect(noticesOf(day)).toEqual([]);
  });

  test('USD is due on the 14th', () => {
    expect(alertsOn(bank, '2018-02-13')).toContain('reserve.at-risk:USD');
    expect(alertsOn(bank, '2018-02-14')).toContain('reserve.deficit:USD');
    // (14% × 150,000 − 14,000) × 0.22% × 2 closes × 17
    expect(reservesOf(bank.on('2018-03-15'), 'USD')).toMatchObject({
      required: '21000.00',
      fine: '523.60',
    });
  });

  test('the transition is one MDL period of 36 days', () => {
    expect(reservesOf(bank.on('2018-02-15'), 'MDL')).not.toHaveProperty('nextBase');
    expect(reservesOf(bank.on('2018-03-07'), 'period')).toEqual({ days: '36', daysLeft: '8' });
    expect(reservesOf(bank.on('2018-03-07'), 'MDL')).not.toHaveProperty('deficit');
    expect(reservesOf(bank.on('2018-03-15'), 'MDL')).toMatchObject({
      required: '440000.00',
      averageHeld: '430000.00', // 18 days at 400,000 and 18 at 460,000
      deficit: '10000.00',
      fine: '792.00', // 10,000 × 0.22% × 36
      nextBase: '1200000.00',
      lastMonthRemuneration: '1032.50', // (7 × 350,000 + 21 × (430,000 − 55,000)) × 0.01%
    });
  });

  test('the old USD requirement binds until 19 March', () => {
    // (21,000 − 7,000) × 0.22% × 17, although 7,000 meets the new requirement.
    expect(reservesOf(bank.on('2018-03-19'), 'USD')).toMatchObject({
      required: '7000.00',
      deficit: '0.00',
      transitionDeficit: '14000.00',
      fine: '523.60',
    });
    expect(alertsOn(bank, '2018-03-18')).toEqual([]);
    expect(alertsOn(bank, '2018-03-19')).toEqual(['reserve.deficit:USD']);
    expect(alertsOn(bank, '2018-03-20')).toEqual([]);
  });

  test('the first period under 355/2017 rests on 16 February to 15 March', () => {
    expect(reservesOf(bank.on('2018-04-15'), 'MDL')).toMatchObject({
      base: '1200000.00',
      required: '480000.00',
      deficit: '0.00',
      lastMonthRemuneration: '1234.50', // (15 × 375,000 + 16 × (480,000 − 60,000)) × 0.01%
    });
    expect(reservesOf(bank.on('2018-04-15'), 'MDL')).not.toHaveProperty('failedPeriods');
  });
});

test('long-term funds are reserved until item 7¹ of 85/2004 comes into force', async () => {
  const bank = await given(opening('2011-06-08'), [balance('2011-06-08', 'long-term', 500_000)]);
  expect(reservesOf(bank.on('2011-07-07'), 'MDL')).toMatchObject({
    dailyBase: '1500000.00',
    zeroRateFunds: '0.00',
  });
  expect(reservesOf(bank.on('2011-07-08'), 'MDL')).toMatchObject({
    dailyBase: '1000000.00',
    zeroRateFunds: '500000.00',
    required: '600000.00', // 40% of the 1,500,000 observed until 7 July
  });
});

describe('the blocked account of 85/2004', () => {
  test('is due after two failed periods in a row, not after two with a met one between', async () => {
    const bank = await given(opening('2016-01-08'), [
      balance('2016-02-08', 'loro', 300_000),
      balance('2016-03-08', 'loro', 400_000),
      balance('2016-04-08', 'loro', 300_000),
    ]);
    expect(reservesOf(bank.on('2016-05-07'), 'MDL')).toMatchObject({
      failedPeriods: '1',
      fine: '6600.00',
    }); // 100,000 × 0.22% × 30
    expect(alertsOn(bank, '2016-06-06')).not.toContain('reserve.blocking-due:MDL');
    expect(reservesOf(bank.on('2016-06-07'), 'MDL').failedPeriods).toBe('2');
    expect(alertsOn(bank, '2016-06-08')).toContain('reserve.blocking-due:MDL');
  });

  const blocked = (reason) =>
    given(opening('2016-01-08'), [
      configured('2016-02-08', { blockedReserveAccount: reason }),
      balance('2016-02-15', 'blocked', 450_000),
      on('2016-07-07')('day.closed'),
    ]);

  test('must be filled by the 12th, and the Loro balance does not count', async () => {
    const bank = await blocked('deficits');
    expect(reserveAlertsOf(bank.on('2016-02-11'))).toEqual({
      'reserve.at-risk:MDL': expect.stringContaining(
        'Transfer 400,000.00 MDL to the blocked account by 2016-02-12',
      ),
    });
    expect(alertsOn(bank, '2016-02-12')).toEqual(['reserve.deficit:MDL']);
    const day = bank.on('2016-03-07');
    // 400,000 × 0.22% × 3 closes. The 50,000 above the requirement earn nothing (item 42¹).
    expect(reservesOf(day, 'MDL')).toMatchObject({
      fine: '2640.00',
      remunerated: '350000.00',
      failedPeriods: '1',
    });
    expect(reservesOf(day, 'MDL')).not.toHaveProperty('averageHeld');
    expect(reservePeriodOf(day).isBlocked).toBe(true);
  });

  test.each([
    ['deficits', '2016-07-06', '2016-07-07'],
    ['prudential', '2016-05-06', '2016-05-07'],
  ])('blocked for %s, its release is due after %s', async (reason, before, from) => {
    const bank = await blocked(reason);
    expect(alertsOn(bank, before)).toEqual([]);
    expect(alertsOn(bank, from)).toEqual(['reserve.release-due:MDL']);
  });
});

describe('regulation 5/08', () => {
  // 1 to 15 February 2003 has 10 working days, and 6 to 20 February has 11.
  const START = '2003-02-01';
  const in2003 = (...more) =>
    given(reserveAccounts(START), officialRates(START, { USD: '14', RON: '4' }), [
      configured(START, { convertibleCurrencies: [] }),
      balance(START, 'deposits', 600_000),
      balance(START, 'long-term', 60_000),
      balance(START, 'deposits', 10_000, 'USD'),
      balance(START, 'deposits', 10_000, 'RON'),
      balance('2003-02-10', 'deposits', 1_000_000),
      balance(START, 'loro', 69_000),
      balance(START, 'cash', 50_000),
      ...more,
    ]);

  test('pools MDL and convertible funds over working days, and counts cash up to 2%', async () => {
    const day = (await in2003()).on('2003-02-20');
    expect(reservesOf(day, 'MDL')).toMatchObject({
      base: '1000000.00', // (5 × 600,000 + 5 × 1,000,000) ÷ 10 + 60,000 + 10,000 × 14
      ratio: '0.100000',
      countedVaultCash: '20000.00',
      required: '80000.00',
      deficit: '11000.00',
    });
    expect(reservesOf(day, 'USD')).toEqual({});
  });

  test('counts less cash as it is, and a weekend not at all', async () => {
    const bank = await in2003(
      balance(START, 'cash', 5000),
      balance('2003-02-14', 'loro', 80_000),
      balance('2003-02-17', 'loro', 69_000),
    );
    expect(reservesOf(bank.on('2003-02-20'), 'MDL')).toMatchObject({
      required: '95000.00',
      averageHeld: '70000.00',
    }); // (10 × 69,000 + 80,000) ÷ 11
  });

  test('is provisional while the base is still observed', async () => {
    const day = (await in2003()).on('2003-02-07');
    // 8% of 800,000, and (64,000 × 11 − 69,000 × 2) ÷ 9 working days
    expect(reservesOf(day, 'MDL')).toMatchObject({ required: '64000.00', neededDaily: '62888.89' });
    expect(noticesOf(day)).toContain('reserve.provisional');
  });

  test('takes from events what the text lacks', async () => {
    const bank = await in2003();
    expect(gapsOf(bank.on('2003-02-20'), 'reserves.MDL.fine')).toEqual([
      expect.stringContaining('reserveFineMargin'),
      expect.stringContaining('repoRate'),
    ]);
    await bank.send([
      on(START)('policy.set', {
        repoRate: '0.146',
        reserveFineMargin: '0.001',
        reserveUnremuneratedShare: '0.05',
      }),
    ]);
    // 11,000 × (0.04% + 0.1%) × 15 days, and 69,000 − 5% × 1,000,000
    expect(reservesOf(bank.on('2003-02-20'), 'MDL')).toMatchObject({
      fine: '231.00',
      remunerated: '19000.00',
    });
  });

  test('a blocked account counts the cash of the observed days, and has a deadline from an event', async () => {
    const bank = await in2003(
      configured(START, { blockedReserveAccount: 'deficits' }),
      balance('2003-02-16', 'cash', 0),
      balance(START, 'blocked', 70_000),
      on(START)('policy.set', { repoRate: '0.146', reserveFineMargin: '0.001' }),
    );
    expect(gapsOf(bank.on('2003-02-19'), 'reserves.MDL.fine')).toEqual([
      expect.stringContaining('reserveTopUpDays'),
    ]);
    await bank.send([on(START)('policy.set', { reserveTopUpDays: 3 })]);
    // 10,000 × 0.14% for the closes of the 18th and the 19th
    expect(reservesOf(bank.on('2003-02-19'), 'MDL')).toMatchObject({
      required: '80000.00',
      deficit: '10000.00',
      fine: '28.00',
    });
  });
});

test('a forced regime applies at once, on the days already recorded, until it is lifted', async () => {
  const bank = await given(opening('2025-03-01'), [
    balance('2025-06-01', 'deposits', 4_100_000),
    configured('2025-06-10', { reserveRegime: '85/2004' }),
    configured('2025-06-11', { reserveRegime: '5/08' }),
    configured('2025-06-12', { reserveRegime: 'by-date' }),
  ]);
  const baseOn = (date) => [
    reservePeriodOf(bank.on(date)).regime,
    reservesOf(bank.on(date), 'MDL').base,
  ];
  expect(baseOn('2025-06-10')).toEqual(['85/2004', '1700000.00']); // (24 × 1,000,000 + 7 × 4,100,000) ÷ 31
  expect(baseOn('2025-06-11')).toEqual(['5/08', '5800000.00']); // 4,100,000 + 100,000 × 17
  expect(baseOn('2025-06-12')).toEqual(['355/2017', '1000000.00']);
  expect(reservesOf(bank.on('2025-06-15'), 'USD').fine).toBe('0.00');
});
