import { alertsOf, faultsOf, gapsOf, given } from '@veghe/testing';
import { DAY, eventsOn, m, noticesOf, statusOn } from './bank';

const KEY = 'operational.requirement';
const YEARS = [2023, 2024, 2025];
const { book, event, income, item, ledger } = eventsOn(DAY);
const method = (operationalMethod: string, more = {}) =>
  event('bank.configured', { operationalMethod, ...more });
const everyYear = (millions: number, more = {}) =>
  YEARS.map((year) => income(year, millions, more));
const requirement = async (...drafts) => (await statusOn(DAY, ledger, ...drafts)).figures[KEY];

describe('the basic approach', () => {
  it.each([
    [[40, 50, 90], 0.15 * 60],
    [[40, -5, 60], 0.15 * 50],
    [[40, 0, 0], 0.15 * 40],
  ])('averages the positive years of %j', async (amounts, expected) => {
    expect(await requirement(amounts.map((each, index) => income(2023 + index, each)))).toBe(
      m(expected),
    );
  });

  it('requires nothing where no year is positive, warns, and still judges the ratios', async () => {
    const status = await statusOn(DAY, book, everyYear(-1), item('capital', 68));
    // Only the building of 850 m is left: 68 ÷ 850 = 8%.
    expect(status.figures).toMatchObject({ [KEY]: m(0), 'capital.ratio.total': '0.080000' });
    expect(alertsOf(status)).toEqual(
      expect.arrayContaining(['operational.approach:basic', 'capital.breach:total']),
    );
  });

  it('uses the three latest years that have ended', async () => {
    const bank = await given(ledger, income(2022, 900), everyYear(100), income(2026, 400));
    expect(bank.on('2026-12-30').figures[KEY]).toBe(m(15));
    expect(noticesOf(bank.on('2026-12-30'))).not.toContain('operational.years:113/2018');
    expect(noticesOf(bank.on('2026-12-30'))).toContain('operational.unended-year:113/2018');
    expect(bank.on('2026-12-31').figures[KEY]).toBe(m(30));
    expect(noticesOf(bank.on('2026-12-31'))).not.toContain('operational.unended-year:113/2018');
  });

  it('fills a short history with estimates, and says so', async () => {
    const status = await statusOn(
      DAY,
      ledger,
      [2025, 2026, 2027, 2028].map((year) => income(year, year - 2000)),
    );
    expect(status.figures[KEY]).toBe(m(0.15 * 26));
    expect(noticesOf(status)).toContain('operational.years:113/2018');
  });

  it('is a gap with two years, also once the third is withdrawn', async () => {
    const status = await statusOn(
      DAY,
      ledger,
      everyYear(100),
      income(2023, 0, { withdrawn: true }),
    );
    expect(gapsOf(status, KEY)).toEqual([expect.stringContaining('has 2')]);
  });

  it('counts a year once where it is given both whole and by line', async () => {
    const lines = [
      ...everyYear(60, { line: 'retail-banking' }),
      ...everyYear(40, { line: 'agency-services' }),
    ];
    expect(await requirement(lines)).toBe(m(15));
    expect(await requirement(lines, everyYear(100))).toBe(m(15));
  });
});

describe('the indicator from its parts', () => {
  const parts = Object.entries({
    'interest-income': 300,
    'interest-expense': 180,
    'securities-income': 4,
    'fee-income': 50,
    'fee-expense': 20,
    'financial-operations': -6,
    'other-operating-income': 12,
    'outsourcing-fees': 3,
    'banking-book-sales': -2,
    'extraordinary-income': 8,
    'insurance-income': 1,
  }).map(([part, amount]) => income(2025, amount, { part }));
  const earlier = [income(2023, 156), income(2024, 156)];

  it('adds the elements and takes out what item 18 names', async () => {
    const status = await statusOn(DAY, ledger, earlier, parts);
    expect(status.figures['operational.indicator.2025']).toBe(
      m(300 - 180 + 4 + 50 - 20 - 6 + 12 + 3 + 2 - 8 - 1),
    );
    expect(noticesOf(status)).toContain('rule.eu:113/2018, annex 1');
  });

  it('names an element that is missing', async () => {
    const status = await statusOn(DAY, ledger, earlier, parts.slice(1));
    expect(gapsOf(status, KEY)).toEqual([expect.stringContaining('lacks interest-income')]);
  });

  it('must agree with an indicator that is given whole', async () => {
    expect(await requirement(earlier, parts, income(2025, 156))).toBe(m(0.15 * 156));
    const status = await statusOn(DAY, ledger, earlier, parts, income(2025, 157));
    expect(gapsOf(status, KEY)).toEqual([expect.stringContaining('its parts come to')]);
  });

  it('refuses a negative expense', () => {
    expect(faultsOf(income(2025, -1, { part: 'fee-expense' }))).toHaveLength(1);
  });
});

describe('the standardised approach', () => {
  it.each([
    ['corporate-finance', 18],
    ['trading-and-sales', 18],
    ['payment-and-settlement', 18],
    ['commercial-banking', 15],
    ['agency-services', 15],
    ['retail-banking', 12],
    ['retail-brokerage', 12],
    ['asset-management', 12],
  ])('charges %s %d per cent', async (line, beta) => {
    expect(await requirement(method('standardised'), everyYear(100, { line }))).toBe(m(beta));
  });

  it('offsets lines within a year, and counts a negative year as zero', async () => {
    const trading = [
      income(2023, -50, { line: 'trading-and-sales' }),
      income(2024, -100, { line: 'trading-and-sales' }),
    ];
    expect(
      await requirement(
        method('standardised'),
        everyYear(100, { line: 'retail-banking' }),
        trading,
      ),
    ).toBe(m((12 - 9 + 0 + 12) / 3));
  });

  it('charges income in no line the highest beta', async () => {
    const drafts = [...everyYear(100), ...everyYear(50, { line: 'retail-banking' })];
    expect(await requirement(method('standardised'), drafts)).toBe(m(6 + 9));
  });

  it('leaves chosen lines on the basic approach', async () => {
    const combined = method('standardised', { operationalBasicLines: ['asset-management'] });
    const lines = [
      ...everyYear(100, { line: 'retail-banking' }),
      ...everyYear(20, { line: 'asset-management' }),
    ];
    expect(await requirement(combined, lines)).toBe(m(12 + 3));
  });

  it('is not used in the first year of the regulation', async () => {
    const early = eventsOn('2019-07-29');
    const bank = await given(
      early.ledger,
      early.event('bank.configured', { operationalMethod: 'standardised' }),
      [2016, 2017, 2018].map((year) => early.income(year, 100, { line: 'retail-banking' })),
    );
    expect(bank.on('2019-07-29').figures[KEY]).toBe(m(15));
    expect(bank.on('2019-07-30').figures[KEY]).toBe(m(12));
  });
});

describe('the alternative approach', () => {
  const loans = YEARS.flatMap((year) => [
    event('lending.reported', { year, line: 'retail-banking', amount: m(1000) }),
    event('lending.reported', { year, line: 'commercial-banking', amount: m(2000) }),
  ]);
  const earned = (trading: number) => [
    method('alternative'),
    ...everyYear(90, { line: 'retail-banking' }),
    ...everyYear(trading, { line: 'trading-and-sales' }),
  ];

  it('takes 3.5% of loans for the income of two lines', async () => {
    const status = await statusOn(DAY, ledger, earned(10), loans);
    expect(status.figures[KEY]).toBe(m(35 * 0.12 + 70 * 0.15 + 10 * 0.18));
    expect(alertsOf(status)).not.toContain('operational.approach:alternative');
  });

  it('warns where those lines earn less than 90%', async () => {
    const status = await statusOn(DAY, ledger, earned(10.01), loans);
    expect(alertsOf(status)).toContain('operational.approach:alternative');
  });

  it('names the loans that are missing', async () => {
    const status = await statusOn(DAY, ledger, earned(10), loans.slice(1));
    expect(gapsOf(status, KEY)).toEqual([
      expect.stringContaining('retail-banking at the end of 2023'),
    ]);
  });
});
