import { given, type TestBank } from '@veghe/testing';
import {
  collateral,
  COMPREHENSIVE,
  MARKET,
  reverseRepo,
  swap,
  TODAY,
  today,
  valued,
} from './dealing-bank';

const debt = (provider, rating, securityMaturity = '2027-06-01') => ({
  kind: 'security',
  provider,
  securityMaturity,
  ...rating,
});

const [ONE_YEAR, A_DAY_MORE, FIVE_YEARS, LONGER] = [
  '2027-06-01',
  '2027-06-02',
  '2031-06-01',
  '2031-06-02',
];

const table1 = (provider, steps, short, medium, long) =>
  steps.flatMap((step) =>
    [
      [ONE_YEAR, short],
      [A_DAY_MORE, medium],
      [FIVE_YEARS, medium],
      [LONGER, long],
    ].map(([maturity, cells]) => [debt(provider, { step }, maturity), cells]),
  );

// A short-term rating decides whatever the maturity.
const table2 = (provider, steps, cells) =>
  steps.map((shortTermStep) => [debt(provider, { shortTermStep }, LONGER), cells]);

/** In percent for 20, 10 and 5 working days, as 112/2018, item 95 prints them. */
const CELLS = [
  ...table1('bund', [1], '0.707 0.5 0.354', '2.828 2 1.414', '5.657 4 2.828'),
  ...table1('bund', [2, 3], '1.414 1 0.707', '4.243 3 2.121', '8.485 6 4.243'),
  ...table1('bund', [4], '21.213 15 10.607', '21.213 15 10.607', '21.213 15 10.607'),
  ...table1('bank-1', [1], '1.414 1 0.707', '5.657 4 2.828', '11.314 8 5.657'),
  ...table1('firm-1', [2, 3], '2.828 2 1.414', '8.485 6 4.243', '16.971 12 8.485'),
  ...table2('bund', [1], '0.707 0.5 0.354'),
  ...table2('bund', [2, 3], '1.414 1 0.707'),
  ...table2('firm-1', [1], '1.414 1 0.707'),
  ...table2('bank-1', [2, 3], '2.828 2 1.414'),
  [{ kind: 'equity', mainIndex: true }, '21.213 15 10.607'],
  [{ kind: 'equity', listed: true }, '35.355 25 17.678'],
  [{ kind: 'cash' }, '0 0 0'],
  [{ kind: 'gold' }, '21.213 15 10.607'],
  [{ kind: 'cash', currency: 'EUR', amount: '50000' }, '11.314 8 5.657'],
  // Not eligible, so nothing of it counts.
  [debt('bank-1', { step: 4 }), '100 100 100'],
];

// Three exposures of 1,000,000, one for each liquidation period of item 96.
const EXPOSURES = [
  COMPREHENSIVE,
  [swap('20', '2026-12-01', { counterparty: 'bank-2' }), valued('20', '1000000')],
  [swap('10', '2026-12-01', { counterparty: 'bank-3' }), valued('10', '1000000')],
  today('agreement.defined', { counterparty: 'bank-3', dailyMargin: true }),
  reverseRepo('5', 'junk', '1', { counterparty: 'bank-4' }),
];

let bank: TestBank;

beforeAll(async () => {
  bank = await given(MARKET, ...EXPOSURES);
});

it.each(CELLS)('1,000,000 of %j leave the haircuts %s', async (terms, cells) => {
  const pledges = ['20', '10', '5'].map((trade) =>
    collateral({ collateral: trade, trade, amount: '1000000', ...terms }),
  );
  const { figures } = (await bank.send(pledges)).on(TODAY);
  const left = ['bank-2', 'bank-3', 'bank-4'].map((id) => figures[`counterparty.exposure.${id}`]);
  expect(left).toEqual(cells.split(' ').map((cell) => (Number(cell) * 10_000).toFixed(2)));
});
