import { given, loro, on, smallBank } from '@veghe/testing';
import {
  balance,
  officialRates,
  onSheet,
  reserveAccounts,
  reserveAlertsOf,
  reservesOf,
} from './bank';

// Observed from 16 May to 15 June 2025 (31 days), and held from 16 June to 15 July (30 days).
const START = '2025-05-16';
const policy = (date, data) => on(date)('policy.set', data);

// A base rate of 7.3% is 0.02% a day, so a day's fine is 0.22% of the deficit.
// Remuneration of 3.65% is 0.01% a day.
const opening = (start = START) => [
  ...reserveAccounts(start),
  ...officialRates(start, { USD: '18', EUR: '20', CHF: '22', RON: '4' }),
  on(start)('bank.configured', { convertibleCurrencies: ['CHF'], otherConvertibleInto: 'EUR' }),
  policy(start, {
    reserveRatioMdl: '0.2',
    reserveRatioFx: '0.3',
    baseRate: '0.073',
    remunerationRateMdl: '0.0365',
    remunerationRateFx: '0.00365',
  }),
  balance(start, 'deposits', 500_000_000),
  balance(start, 'loro', 100_000_000),
  balance(start, 'deposits', 1_000_000, 'USD'),
  balance(start, 'fx-reserve', 300_000, 'USD'),
];

const closed = async (bank, date) => {
  await bank.send([on(date)('day.closed')]);
  return bank.on(date);
};

describe('the base', () => {
  test('takes each currency to its own base, and leaves out exempt and zero-rate funds', async () => {
    const bank = await given(opening(), [
      balance(START, 'deposits', 2_000_000, 'RON'),
      balance(START, 'deposits', 3_000_000, 'EUR'),
      balance(START, 'deposits', 100_000, 'CHF'),
      balance(START, 'long-term', 40_000_000),
      balance(START, 'long-term', 10_000, 'CHF'),
      balance(START, 'interbank', 70_000_000),
    ]);
    const day = bank.on('2025-06-16');
    expect(reservesOf(day, 'MDL')).toMatchObject({
      'dailyBase.own': '500000000.00',
      'dailyBase.converted': '8000000.00', // 2,000,000 RON × 4
      zeroRateFunds: '40000000.00',
      base: '508000000.00',
      required: '101600000.00',
    });
    expect(reservesOf(day, 'EUR')).toMatchObject({
      'dailyBase.converted': '110000.00', // 100,000 CHF × 22 ÷ 20
      zeroRateFunds: '11000.00',
      base: '3110000.00',
      required: '933000.00',
    });
    expect(reservesOf(day, 'USD')).toMatchObject({ base: '1000000.00', required: '300000.00' });
  });

  test("averages calendar days, each at that day's rate", async () => {
    const bank = await given(opening(), [
      balance(START, 'deposits', 31_000_000, 'RON'),
      ...officialRates('2025-06-13', { RON: '5' }),
      ...officialRates('2025-06-17', { RON: '6' }),
    ]);
    // Friday's rate stands over the weekend: 31 million × (28 × 4 + 3 × 5) ÷ 31 = 127 million.
    // The next base so far: 31 million × (5 + 6) ÷ 2 = 170.5 million.
    expect(reservesOf(bank.on('2025-06-17'), 'MDL')).toMatchObject({
      base: '627000000.00',
      nextBase: '670500000.00',
    });
  });

  test("takes the ratio of the period's first day", async () => {
    const bank = await given(opening(), [
      policy('2025-06-16', { reserveRatioMdl: '0.22' }),
      policy('2025-06-17', { reserveRatioMdl: '0.1' }),
    ]);
    expect(reservesOf(bank.on('2025-07-15'), 'MDL')).toMatchObject({
      ratio: '0.220000',
      required: '110000000.00',
    });
    expect(reservesOf(bank.on('2025-07-16'), 'MDL').required).toBe('50000000.00');
  });
});

describe('the Loro average', () => {
  const shortFromDay11 = () => given(opening(), [balance('2025-06-26', 'loro', 70_000_000)]);

  test('says what to hold on each remaining day', async () => {
    const day = (await shortFromDay11()).on('2025-06-27');
    expect(reservesOf(day, 'period')).toEqual({ days: '30', daysLeft: '18' });
    expect(reservesOf(day, 'MDL')).toMatchObject({
      held: '70000000.00',
      averageHeld: '95000000.00', // (10 × 100 + 2 × 70) ÷ 12
      projectedAverage: '80000000.00', // (1,140 + 18 × 70) ÷ 30
      neededDaily: '103333333.33', // (3,000 − 1,140) ÷ 18
      excess: '0.00',
    });
    expect(reservesOf(day, 'MDL')).not.toHaveProperty('deficit');
    expect(reserveAlertsOf(day)).toEqual({
      'reserve.at-risk:MDL': expect.stringContaining(
        'hold 103.4 million MDL a day for the next 18 days',
      ),
    });
  });

  test('needs nothing more once the period is covered', async () => {
    const bank = await given(opening(), [balance('2025-06-16', 'loro', 400_000_000)]);
    expect(reservesOf(bank.on('2025-06-23'), 'MDL')).toMatchObject({
      neededDaily: '0.00',
      excess: '300000000.00',
    });
  });

  test("fines the period's deficit for each of its days, at each day's base rate", async () => {
    const bank = await shortFromDay11();
    await bank.send([policy('2025-07-06', { baseRate: '0.146' })]);
    const day = await closed(bank, '2025-07-15');
    // 20 million × (20 days × 0.22% + 10 days × 0.24%)
    expect(reservesOf(day, 'MDL')).toMatchObject({ deficit: '20000000.00', fine: '1360000.00' });
    expect(reservesOf(day, 'MDL')).not.toHaveProperty('neededDaily');
    expect(reserveAlertsOf(day)).toEqual({
      'reserve.deficit:MDL': expect.stringContaining('a fine of 1.4 million MDL'),
    });
  });

  test('is only at risk until the last day closes', async () => {
    const bank = await shortFromDay11();
    const told = onSheet(
      bank,
      '2025-07-15',
      ({ alerts }) => alerts.get('reserve.deficit:MDL').untilClose,
    );
    // 3,000 − 10 × 100 − 19 × 70
    expect(told).toMatchObject({
      kind: 'reserve.at-risk',
      message: expect.stringContaining('close today with 670.0 million MDL'),
    });
  });

  test("counts Friday's balance three times where the period ends on a Sunday", async () => {
    const bank = await given(opening('2025-04-16'), [balance('2025-06-13', 'loro', 10_000_000)]);
    expect(reserveAlertsOf(bank.on('2025-06-13'))['reserve.at-risk:MDL']).toContain(
      'close today with 100.0 million MDL',
    );
    expect(reserveAlertsOf(bank.on('2025-06-14'))['reserve.at-risk:MDL']).toContain(
      'No working day is left',
    );
  });

  test.each([
    ['100000000', '0.00', []],
    ['99999999.99', '0.01', ['reserve.deficit:MDL']],
  ])('an average of %s leaves a deficit of %s', async (amount, deficit, alerts) => {
    const day = await closed(
      await given(opening(), [balance('2025-06-16', 'loro', amount)]),
      '2025-07-15',
    );
    expect(reservesOf(day, 'MDL').deficit).toBe(deficit);
    expect(Object.keys(reserveAlertsOf(day))).toEqual(alerts);
  });
});

describe('USD and EUR', () => {
  const short = () =>
    given(opening(), [
      balance(START, 'fx-reserve', 200_000, 'USD'),
      balance(START, 'fx-reserve', 5_000_000, 'EUR'),
      balance('2025-06-23', 'fx-reserve', 300_000, 'USD'),
      ...officialRates('2025-06-23', { USD: '19' }),
      on('2025-07-20')('day.closed'),
    ]);

  test('a deficit is at risk until the 19th, whatever the excess in another currency', async () => {
    const day = (await short()).on('2025-06-19');
    expect(reservesOf(day, 'USD')).toMatchObject({ deficit: '100000.00', fine: '0.00' });
    expect(reservesOf(day, 'EUR').excess).toBe('5000000.00');
    expect(reserveAlertsOf(day)).toEqual({
      'reserve.at-risk:USD': expect.stringContaining(
        'Transfer 100,000.00 USD to the NBM by 2025-06-20',
      ),
    });
  });

  test("each close from the 20th is fined, at the snapshot day's rate, until the period ends", async () => {
    const bank = await short();
    expect(reservesOf(bank.on('2025-06-20'), 'USD')).toMatchObject({
      dailyFine: '220.00',
      fine: '3960.00',
    }); // 220 × 18
    expect(Object.keys(reserveAlertsOf(bank.on('2025-06-20')))).toEqual(['reserve.deficit:USD']);
    expect(reservesOf(bank.on('2025-07-15'), 'USD').fine).toBe('12540.00'); // 3 × 220 × 19
    expect(reserveAlertsOf(bank.on('2025-06-23'))).toEqual({});
    expect(reservesOf(bank.on('2025-07-16'), 'USD').fine).toBe('0.00');
  });

  test('a deadline on a Sunday is to be met by Friday', async () => {
    const bank = await given(opening(), [balance('2025-07-16', 'fx-reserve', 0, 'USD')]);
    expect(reserveAlertsOf(bank.on('2025-07-16'))['reserve.at-risk:USD']).toContain(
      'by 2025-07-18, the last working day',
    );
  });
});

describe('remuneration', () => {
  const earlier = () => opening('2025-03-16');

  test('is paid on the requirement above 5% of the base, and not on an excess', async () => {
    const bank = await given(earlier(), [
      balance('2025-03-16', 'loro', 150_000_000),
      balance('2025-03-16', 'fx-reserve', 400_000, 'USD'),
    ]);
    const day = bank.on('2025-06-10');
    // (100 − 25) million × 0.01% a day, for 10 days of June and 31 of May
    expect(reservesOf(day, 'MDL')).toMatchObject({
      remunerated: '75000000.00',
      remuneration: '75000.00',
      lastMonthRemuneration: '232500.00',
    });
    // (300,000 − 50,000) × 0.001% a day, and that × 18
    expect(reservesOf(day, 'USD')).toMatchObject({
      remuneration: '25.00',
      remunerationInMdl: '450.00',
      lastMonthRemuneration: '77.50',
      lastMonthRemunerationInMdl: '1395.00',
    });
  });

  test("follows the period's Loro average, which days of the next month can still mend", async () => {
    const bank = await given(earlier(), [
      balance('2025-06-16', 'loro', 40_000_000),
      balance('2025-07-01', 'loro', 160_000_000),
    ]);
    // 15 days at 7,500, and 15 at (40 − 25) million × 0.01%
    expect(reservesOf(bank.on('2025-06-30'), 'MDL').remuneration).toBe('135000.00');
    // The average came to 100 million after all: 30 days at 7,500.
    expect(reservesOf(bank.on('2025-07-15'), 'MDL').lastMonthRemuneration).toBe('225000.00');
    expect(reservesOf(bank.on('2025-07-31'), 'MDL').lastMonthRemuneration).toBe('225000.00');
  });

  test('is nil below 5%, and a USD excess on one day does not make up for another', async () => {
    const bank = await given(earlier(), [
      balance('2025-06-03', 'fx-reserve', 10_000, 'USD'),
      balance('2025-06-05', 'fx-reserve', 900_000, 'USD'),
    ]);
    expect(reservesOf(bank.on('2025-06-06'), 'USD').remuneration).toBe('10.00'); // 4 of 6 days at 2.50
  });

  test('follows a rate that is rectified later (item 55)', async () => {
    const bank = await given(earlier(), [on('2025-06-25')('day.closed')]);
    await bank.send([policy('2025-05-01', { remunerationRateMdl: '0.073' })]);
    expect(reservesOf(await closed(bank, '2025-06-25'), 'MDL').lastMonthRemuneration).toBe(
      '465000.00',
    ); // 31 × 15,000
  });
});

describe('an exemption (item 44)', () => {
  const exemption = (date, data) => on(date)('reserve-exemption.defined', data);

  test('in part lowers only the currency that it names, until its last day', async () => {
    const bank = await given(opening(), [
      exemption('2025-06-16', { share: '0.4', currency: 'USD', until: '2025-06-30' }),
    ]);
    expect(reservesOf(bank.on('2025-06-30'), 'USD')).toMatchObject({
      exemptShare: '0.400000',
      required: '180000.00',
    });
    expect(reservesOf(bank.on('2025-06-30'), 'MDL').required).toBe('100000000.00');
    expect(reservesOf(bank.on('2025-07-01'), 'USD').required).toBe('300000.00');
  });

  test('in whole, from inside a period, leaves the days before it to be met and paid for', async () => {
    const bank = await given(opening('2025-03-16'), [
      exemption('2025-06-22', { share: '1' }),
      balance('2025-06-22', 'loro', 0),
    ]);
    // 6 of 30 days bind. June earns 7,500 on each of its first 21 days.
    expect(reservesOf(bank.on('2025-07-15'), 'MDL')).toMatchObject({
      exemptShare: '0.800000',
      required: '20000000.00',
      deficit: '0.00',
      lastMonthRemuneration: '157500.00',
    });
    expect(reservesOf(bank.on('2025-07-16'), 'MDL')).toMatchObject({
      required: '0.00',
      neededDaily: '0.00',
    });
  });

  test('with a last day counts the remaining days as they will be, and a share of 0 ends it', async () => {
    const bank = await given(opening(), [
      exemption('2025-06-16', { share: '0.5', until: '2025-06-30' }),
      exemption('2025-06-22', { share: '0' }),
    ]);
    expect(reservesOf(bank.on('2025-06-16'), 'MDL').required).toBe('75000000.00'); // 15 of 30 days at a half
    expect(reservesOf(bank.on('2025-06-22'), 'MDL').required).toBe('90000000.00'); // 6 of 30
  });
});

test('a withdrawn licence ends the requirement and the interest from its day (items 46 and 56)', async () => {
  const bank = await given(opening('2025-03-16'), [
    on('2025-06-21')('bank.configured', { licenceWithdrawn: true }),
    balance('2025-06-21', 'loro', 0),
    balance('2025-06-21', 'fx-reserve', 0, 'USD'),
  ]);
  const day = await closed(bank, '2025-07-15');
  expect(reservesOf(day, 'MDL')).toMatchObject({
    required: '0.00',
    fine: '0.00',
    remuneration: '0.00',
    lastMonthRemuneration: '150000.00',
  }); // 20 × 7,500
  expect(reservesOf(day, 'USD')).toMatchObject({
    required: '0.00',
    fine: '0.00',
    lastMonthRemuneration: '50.00',
  });
  expect(reserveAlertsOf(day)).toEqual({});
});

test("the bank's override of a rule counts", async () => {
  const bank = await given(opening(), [
    balance(START, 'fx-reserve', 200_000, 'USD'),
    on(START)('rule.overridden', { rule: 'reserves.fxDeadline', value: '18' }),
    on(START)('rule.overridden', { rule: 'reserves.fineMargin', value: '0.001' }),
  ]);
  expect(reservesOf(bank.on('2025-06-19'), 'USD').fine).toBe('4320.00'); // 2 × 100,000 × 0.12% × 18
});

test("what to hold from today on does not wait for today's balance, and exists on the last day", async () => {
  const bank = await given(smallBank(), loro('2026-03-26', '149000000'));
  const needed = (date) => bank.on(date).figures['reserves.MDL.neededFromToday'];
  expect(needed('2026-03-16')).toBe('180000000.00');
  expect(needed('2026-03-26')).toBe('180000000.00');
  expect(needed('2026-03-27')).toBe('181550000.00'); // (5,580 − 1,800 − 149) ÷ 20
  expect(needed('2026-04-15')).toBe('800000000.00'); // 5,580 − 1,800 − 20 × 149
});
