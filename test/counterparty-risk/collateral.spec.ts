import { faultsOf, given } from '@veghe/testing';
import {
  booked,
  collateral,
  COMPREHENSIVE,
  figuresOf,
  MARKET,
  reverseRepo,
  swap,
  TODAY,
  today,
  valued,
} from './dealing-bank';

const agreement = (terms) => today('agreement.defined', { counterparty: 'firm', ...terms });

describe('collateral for derivatives worth 1,000,000 at 100%', () => {
  const set = [swap('t', '2026-12-01', { nettingSet: 'isda' }), valued('t', '1000000')];
  const pledge = (terms) => collateral({ counterparty: 'firm', nettingSet: 'isda', ...terms });
  const margined = agreement({ nettingSet: 'isda', dailyMargin: true });
  const bills = { kind: 'security', provider: 'minfin', amount: '500000' };

  it.each([
    ['margined cash at 0% (item 80)', [margined, pledge({ amount: '500000' })], '500000.00'],
    ['margined state securities at 10% (item 81)', [margined, pledge(bills)], '550000.00'],
    ['unmargined ones at 0% on 80% (item 82)', [pledge(bills)], '600000.00'],
    [
      "a guarantee at its provider's 20%",
      [pledge({ kind: 'guarantee', provider: 'bank-1', amount: '500000' })],
      '600000.00',
    ],
    ['euros at 20%', [margined, pledge({ currency: 'EUR', amount: '25000' })], '600000.00'],
  ])('weighs %s', async (_name, events, weighted) => {
    expect(await figuresOf(set, events)).toMatchObject({
      'counterparty.exposure': '1000000.00',
      'counterparty.riskWeighted': weighted,
    });
  });

  it('lowers the CVA exposure by haircuts, under the simple method too', async () => {
    const figures = await figuresOf(set, margined, pledge({ currency: 'EUR', amount: '25000' }));
    // 1,000,000 − 500,000 × (1 − 8%)
    expect(figures['cva.exposure.firm']).toBe('540000.00');
  });

  it('takes no currency haircut in the settlement currency (item 86)', async () => {
    const inEuros = agreement({ nettingSet: 'isda', currency: 'EUR' });
    const figures = await figuresOf(
      COMPREHENSIVE,
      set,
      inEuros,
      pledge({ currency: 'EUR', amount: '25000' }),
    );
    expect(figures['counterparty.exposure']).toBe('500000.00');
  });

  it("keeps one trade's collateral from the others, for as long as it is held", async () => {
    const bank = await given(
      MARKET,
      [COMPREHENSIVE, swap('a', '2026-12-01'), swap('b', '2026-12-01')],
      [valued('a', '100'), valued('b', '700')],
      collateral({ trade: 'a', amount: '5000' }, '2026-06-02'),
      collateral({ trade: 'a', amount: '0' }, '2026-06-03'),
    );
    const days = [TODAY, '2026-06-02', '2026-06-03'];
    const exposures = days.map((day) => bank.on(day).figures['counterparty.exposure']);
    expect(exposures).toEqual(['800.00', '700.00', '800.00']);
  });

  it('shows collateral that secures nothing', async () => {
    const bank = await given(MARKET, set, pledge({ nettingSet: 'typo', amount: '1' }));
    expect(bank.on(TODAY).notices.map(({ message }) => message)).toContain(
      '"c" does not count for "netting set firm / typo": no such exposure is live; if it is over, end this with the amount "0" (112/2018, item 7).',
    );
  });

  it('refuses collateral that names both a trade and a set, or neither', () => {
    expect(faultsOf(collateral({ trade: 't', nettingSet: 's', amount: '1' }))).toHaveLength(1);
    expect(faultsOf(collateral({ amount: '1' }))).toHaveLength(2);
  });
});

describe('repos and loans of securities', () => {
  const standard = (counterparty) => agreement({ counterparty, standardRepoTerms: true });
  const onBills = (counterparty, terms: object = { marginedDaily: true }) =>
    reverseRepo('r', 'bill', '1000000', { counterparty, ...terms });
  const repo = (instrument, quantity, more = {}) =>
    reverseRepo('s', instrument, quantity, { direction: 'repo', ...more });

  it.each([
    ['a core participant at 0% (item 79)', [standard('md-bank'), onBills('md-bank')], '0.00'],
    ['anyone else at 10%', [standard('firm'), onBills('firm')], '100000.00'],
    ['other terms on 80% of the bills (item 82)', [onBills('md-bank')], '200000.00'],
    ['a bank bond at 20%', [reverseRepo('r', 'bank-bond', '1000000')], '200000.00'],
    ['what the cash does not cover', [repo('bill', '1100000')], '100000.00'],
  ])('weighs under the simple method %s', async (_name, events, weighted) => {
    expect((await figuresOf(events))['counterparty.riskWeighted']).toBe(weighted);
  });

  it.each([
    [
      'the haircut on what is received: 2.828%',
      [reverseRepo('r', 'bank-bond', '1000000')],
      '28280.00',
    ],
    ['the same on what is given (item 89)', [repo('bank-bond', '1000000')], '28280.00'],
    ['both haircuts: 1.414% + 5.657%', [reverseRepo('r', 'bund-eur', '50000')], '70710.00'],
    ['17.678% on an ineligible security given (item 99)', [repo('junk', '1000000')], '176780.00'],
    ['25% on goods given, over 10 days', [repo('wheat', '10000')], '250000.00'],
    [
      'all, against an ineligible security (item 24)',
      [reverseRepo('r', 'junk', '9000000')],
      '1000000.00',
    ],
    ['nothing, with enough to spare', [reverseRepo('r', 'bank-bond', '1100000')], '0.00'],
    ['no haircut under item 104', [standard('md-bank'), onBills('md-bank')], '0.00'],
    [
      'none overnight either',
      [standard('md-bank'), onBills('md-bank', { maturity: '2026-06-02' })],
      '0.00',
    ],
    [
      '10.607% for two days without margin',
      [standard('md-bank'), onBills('md-bank', { maturity: '2026-06-03' })],
      '106070.00',
    ],
    ['a main-index share at 10.607%', [reverseRepo('r', 'share', '10000')], '106070.00'],
    ['10.607% outside the core participants', [standard('firm'), onBills('firm')], '106070.00'],
    [
      '2.828% × √(20 ÷ 5) if revalued every 16 days',
      [agreement({ revaluationDays: 16 }), repo('bank-bond', '1000000')],
      '56560.00',
    ],
    [
      'an unsecured loan of shares, and 10.607%',
      [
        booked('l', 'securities-lending', {
          direction: 'lend',
          instrument: 'share',
          quantity: '10000',
        }),
      ],
      '1106070.00',
    ],
  ])('leaves under the comprehensive method %s', async (_name, events, exposure) => {
    expect((await figuresOf(COMPREHENSIVE, events))['counterparty.exposure']).toBe(exposure);
  });

  describe('under a master agreement', () => {
    const netted = { nettingSet: 'gmra' };
    const trades = [
      reverseRepo('a', 'bank-bond', '1050000', netted),
      repo('bank-bond', '1200000', netted),
      reverseRepo('b', 'bund-eur', '50000', netted),
    ];

    it('nets each security and currency before its haircut (item 70)', async () => {
      // Given 3,200,000, received 3,050,000; 150,000 × 2.828% + 1,000,000 × (1.414% + 5.657%).
      expect((await figuresOf(COMPREHENSIVE, trades))['counterparty.exposure']).toBe('224952.00');
    });

    it('counts further margin', async () => {
      const margin = collateral({
        counterparty: 'firm',
        ...netted,
        financing: true,
        amount: '200000',
      });
      expect((await figuresOf(COMPREHENSIVE, trades, margin))['counterparty.exposure']).toBe(
        '24952.00',
      );
    });

    it('nets nothing under the simple method (item 23)', async () => {
      // 1,000,000 × 20%, the uncovered 200,000, and 1,000,000 × 20%.
      expect((await figuresOf(trades))['counterparty.riskWeighted']).toBe('600000.00');
    });
  });
});
