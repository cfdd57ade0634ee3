import { given, on } from '@veghe/testing';
import fc from 'fast-check';
import { expectHistoryToHold, expectWorkingsToReachEvents } from '../mitigation/history';
import {
  booked,
  collateral,
  figuresOf,
  forward,
  MARKET,
  reverseRepo,
  swap,
  TODAY,
  valued,
} from './dealing-bank';

const RUNS = { seed: 103, numRuns: 10 };
const pick = fc.constantFrom;
const amount = fc.integer({ min: 1, max: 3_000_000 }).map(String);
const trade = pick('a', 'b', 'c', 'd');
const maturity = pick('2026-09-02', '2026-10-01', '2027-06-03', '2031-06-02');
const counterparty = pick('firm', 'bank-2', 'minfin');
const party = fc.record(
  { counterparty, nettingSet: pick('s', 't') },
  { requiredKeys: ['counterparty'] },
);
const draft = (type, data) => fc.record(data).map((known) => on(TODAY)(type, known));

const event = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(pick(swap, forward), trade, maturity, party)
      .map(([make, ...terms]) => make(...terms)),
  },
  fc
    .tuple(trade, pick('bill', 'bund-eur', 'junk'), amount, party)
    .map((terms) => reverseRepo(...terms)),
  fc
    .tuple(trade, maturity, party)
    .map(([id, delivery, who]) =>
      booked(id, 'commodity', { instrument: 'wheat', quantity: '7', delivery, ...who }),
    ),
  {
    weight: 3,
    arbitrary: fc
      .tuple(trade, pick('', '-'), amount)
      .map(([id, sign, value]) => valued(id, sign + value)),
  },
  draft('trade.cancelled', { trade }),
  fc
    .tuple(
      fc.oneof(fc.record({ trade }), fc.record({ counterparty, nettingSet: pick('s') })),
      fc.record({ amount, maturity, currency: pick('MDL', 'EUR') }),
    )
    .map(([target, terms]) => collateral({ ...target, ...terms })),
  draft('agreement.defined', {
    counterparty,
    nettingSet: pick('s'),
    dailyMargin: fc.boolean(),
    currency: pick('MDL', 'EUR'),
  }),
  draft('fx-rate.published', { currency: pick('EUR'), rate: pick('19.37', '20.41') }),
  draft('price.published', { instrument: pick('bill', 'wheat'), price: pick('97.3', '104') }),
  draft('counterparty.defined', {
    counterparty: pick('bank-2'),
    kind: pick('bank', 'public-sector'),
    country: pick('DE'),
    step: pick(1, 5),
  }),
  draft('bank.configured', {
    collateralMethod: pick('simple', 'comprehensive'),
    counterpartyMethod: pick('mark-to-market', 'mark-to-market', 'original-exposure'),
  }),
  draft('rule.overridden', { rule: pick('counterparty.add-on.fx.to-1y'), value: pick('0.02') }),
);

it('keeps running figures equal to a recomputation, through late events and closes', async () => {
  await expectHistoryToHold([...MARKET, forward('first', '2027-01-01')], event, RUNS);
});

it('gives the same for a trade split in two', async () => {
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 49_999 }),
    maturity,
    party,
    async (cut, end, who) => {
      const piece = (id, euros) =>
        forward(id, end, { ...who, buyAmount: `${euros}`, sellAmount: `${euros * 19}` });
      const whole = await figuresOf(piece('a', 50_000));
      expect(await figuresOf(piece('a', cut), piece('b', 50_000 - cut))).toEqual(whole);
    },
  );
  await fc.assert(property, { ...RUNS, numRuns: 4 });
});

it('explains every figure down to its events', async () => {
  const bank = await given(
    MARKET,
    on(TODAY)('own-funds.reported', { item: 'capital', amount: '1000' }),
    [
      forward('a', '2028-01-01', { nettingSet: 's' }),
      swap('b', '2028-01-01'),
      reverseRepo('c', 'bund-eur', '50000'),
    ],
    collateral({ trade: 'b', amount: '10' }),
  );
  expectWorkingsToReachEvents(bank, [
    'counterparty.exposure',
    'counterparty.riskWeighted',
    'cva.requirement',
    'cva.contribution.firm',
  ]);
});
