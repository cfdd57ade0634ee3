import { faultsOf, gapsOf, given, on } from '@veghe/testing';

// Coupons fall on Sunday 7 September 2025 (184 days) and Saturday 7 March 2026 (181 days). The
// second rate is announced on 2 September, from the auctions of 22 July to 1 September.
const ISSUED = '2025-03-07';
const instrument = (data = {}) =>
  on(ISSUED)('instrument.defined', {
    instrument: 'GB',
    kind: 'bond',
    currency: 'MDL',
    issuer: 'minfin',
    maturity: '2026-03-07',
    coupon: '0.073',
    couponMonths: 6,
    issued: ISSUED,
    margin: '0.01',
    firstVariableRate: '0.063',
    ...data,
  });
const opening = (firstDay = '2025-09-01') => [
  on(firstDay)('balance.reported', { account: '1', currency: 'MDL', amount: 0 }),
  on(ISSUED)('country.rated', { country: 'MD', step: 5 }),
  on(ISSUED)('counterparty.defined', {
    counterparty: 'minfin',
    kind: 'central-government',
    country: 'MD',
  }),
];
const auction = (date, rate, volume, days = 182) =>
  on(date)('bill-auction.published', { days, rate, volume });
const auctions = [
  auction('2025-07-21', '0.5', 100),
  auction('2025-07-22', '0.08', 300),
  auction('2025-08-12', '0.5', 100, 91),
  auction('2025-08-12', '0.5', 100, 364),
  auction('2025-09-01', '0.12', 100),
  auction('2025-09-02', '0.5', 100),
];

const bondOn = (bank, date) =>
  Object.fromEntries(
    Object.entries(bank.on(date).figures).flatMap(([key, value]) =>
      key.startsWith('floatingBond.') ? [[key.split('.')[1], value]] : [],
    ),
  );

test('the first coupon takes the announced rate and the margin', async () => {
  // 7.3% of 100 lei is 0.02 a day.
  expect(bondOn(await given(opening(), [instrument()], auctions), '2025-09-01')).toEqual({
    variableRate: '0.063000',
    couponRate: '0.073000',
    coupon: '3.680000',
    accrued: '3.560000',
    daysToReset: '6',
    payment: '3.680000',
    daysToPayment: '7',
  });
});

test('the next takes six weeks of 182-day auctions, and is known five days ahead', async () => {
  const bank = await given(opening(), [instrument()], auctions);
  expect(bondOn(bank, '2025-09-02').nextCouponRate).toBe('0.100000'); // (300 × 8% + 100 × 12%) ÷ 400 + 1%
  expect(bondOn(bank, '2025-09-07')).toMatchObject({
    variableRate: '0.090000',
    coupon: '4.958904',
    accrued: '0.000000',
  }); // 10 × 181 ÷ 365
});

test('a payment due on a day off waits for the next working day, with no more interest', async () => {
  const bank = await given(opening(), [instrument()], auctions);
  expect(bondOn(bank, '2025-09-08')).toMatchObject({ payment: '3.680000', daysToPayment: '0' });
});

test('the last payment adds the face value, and ends the figures', async () => {
  const bank = await given(opening('2026-03-06'), [instrument()], auctions);
  expect(bondOn(bank, '2026-03-07')).toEqual({ payment: '104.958904', daysToPayment: '2' });
  expect(bondOn(bank, '2026-03-10')).toEqual({});
});

test('bills close to 182 days count, with a notice that the tolerance is ours', async () => {
  const bank = await given(opening(), [instrument(), auction('2025-08-05', '0.07', 100, 183)]);
  expect(bondOn(bank, '2025-09-07').variableRate).toBe('0.070000');
  expect(bank.on('2025-09-07').notices).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining('floatingBond.billDaysTolerance') }),
  );
});

test("without auctions the rate is a gap, and the Ministry's announcement prevails", async () => {
  const bank = await given(opening(), [instrument()]);
  expect(gapsOf(bank.on('2025-09-07'), 'floatingBond.coupon.GB')).toEqual([
    expect.stringContaining('from 2025-07-22 to 2025-09-01'),
  ]);
  await bank.send([
    ...auctions,
    on('2025-09-02')('floating-rate.published', {
      instrument: 'GB',
      from: '2025-09-07',
      variableRate: '0.0915',
    }),
  ]);
  expect(bondOn(bank, '2025-09-07').couponRate).toBe('0.101500');
});

test('listed coupon dates set the periods', async () => {
  const bank = await given(opening(), [instrument({ couponDates: ['2025-09-10'] })]);
  expect(bondOn(bank, '2025-09-01').coupon).toBe('3.740000'); // 187 days
});

test('a bond without half-yearly coupons is a gap, and any other floater has no figures', async () => {
  const yearly = await given(opening(), [instrument({ couponMonths: undefined })]);
  expect(gapsOf(yearly.on('2025-09-01'), 'floatingBond.coupon.GB')).toEqual([
    expect.stringContaining('with couponMonths 6'),
  ]);
  const other = await given(opening(), [instrument({ firstVariableRate: undefined })]);
  expect(JSON.stringify(other.on('2025-09-01'))).not.toContain('floatingBond');
});

test('a first rate needs the margin', () => {
  expect(faultsOf(instrument({ margin: undefined }))).toEqual([
    expect.stringContaining('margin: is missing'),
  ]);
});

test('the ladder places the bond by the same reset', async () => {
  const bank = await given(opening(), auctions, [
    instrument({ maturity: '2028-03-07' }),
    on('2025-09-01')('trade.booked', {
      trade: 't',
      book: 'trading',
      kind: 'security',
      instrument: 'GB',
      quantity: 1000,
      price: 100,
    }),
  ]);
  // Up to a month is band 1, and over three up to six months is band 3.
  expect(bank.on('2025-09-01').figures).toMatchObject({
    'floatingBond.daysToReset.GB': '6',
    'market.debt.MDL.band.1.long': '1000.00',
  });
  expect(bank.on('2025-09-07').figures).toMatchObject({
    'floatingBond.daysToReset.GB': '181',
    'market.debt.MDL.band.3.long': '1000.00',
  });
});
