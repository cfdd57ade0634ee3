import { REPORT_NAMES } from '@veghe/api-contract';
import { BANK, on } from '@veghe/testing';
import fc from 'fast-check';
import { buy, configured, DESK, today, TODAY, trade, valued } from '../market-risk/desk';
import { EXAMPLES, INSTRUMENTS } from '../market-risk/every-kind';
import { cellsOf, closedOn, expectToAddUp, reportOf, rowsOf, tableOf } from './reading';

const item = (name, amount, date = TODAY) => on(date)('own-funds.reported', { item: name, amount });
const loan = (exposure, terms) =>
  today('exposure.reported', {
    exposure,
    kind: 'loan',
    counterparty: 'firm',
    currency: 'MDL',
    ...terms,
  });

test('shows deductions as negative amounts, and passes up what a tier cannot bear', async () => {
  const items = [
    item('capital', 500),
    item('intangibles', 20),
    item('at1', 10),
    item('at1-foreseeable-tax', 25),
  ];
  const report = reportOf(await closedOn(TODAY, DESK, items), 'capital');
  expect(tableOf(report, 'Additional Tier 1').map(([, amount]) => amount)).toEqual([
    '10.00',
    '-25.00',
    '15.00',
    '0.00',
  ]);
  expect(tableOf(report, 'Common Equity').map(([, amount]) => amount)).toEqual([
    '500.00',
    '-20.00',
    '-15.00',
    '465.00',
  ]);
  expectToAddUp(report);
});

test('follows 269/2001 before 30 July 2018, with its cap on Tier 2', async () => {
  const day = '2016-03-01';
  const opening = DESK.map((draft) => ({ ...draft, date: day }));
  const bank = await closedOn(day, opening, item('capital', 100, day), item('t2', 130, day));
  const report = reportOf(bank, 'capital');
  expect(report.subtitle).toContain('269/2001');
  expect(tableOf(report, 'Tier 2').slice(1)).toEqual([
    ['(−) Above the cap on Tier 2', '-30.00'],
    ['Tier 2 capital', '100.00'],
  ]);
  expect(report.sections.map(({ name }) => name)).not.toContain('Debt');
  expectToAddUp(report);
});

test.each([{}, { debtMethod: 'duration', commodityMethod: 'ladder' }])(
  'adds up and shows all of market risk, with a trade of each kind and %j',
  async (settings) => {
    const trades = Object.entries(EXAMPLES).flatMap(([kind, terms]) => [
      trade(kind, kind, terms),
      valued(
        kind,
        kind.endsWith('option')
          ? { delta: '0.5', gamma: '0.01', vega: '1', volatility: '0.2' }
          : {},
      ),
    ]);
    const bank = await closedOn(
      TODAY,
      DESK,
      INSTRUMENTS,
      trades,
      item('capital', 1000),
      configured(settings),
    );
    const report = reportOf(bank, 'capital');
    expectToAddUp(report);
    const shown = new Set(cellsOf(report).map(({ figure }) => figure));
    const { figures } = bank.journal.bank(BANK).snapshots.get(TODAY);
    expect(figures).toHaveProperty(['market.commodity.charge.wheat']);
    expect(
      Object.keys(figures).filter((key) => key.startsWith('market.') && !shown.has(key)),
    ).toEqual([]);
  },
);

test('takes position risk out of the requirement of a small trading book', async () => {
  const bank = await closedOn(
    TODAY,
    DESK,
    INSTRUMENTS,
    buy('share', '10'),
    configured({ smallTradingBook: true }),
  );
  // 8% general and 8% specific risk on 1,000
  expect(tableOf(reportOf(bank, 'capital'), 'Requirement for market').slice(-2)).toEqual([
    ['(−) Not charged to a small trading book', '-160.00'],
    ['Market risk requirement', '0.00'],
  ]);
});

test('gives rounding a row of its own', async () => {
  // 2% and 5% of 0.25 and 0.10 are 0.005 each, which round to 0.01 apart and together.
  const loans = [loan('a', { amount: '0.25' }), loan('b', { amount: '0.10', category: 'watch' })];
  const rows = tableOf(
    reportOf(await closedOn(TODAY, DESK, loans), 'classification'),
    'Classification',
  );
  expect(rows.slice(-2).map((row) => [row[0], row[3]])).toEqual([
    ['Rounding', '-0.01'],
    ['Total', '0.01'],
  ]);
});

test('adds up for any loan book', async () => {
  const terms = fc.record({
    amount: fc.integer({ min: 1, max: 1e9 }).map((bani) => (bani / 100).toFixed(2)),
    currency: fc.constantFrom('MDL', 'EUR'),
    counterparty: fc.constantFrom('state', 'dealer', 'prime', 'good', 'firm', 'weak'),
    category: fc.constantFrom('standard', 'watch', 'substandard', 'doubtful', 'loss'),
  });
  const rate = today('fx-rate.published', { currency: 'EUR', rate: '19.8763' });
  const property = fc.asyncProperty(
    fc.array(terms, { minLength: 1, maxLength: 30 }),
    async (book) => {
      const loans = book.map((each, index) => loan(`loan ${index}`, each));
      expectToAddUp(
        reportOf(await closedOn(TODAY, DESK, rate, item('capital', 1e9), loans), 'capital'),
      );
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 10 });
});

describe('a missing input', () => {
  test.each([
    ['a rate', { currency: 'SGD' }, 'SGD'],
    ['a counterparty', { counterparty: 'stranger' }, 'stranger'],
  ])('such as %s leaves no total of the loans that looks whole', async (_, terms, cause) => {
    const loans = [loan('a', { amount: 100 }), loan('b', { amount: 100, ...terms })];
    const report = reportOf(await closedOn(TODAY, DESK, loans), 'capital');
    const [, ...totals] = tableOf(report, 'Credit risk by class').at(-1);
    expect(new Set(totals)).toEqual(new Set(['gap']));
    expect(report.gaps).toContainEqual(expect.stringContaining(cause));
  });

  test('is no dash either, where a bank has never sent its exposures', async () => {
    const report = reportOf(await closedOn(TODAY, DESK), 'capital');
    const tables = ['Classification', 'Credit risk by class', 'Capital ratios'];
    const cells = tables.flatMap((title) => tableOf(report, title).flatMap((row) => row.slice(1)));
    expect(new Set(cells)).toEqual(new Set(['gap']));
  });

  test.each(REPORT_NAMES)('is never a zero in %s, and always has a cause', async (name) => {
    const bank = await closedOn(TODAY, DESK, buy('unknown', '10'));
    const blocked = new Set(bank.on(TODAY).gaps.flatMap(({ figures }) => figures));
    const report = reportOf(bank, name);
    expect(rowsOf(report).length > 0).toBe(!name.startsWith('interest'));
    for (const cell of cellsOf(report).filter(({ figure }) => blocked.has(figure))) {
      expect(cell).toMatchObject({
        kind: 'gap',
        causes: expect.arrayContaining([expect.any(String)]),
      });
      expect(report.gaps).toEqual(expect.arrayContaining(cell.causes));
    }
  });
});
