import { CLOSELY_CORRELATED, DIVERSIFIED_INDICES } from '@veghe/rulebook';
import { alertsOf, gapsOf } from '@veghe/testing';
import {
  balance,
  configured,
  desk,
  figuresOf,
  FORWARD,
  ownFunds,
  today,
  TODAY,
  trade,
  under,
  valued,
} from './desk';

const rate = (currency, text) => today('fx-rate.published', { currency, rate: text });
const positions = async (...drafts) => under('market.fx.position.', await figuresOf(...drafts));
const requirement = async (...drafts) => (await figuresOf(...drafts))['market.fx.requirement'];

/** In millions of MDL: +50, +100, +150, −20, −180, and gold −35. */
const BASEL = [
  rate('JPY', '0.1'),
  balance('JPY', '500000000'),
  balance('EUR', '5000000'),
  balance('GBP', '6000000'),
  balance('RON', '-5000000'),
  balance('USD', '-10000000'),
  balance('XAU', '-14000'),
];

describe('the FX requirement (114/2018, items 112 and 119)', () => {
  it('gives the Basel example, in full where own funds were never sent', async () => {
    expect(await figuresOf(BASEL)).toMatchObject({
      'market.fx.long': '300000000.00',
      'market.fx.short': '200000000.00',
      'market.fx.overall': '335000000.00',
      'market.fx.requirement': '26800000.00',
    });
  });

  it('is nothing up to 2% of own funds, and all of it above', async () => {
    expect(await requirement(BASEL, ownFunds('16750000000'))).toBe('0.00');
    expect(await requirement(BASEL, ownFunds('16749999999'))).toBe('26800000.00');
  });

  it('is a gap where own funds lack an input', async () => {
    const loan = today('exposure.reported', {
      exposure: 'l',
      kind: 'loan',
      counterparty: 'firm',
      currency: 'SGD',
      amount: '1',
    });
    const status = (await desk(BASEL, ownFunds('1000'), loan)).on(TODAY);
    expect(status.figures['market.fx.overall']).toBe('335000000.00');
    expect(gapsOf(status, 'market.fx.requirement')).toEqual([expect.stringContaining('SGD')]);
  });

  it('blocks only its own currency and the totals for a missing rate', async () => {
    const status = (await desk(balance('SGD', '1'), balance('EUR', '1'))).on(TODAY);
    expect(status.figures['market.fx.position.EUR']).toBe('20.00');
    expect(gapsOf(status, 'market.fx.position.SGD')).toHaveLength(1);
    expect(gapsOf(status, 'market.fx.overall')).toHaveLength(1);
  });
});

describe('the open position (items 113 to 118)', () => {
  it('adds deals of both books and guarantees to the ledger, without structural accounts', async () => {
    const book = [
      balance('EUR', '5000'),
      today('account.defined', { account: '15', side: 'asset', structural: true }),
      today('balance.reported', { account: '15', currency: 'EUR', amount: '999' }),
      trade('spot', 'fx-spot', {
        ...FORWARD,
        book: 'banking',
        sellCurrency: 'USD',
        sellAmount: '1100',
      }),
      trade('forward', 'fx-forward', FORWARD),
      trade('guarantee', 'fx-item', {
        book: 'banking',
        reason: 'guarantee',
        currency: 'EUR',
        amount: '-500',
      }),
    ];
    expect(await positions(book)).toEqual({ EUR: 6500 * 20, USD: -1100 * 18 });
  });

  it('breaks a composite currency down', async () => {
    const components = [
      { currency: 'USD', amount: '0.5' },
      { currency: 'EUR', amount: '0.4' },
    ];
    const composite = configured({ compositeCurrencies: [{ currency: 'XDR', components }] });
    expect(
      await positions(composite, trade('spot', 'fx-spot', { ...FORWARD, buyCurrency: 'XDR' })),
    ).toEqual({ USD: 9000, EUR: 8000 });
  });

  it('takes present values where the bank chooses them, and needs them', async () => {
    const book = [configured({ fxPresentValues: true }), trade('f', 'fx-forward', FORWARD)];
    const discounted = valued('f', { presentValues: [{ currency: 'EUR', amount: '990' }] });
    expect(await positions(book, discounted)).toEqual({ EUR: 19800 });
    const status = (await desk(book)).on(TODAY);
    expect(gapsOf(status, 'market.fx.position.EUR')).toEqual([
      expect.stringMatching(/"f".*item 118/),
    ]);
  });
});

describe('correlated currencies (items 127 to 134)', () => {
  // Long 1,000,000 MDL in euros, and short 600,000 in Romanian lei.
  const BOOK = [balance('EUR', '50000'), balance('RON', '-150000')];
  const currencies = ['EUR', 'RON'];

  it.each([
    [{}, 80000],
    [{ correlatedCurrencies: true }, 32000 + 600000 * 0.04],
    [{ monetaryUnionCurrencies: currencies }, 32000 + 600000 * 0.016],
    [
      { correlatedCurrencies: true, currencyAgreements: [{ currencies, maxVariation: '0.0225' }] },
      32000 + 6750,
    ],
    [{ currencyAgreements: [{ currencies, maxVariation: '0.3' }] }, 80000],
  ])('with %j charges %i', async (settings, expected) => {
    expect(await requirement(BOOK, configured({ name: 'Test', ...settings }))).toBe(
      expected.toFixed(2),
    );
  });

  it('does not match a pair that annex 4 lacks', async () => {
    const book = [balance('EUR', '50000'), balance('USD', '-10000')];
    expect(await requirement(book, configured({ correlatedCurrencies: true }))).toBe('80000.00');
  });

  it('tests the 2% before matching', async () => {
    const figures = await figuresOf(
      BOOK,
      configured({ correlatedCurrencies: true }),
      ownFunds('40000000'),
    );
    expect(figures).toMatchObject({
      'market.fx.overall': '400000.00',
      'market.fx.requirement': '56000.00',
    });
  });

  it('holds annexes 3 and 4 whole: each pair is listed both ways, but for the ringgit', () => {
    const pairs = Object.entries(CLOSELY_CORRELATED).flatMap(([one, list]) =>
      list.split(' ').map((other) => `${one} ${other}`),
    );
    const oneWay = pairs.filter((pair) => !pairs.includes(pair.split(' ').reverse().join(' ')));
    expect(oneWay).toEqual(['PHP MYR', 'SGD MYR', 'TWD MYR']);
    expect(Object.keys(CLOSELY_CORRELATED)).toHaveLength(24);
    expect(new Set(DIVERSIFIED_INDICES).size).toBe(49);
  });
});

describe("the bank's limits", () => {
  const limitsOf = async (settings, ...drafts) =>
    alertsOf((await desk(BASEL, configured(settings), ...drafts)).on(TODAY)).filter((alert) =>
      /^fx|own-funds/.test(alert),
    );
  const FUNDS = ownFunds('1500000000');

  it('has none until they are set', async () => {
    expect(await limitsOf({ fxLimitLong: '0' }, ownFunds('1'))).toEqual([]);
  });

  it('alerts above a limit, and not at it', async () => {
    // Sterling is exactly 10% and the longs exactly 20%. Dollars are 12%, and the shorts 13.3%.
    const limits = { fxLimitCurrency: '0.1', fxLimitLong: '0.2', fxLimitShort: '0.13' };
    expect(await limitsOf(limits, FUNDS)).toEqual(['fx.limit:USD', 'fx.limit:short']);
    expect(await figuresOf(BASEL, FUNDS, configured(limits))).toMatchObject({
      'market.fx.share.USD': '-0.120000',
      'market.fx.longShare': '0.200000',
      'market.fx.limit.short': '0.130000',
    });
  });

  it('says that a limit cannot be checked without own funds', async () => {
    expect(await limitsOf({ fxLimitLong: '0.2' })).toEqual(['data.gap:feed:own-funds']);
  });
});
