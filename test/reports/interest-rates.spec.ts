import { on } from '@veghe/testing';
import { closedOn, expectToAddUp, reportOf, tableOf } from './reading';

// Monday 2 June 2025 begins a week that ends on the 8th.
const monday = on('2025-06-02');
const contract = { product: 'loan', sector: 'private-company', currency: 'MDL' };
const EVENTS = [
  monday('balance.reported', { account: '1', currency: 'MDL', amount: 0 }),
  monday('client-deal.reported', {
    ...contract,
    deal: 'a',
    amount: '1000.50',
    rate: '0.1',
    effectiveRate: '0.12',
    maturity: '2025-08-01',
  }),
  monday('client-deal.reported', {
    ...contract,
    deal: 'b',
    amount: '1000.50',
    rate: '0.08',
    maturity: '2027-01-01',
  }),
  monday('client-balance.reported', {
    ...contract,
    contract: 'c',
    product: 'overdraft',
    amount: 700,
    rate: '0.15',
  }),
  monday('interbank-deal.reported', {
    deal: 'd',
    product: 'deposit-taken',
    currency: 'MDL',
    amount: 500,
    rate: '0.05',
  }),
  ...['0.05', '0.06', '0.06', '0.07', '0.11'].map((offer, index) =>
    monday('interbank-quote.published', {
      contributor: `bank ${index}`,
      tenor: '1M',
      time: '10:00',
      offer,
    }),
  ),
  monday('instrument.defined', {
    instrument: 'GB.1',
    kind: 'bond',
    currency: 'MDL',
    issuer: 'minfin',
    maturity: '2026-03-07',
    coupon: '0.073',
    couponMonths: 6,
    issued: '2025-03-07',
    margin: '0.01',
    firstVariableRate: '0.063',
  }),
];

test('reports the last finished week, by sector and term, in whole lei (item 17)', async () => {
  const bank = await closedOn('2025-06-10', EVENTS);
  const report = reportOf(bank, 'interest-rates-weekly');
  expect(report).toMatchObject({ date: '2025-06-08', warnings: [] });
  expect(tableOf(report, 'New business. Loans in national').slice(0, 6)).toEqual([
    ['All sectors'],
    ['1 to 3 months', '1001', '0.100000', '0.120000'],
    ['1 to 2 years', '1001', '0.080000', 'gap'],
    ['Rounding', '-1', 'none', 'none'],
    ['Total', '2001', '0.090000', 'gap'],
    ['Legal entities'],
  ]);
  expect(tableOf(report, 'Between banks. Deposits taken').at(-1)).toEqual([
    'Total',
    '500',
    '0.050000',
  ]);
  expect(tableOf(report, 'Balances. Overdrafts').at(-1)).toEqual(['Total', '700', '0.150000']);
  expectToAddUp(report);

  const { figures } = bank.on('2025-06-08');
  const shown = JSON.stringify(report);
  const wanted = Object.keys(figures).filter((key) =>
    /^(interestRates\.week|chib|floating)/.test(key),
  );
  expect(wanted.filter((key) => !shown.includes(`"${key}"`))).toEqual([]);
});

test('gives the totals so far of an unfinished month, and says so', async () => {
  const report = reportOf(await closedOn('2025-06-10', EVENTS), 'interest-rates-monthly');
  expect(report.warnings).toEqual([expect.stringContaining('the end of 2025-06-01 – 2025-06-30')]);
  expect(tableOf(report, 'New business')).toEqual([
    ['All sectors'],
    ['Total', '2001', '0.090000', 'gap'],
  ]);
});

test('adds the fixing and floating-rate bonds only where the bank has them', async () => {
  const report = reportOf(await closedOn('2025-06-03', EVENTS), 'interest-rates-weekly');
  // 35% ÷ 5 offers, carried to a day without quotes, and 6.3% with a margin of 1%
  expect(tableOf(report, 'CHIBOR (110/2013): rates')).toEqual([
    ['2025-06-02', '0.070000'],
    ['2025-06-03', '0.070000'],
  ]);
  expect(tableOf(report, 'CHIBOR (110/2013): number')[0]).toEqual(['2025-06-02', '5']);
  expect(tableOf(report, 'Floating')[0].slice(0, 3)).toEqual(['GB.1', '0.063000', '0.073000']);
  const bare = reportOf(await closedOn('2025-06-02', EVENTS[0]), 'interest-rates-weekly');
  expect(bare.sections.map(({ name }) => name)).toEqual([
    'Between banks',
    'New business',
    'Balances',
  ]);
});
