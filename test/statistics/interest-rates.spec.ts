import { describeFigure } from '@veghe/catalogue';
import { findingsOf } from '@veghe/figures';
import { alertsOf, faultsOf, gapsOf, given, on } from '@veghe/testing';
import fc from 'fast-check';

// Monday 2 June 2025 begins a week that ends on the 8th. The month ends on Monday the 30th.
const MONDAY = '2025-06-02';
const SUNDAY = '2025-06-08';
const usd = (date, rate) => on(date)('fx-rate.published', { currency: 'USD', rate });
const common = {
  product: 'loan',
  sector: 'private-company',
  currency: 'MDL',
  amount: 1000,
  rate: '0.1',
};
const deal = (name, data = {}, date = MONDAY) =>
  on(date)('client-deal.reported', { deal: name, ...common, ...data });
const balance = (contract, data = {}, date = MONDAY) =>
  on(date)('client-balance.reported', { contract, ...common, ...data });
const between = (name, data = {}, date = MONDAY) =>
  on(date)('interbank-deal.reported', {
    deal: name,
    product: 'loan-granted',
    currency: 'MDL',
    amount: 1000,
    rate: '0.05',
    ...data,
  });

/** The figures under a prefix, by the rest of their keys. */
function under({ figures }, prefix) {
  const full = `interestRates.${prefix}.`;
  return Object.fromEntries(
    Object.entries(figures).flatMap(([key, value]) =>
      key.startsWith(full) ? [[key.slice(full.length), value]] : [],
    ),
  );
}

test('a bank that sends none of these events has no such figure, gap or notice', async () => {
  const bank = await given([
    on(MONDAY)('balance.reported', { account: '1', currency: 'MDL', amount: 1 }),
    usd(MONDAY, '17'),
  ]);
  expect(JSON.stringify(findingsOf(bank.on(SUNDAY)))).not.toMatch(
    /interestRates|chib|floatingBond/,
  );
});

describe('new business', () => {
  test('weights nominal and effective rates by volume (item 13)', async () => {
    const bank = await given([
      deal('a', { amount: 1000, rate: '0.1', effectiveRate: '0.12' }),
      deal('b', { amount: 2000, rate: '0.08', effectiveRate: '0.085' }),
    ]);
    // (100 + 160) ÷ 3,000 = 8.666…% and (120 + 170) ÷ 3,000 = 9.666…%, to two decimals (item 17)
    expect(under(bank.on(SUNDAY), 'week.new.loan.national.all.all')).toEqual({
      volume: '3000.00',
      nominalRate: '0.086700',
      effectiveRate: '0.096700',
    });
  });

  test('rounds once: 5.12496% is 5.12%', async () => {
    const bank = await given([deal('a', { rate: '0.0512496' })]);
    expect(under(bank.on(MONDAY), 'week.new.loan.national.all.all').nominalRate).toBe('0.051200');
  });

  test.each([
    // 1,000 for 180 days and 500 for 180: interest of 75 and a fee of 15, ÷ 270,000 × 360
    [{ charges: 90, dailyBalances: 270_000, daysInYear: 360 }, '0.120000'],
    // 1,000 for 73 days: interest of 20 and a fee of 10, ÷ 73,000 × 365
    [{ charges: 30, bullet: true, maturity: '2025-08-14', daysInYear: 365 }, '0.150000'],
  ])('calculates the effective rate from %j (item 5)', async (data, rate) => {
    const bank = await given([deal('a', data)]);
    expect(under(bank.on(MONDAY), 'week.new.loan.national.all.all').effectiveRate).toBe(rate);
  });

  test('a deal with no effective rate blocks that rate alone, and only in its rows', async () => {
    const day = (
      await given([deal('a'), deal('b', { sector: 'non-profit', effectiveRate: '0.11' })])
    ).on(SUNDAY);
    expect(gapsOf(day, 'interestRates.week.new.loan.national.all.all.effectiveRate')).toEqual([
      expect.stringContaining('"a"'),
    ]);
    expect(under(day, 'week.new.loan.national')).toMatchObject({
      'all.all.nominalRate': '0.100000',
      'non-profit.all.effectiveRate': '0.110000',
    });
  });

  test.each([
    [{ origin: 'renegotiation' }, true],
    [{ origin: 'drawing' }, true],
    [{ rate: '-0.001' }, true],
    ...[
      'automatic-renewal',
      'index-reset',
      'agreed-change',
      'unilateral-change',
      'top-up',
      'capitalisation',
      'pledge',
    ].map((origin) => [{ origin }, false]),
    [{ rate: '0' }, false],
    [{ product: 'overdraft' }, false],
    [{ nonResident: true }, false],
  ])('%j counts: %s', async (data, counts) => {
    const day = (await given([deal('a', data)])).on(MONDAY);
    expect(Object.keys(under(day, 'week')).length > 0).toBe(counts);
  });

  test("converts each deal at its own day's rate (item 8(15))", async () => {
    const bank = await given([
      usd(MONDAY, '17'),
      deal('a', { currency: 'USD', rate: '0.06' }),
      usd('2025-06-04', '18'),
      deal('a', { currency: 'USD', rate: '0.025' }, '2025-06-04'),
      usd('2025-06-06', '30'),
    ]);
    // (17,000 × 6% + 18,000 × 2.5%) ÷ 35,000
    expect(under(bank.on(SUNDAY), 'week.new.loan.foreign.all.all')).toEqual({
      volume: '35000.00',
      nominalRate: '0.042000',
    });
  });

  test('a rate that comes after the deal is a gap that names the day', async () => {
    const day = (await given([deal('a', { currency: 'USD' }), usd('2025-06-03', '17')])).on(SUNDAY);
    expect(gapsOf(day, 'interestRates.week.new.loan.foreign.all.all.volume')).toEqual([
      expect.stringContaining(`USD on ${MONDAY}`),
    ]);
    expect(alertsOf(day)).toContain('data.gap:rate:USD');
  });

  test('a week and a month each take their own days', async () => {
    const bank = await given([
      deal('a', { amount: 1 }, '2025-06-29'),
      deal('b', { amount: 20 }, '2025-06-30'),
      deal('c', { amount: 300 }, '2025-07-01'),
    ]);
    const volumes = (date) =>
      ['week', 'month'].map(
        (period) => under(bank.on(date), `${period}.new.loan.national.all.all`).volume,
      );
    expect(['2025-06-30', '2025-07-06', '2025-07-07'].map(volumes)).toEqual([
      ['20.00', '21.00'],
      ['320.00', '300.00'],
      [undefined, '300.00'],
    ]);
  });

  test('the same deal on the same day corrects it, and an amount of 0 cancels it', async () => {
    const bank = await given([
      deal('a'),
      deal('b'),
      deal('a', { amount: 400 }),
      deal('b', { amount: 0 }),
    ]);
    expect(under(bank.on(SUNDAY), 'week.new.loan.national.all.all').volume).toBe('400.00');
  });

  test("the rows by sector appear on the period's last day, and add up", async () => {
    const bank = await given([
      deal('a', { amount: 1, sector: 'individual', purpose: 'property' }),
      deal('b', { amount: 20, sector: 'individual', purpose: 'consumer' }),
      deal('c', { amount: 300, sector: 'sole-trader' }),
      deal('d', { amount: 4000, sector: 'public-company' }),
      deal('e', { amount: 50_000, fxLinked: true }),
    ]);
    expect(Object.keys(under(bank.on('2025-06-07'), 'week.new.loan.national'))).toEqual([
      'all.all.nominalRate',
      'all.all.volume',
    ]);
    expect(under(bank.on(SUNDAY), 'week.new.loan')).toMatchObject({
      'national.individual-property.all.volume': '1.00',
      'national.individual.all.volume': '21.00',
      'national.other-sectors.all.volume': '321.00',
      'national.legal-entities.all.volume': '4000.00',
      'national.all.on-demand.volume': '4321.00',
      'fx-linked.all.all.volume': '50000.00',
    });
  });
});

test('between banks, each direction has its row, and a linked loan is foreign (item 7)', async () => {
  const bank = await given([
    between('a', { overnight: true }),
    between('b', { amount: 3000, rate: '0.07', maturity: '2025-06-16' }),
    between('c', { rate: '0' }),
    between('d', { nonResident: true }),
    between('e', { product: 'deposit-taken', rate: '0.03' }),
    between('f', { product: 'loan-received', fxLinked: true }),
  ]);
  expect(under(bank.on(SUNDAY), 'week.interbank')).toMatchObject({
    'loan-granted.national.all.volume': '4000.00',
    'loan-granted.national.all.rate': '0.065000', // (50 + 210) ÷ 4,000
    'loan-granted.national.overnight.rate': '0.050000',
    'loan-granted.national.0-1m.rate': '0.070000',
    'deposit-taken.national.all.rate': '0.030000',
    'loan-received.foreign.all.volume': '1000.00',
  });
});

describe('balances', () => {
  test('include 0% and overdue contracts and overdrafts, but no non-resident or repaid one (item 9)', async () => {
    const bank = await given([
      balance('overdue', { start: '2024-01-10', maturity: '2025-01-10' }),
      balance('free', { amount: 3000, rate: '0' }),
      balance('abroad', { nonResident: true }),
      balance('repaid'),
      balance('repaid', { amount: 0 }, '2025-06-05'),
      balance('overdraft', { product: 'overdraft', rate: '0.2' }),
    ]);
    expect(under(bank.on('2025-06-30'), 'month.outstanding')).toMatchObject({
      'loan.national.all.all.volume': '4000.00',
      'loan.national.all.all.rate': '0.025000',
      'loan.national.all.6-12m.volume': '1000.00',
      'overdraft.national.all.all.rate': '0.200000',
    });
  });

  test("take a period's interest over its daily balances, weighted by the closing balance (items 6 and 16)", async () => {
    const earning = { monthInterest: 15, monthDailyBalances: 45_000, daysInYear: 360 }; // 15 ÷ 45,000 × 360 = 12%
    const day = (
      await given([balance('a', earning), balance('b', { amount: 3000, rate: '0.08' })])
    ).on('2025-06-30');
    expect(under(day, 'month.outstanding.loan.national.all.all').rate).toBe('0.090000'); // (120 + 240) ÷ 4,000
    expect(under(day, 'week.outstanding.loan.national.all.all').rate).toBe('0.085000'); // (100 + 240) ÷ 4,000
  });

  test('are converted at the rate of the last working day (item 9(9))', async () => {
    const bank = await given([
      usd(MONDAY, '17'),
      balance('a', { currency: 'USD' }),
      usd('2025-06-06', '18'),
      usd('2025-06-07', '19'),
    ]);
    const volumeOn = (date) => under(bank.on(date), 'week.outstanding.loan.foreign.all.all').volume;
    expect([SUNDAY, '2025-06-09'].map(volumeOn)).toEqual(['18000.00', '19000.00']);
  });
});

test.each([
  [deal('a', { sector: 'individual' }), "purpose: is missing: an individual's loan needs it"],
  [deal('a', { purpose: 'consumer' }), "purpose: is for an individual's loan only"],
  [deal('a', { product: 'deposit', fxLinked: true }), 'fxLinked: is for loans in MDL only'],
  [deal('a', { rate: '12' }), 'write 12% as "0.12"'],
  [deal('a', { charges: 5, daysInYear: 365 }), 'dailyBalances: is missing'],
  [balance('a', { maturity: '2026-01-01' }), 'start: is missing'],
  [balance('a', { weekInterest: 1, daysInYear: 365 }), 'weekDailyBalances: is missing'],
])('refuses %j', (draft, cause) => {
  expect(faultsOf(draft)).toEqual([expect.stringContaining(cause)]);
});

test('late corrections give the figures of one straight run, each described and explained', async () => {
  const event = fc
    .tuple(
      fc.constantFrom(deal, balance),
      fc.constantFrom('a', 'b', 'c'),
      fc.record({
        amount: fc.constantFrom('0', '33.33', '1000'),
        currency: fc.constantFrom('MDL', 'USD'),
        sector: fc.constantFrom('non-profit', 'sole-trader'),
      }),
      fc.constantFrom('2025-08-01', '2025-08-24', '2025-08-25', '2025-08-31'),
    )
    .map(([make, ...rest]) => make(...rest));
  const LAST = '2025-08-31';
  await fc.assert(
    fc.asyncProperty(fc.array(event, { minLength: 12 }), async (events) => {
      const opening = [
        usd('2025-08-01', '17.1'),
        usd('2025-08-30', '17.3'),
        between('x', {}, '2025-08-01'),
      ];
      const bank = await given(opening, events.slice(0, 6), [on('2025-08-30')('day.closed')]);
      bank.on('2025-09-02');
      await bank.send([...events.slice(6), on('2025-08-30')('day.closed')]);
      const expected = findingsOf((await given(opening, events)).on(LAST));
      expect(findingsOf(bank.on(LAST))).toEqual(expected);
      expect(findingsOf(bank.afresh(LAST))).toEqual(expected);

      const entriesOf = (figure) => [
        ...(figure.working().entries ?? []),
        ...(figure.working().parts ?? []).flatMap(entriesOf),
      ];
      for (const key of Object.keys(expected.figures).filter((each) =>
        /^interestRates.month.*all\.\w+$/.test(each),
      )) {
        bank.figure(LAST, key, (figure) => {
          expect(describeFigure(key)?.unit).toBe(figure.unit);
          expect(entriesOf(figure).length).toBeGreaterThan(0);
        });
      }
    }),
    { seed: 331, numRuns: 3 },
  );
});
