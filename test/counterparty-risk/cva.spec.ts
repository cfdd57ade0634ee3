import { gapsOf, given } from '@veghe/testing';
import {
  booked,
  figuresOf,
  forward,
  MARKET,
  reverseRepo,
  swap,
  TODAY,
  today,
  valued,
} from './dealing-bank';

// Discounted years, (1 − e^(−0.05 M)) ÷ 0.05: 0.199003 for M = 0.2, 0.975412 for 1, 1.903252 for 2.
// With one counterparty the formula comes to 2.33 × w × EAD × those years.

const party = (terms) =>
  today('counterparty.defined', {
    counterparty: 'firm',
    kind: 'corporate',
    country: 'MD',
    ...terms,
  });

/** An exposure of 1,000,000 (995,000 and 0.5%) that ends in 730 days. */
const twoYears = (more = {}) => [swap('t', '2028-05-31', more), valued('t', '995000')];

const requirementOf = async (...drafts) => (await figuresOf(...drafts))['cva.requirement'];

describe('the standardised method', () => {
  it.each([
    [{ step: 1 }, '31042.03'],
    [{ step: 2 }, '35476.61'],
    [{ step: 3 }, '44345.76'],
    [{ step: 4 }, '88691.53'],
    [{ step: 5 }, '133037.29'],
    [{ step: 6 }, '443457.63'],
    [{}, '44345.76'],
    [{ highRisk: true }, '133037.29'],
    [{ highRisk: true, step: 1 }, '31042.03'],
    [{ ratings: { moodys: 'Ba1' } }, '88691.53'],
  ])('charges a party with %j %s', async (terms, requirement) => {
    expect(await requirementOf(party(terms), twoYears())).toBe(requirement);
  });

  it('diversifies across parties, and shares the result among them', async () => {
    const other = [swap('u', '2027-06-01', { counterparty: 'bank-2' }), valued('u', '2000000')];
    // a = 1% × 1,000,000 × 1.903252 = 19,032.52 and b = 0.8% × 2,000,000 × 0.975412 = 15,606.58.
    // K = 2.33 × √((0.5 (a + b))² + 0.75 (a² + b²)), of which a bears a (0.25 (a + b) + 0.75 a).
    expect(await figuresOf(twoYears(), other)).toMatchObject({
      'cva.requirement': '63993.12',
      'cva.contribution.firm': '37030.34',
      'cva.contribution.bank-2': '26962.78',
    });
  });

  it('weights maturities by notional, across currencies and sets', async () => {
    const large = swap('a', '2027-06-01', { notional: '3000000', nettingSet: 's' });
    // (3,000,000 × 365 + 1,000,000 × 1,825) ÷ 4,000,000 ÷ 365
    expect((await figuresOf(large, forward('b', '2031-05-31')))['cva.maturity.firm']).toBe(
      '2.000000',
    );
  });

  it.each([
    [{}, '22727.09'],
    [{ cvaMaturityFloor: '0' }, '4636.78'],
  ])('counts 73 days with the settings %j as %s', async (settings, requirement) => {
    const trade = [forward('t', '2026-08-13'), valued('t', '990000')];
    expect(await requirementOf(today('bank.configured', { name: 'B', ...settings }), trade)).toBe(
      requirement,
    );
  });
});

describe('the scope', () => {
  it.each([
    { kind: 'central-bank' },
    { kind: 'central-government', country: 'DE' },
    { kind: 'regional-government' },
    { kind: 'public-sector' },
    { kind: 'development-bank' },
    { kind: 'qualifying-ccp' },
    { intragroup: true },
  ])('exempts %j, but not from counterparty risk', async (terms) => {
    const figures = await figuresOf(party(terms), twoYears());
    expect(figures).toMatchObject({
      'cva.requirement': '0.00',
      'counterparty.exposure': '1000000.00',
    });
    expect(figures['cva.exposure.firm']).toBeUndefined();
  });

  it.each([{ kind: 'international-organisation' }, { intragroup: true, country: 'DE' }])(
    'does not exempt %j',
    async (terms) => {
      expect(await requirementOf(party(terms), twoYears())).toBe('44345.76');
    },
  );

  it.each([
    ['an exchange-traded contract', swap('x', '2036-01-01', { exchangeTraded: true })],
    ['one cleared for a client', swap('x', '2036-01-01', { clientCleared: true })],
    [
      'a credit derivative that protects a loan',
      booked('x', 'cds', {
        entity: 'bank-1',
        protection: 'bought',
        currency: 'MDL',
        notional: '100000',
        maturity: '2036-01-01',
        creditMitigant: true,
      }),
    ],
  ])('leaves out %s', async (_name, trade) => {
    expect(await figuresOf(twoYears(), trade)).toMatchObject({
      'counterparty.exposure': '1015000.00',
      'cva.requirement': '44345.76',
    });
  });

  describe('for securities financing of 1,000,000 (item 7)', () => {
    const unsecured = reverseRepo('r', 'junk', '1');
    const capital = (amount) => today('own-funds.reported', { item: 'capital', amount });

    it.each([
      ['20000000', '22727.09'],
      ['20000001', '0.00'],
    ])('with capital of %s gives %s', async (amount, requirement) => {
      expect(await requirementOf(capital(amount), unsecured)).toBe(requirement);
    });

    it('is undecided without own funds', async () => {
      const status = (await given(MARKET, unsecured)).on(TODAY);
      expect(status.figures['cva.financingExposure']).toBe('1000000.00');
      expect(gapsOf(status, 'cva.requirement')).toHaveLength(1);
    });
  });
});

describe('hedges', () => {
  // Bought from an exempt seller for 365 days, so that they add no CVA risk of their own.
  const terms = {
    counterparty: 'ebrd',
    protection: 'bought',
    currency: 'MDL',
    maturity: '2027-06-01',
  };
  const single = (more) =>
    booked('h', 'cds', { ...terms, entity: 'firm', notional: '400000', ...more });
  const references = [
    { entity: 'firm-1', share: '0.5' },
    { entity: 'firm-4', share: '0.5' },
  ];
  const index = (more = {}) =>
    booked('h', 'index-cds', { ...terms, references, notional: '200000', cvaHedge: true, ...more });
  const allowed = today('bank.configured', { cvaIndexHedges: true });

  it.each([
    // 2.33 × 1% × (1,903,252 − 400,000 × 0.975412)
    ['a single name', [single({ cvaHedge: true })], '35254.93'],
    ['nothing that the bank does not manage as one', [single({})], '44345.76'],
    // 2.33 × √((0.5 × 19,032.52 − w × 200,000 × 0.975412)² + 0.75 × 19,032.52²)
    ['an index at its step, w = 2%', [allowed, index({ step: 4 })], '40571.54'],
    ['an index by its names, w = 1.35%', [allowed, index()], '41618.28'],
  ])('counts %s', async (_name, events, requirement) => {
    expect(await requirementOf(twoYears(), events)).toBe(requirement);
  });

  it.each([
    ['an index without the setting', index()],
    ['another name', single({ cvaHedge: true, entity: 'firm-1' })],
  ])('says that it ignores %s', async (_name, hedge) => {
    const { figures, notices } = (await given(MARKET, twoYears(), hedge)).on(TODAY);
    expect(figures['cva.requirement']).toBe('44345.76');
    expect(notices).toContainEqual(
      expect.objectContaining({ kind: 'cva.hedge-unused', subject: 'h' }),
    );
  });
});

describe('the alternative of item 12', () => {
  const trades = [forward('a', '2027-01-01'), forward('b', '2027-01-01', { counterparty: 'city' })];

  it('makes the weighted amounts in scope count ten times in all', async () => {
    const settings = { cvaMethod: 'alternative', counterpartyMethod: 'original-exposure' };
    // 20,000 at 100% and an exempt 20,000 at 20%. 24,000 + 10 × 18,000 = 10 × 20,000 + 4,000.
    expect(await figuresOf(today('bank.configured', settings), trades)).toMatchObject({
      'counterparty.riskWeighted': '24000.00',
      'cva.requirement': '18000.00',
    });
  });

  it('is a gap under the mark-to-market method', async () => {
    const bank = await given(
      MARKET,
      today('bank.configured', { cvaMethod: 'alternative' }),
      trades,
    );
    expect(gapsOf(bank.on(TODAY), 'cva.requirement')).toEqual([expect.stringContaining('item 12')]);
  });
});
