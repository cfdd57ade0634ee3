import { faultsOf, gapsOf } from '@veghe/testing';
import { addDays, parseDay } from '@veghe/values';
import {
  bond,
  buy,
  configured,
  desk,
  figuresOf,
  instrument,
  share,
  TODAY,
  trade,
  under,
  valued,
} from './desk';

const TERMS = { quantity: '100', right: 'call', strike: '10', expiry: '2026-09-01' };
const SHARE = share('s', 'RO', '10');
const option = (id, terms, valuation) => [
  trade(id, 'option', { instrument: 's', ...TERMS, ...terms }),
  valued(id, valuation),
];
const onEuro = (id, terms, valuation) => [
  trade(id, 'fx-option', {
    currency: 'EUR',
    strikeCurrency: 'MDL',
    ...TERMS,
    strike: '21',
    ...terms,
  }),
  valued(id, valuation),
];
const method = (optionsMethod) => configured({ optionsMethod });
const charge = async (...drafts) =>
  +(await figuresOf(SHARE, ...drafts))['market.options.requirement'];
const gapOf = async (key, ...drafts) =>
  gapsOf((await desk(SHARE, ...drafts)).on(TODAY), key).join();

describe('delta (114/2018, items 41, 113 and 146)', () => {
  it("nets with the underlying's position", async () => {
    const figures = await figuresOf(
      SHARE,
      buy('s', '100'),
      option('o', { quantity: '-100' }, { delta: '0.4' }),
    );
    expect(figures).toMatchObject({
      'market.equity.long.RO': '600.00',
      'tradingBook.size': '2000.00',
    });
  });

  it('enters the FX position from the banking book too', async () => {
    const put = onEuro('o', { right: 'put', book: 'banking' }, { delta: '-0.25' });
    expect((await figuresOf(put))['market.fx.position.EUR']).toBe('-500.00');
  });

  it('adds the value of another option to the position in its currency', async () => {
    const book = [
      share('s', 'DE', '10', { currency: 'EUR' }),
      option('o', {}, { delta: '0.5', value: '70', currency: 'EUR' }),
    ];
    expect((await figuresOf(...book))['market.fx.position.EUR']).toBe('1400.00');
    expect(
      (await figuresOf(...book, configured({ optionValuesInLedger: true })))['market.fx.overall'],
    ).toBe('0.00');
  });

  it('is a gap that names the trade where it is missing or has the wrong sign', async () => {
    expect(await gapOf('market.equity.general', option('o', {}, {}))).toMatch(
      /"o" has no delta.*item 41/,
    );
    expect(
      await gapOf('market.equity.general', option('o', { right: 'put' }, { delta: '0.4' })),
    ).toMatch(/plain put is -1 to 0/);
    expect(await gapOf('market.fx.position.EUR', onEuro('o', {}, {}))).toMatch(/"o" has no delta/);
    expect(await gapOf('market.fx.overall', option('o', {}, {}))).toBe('');
  });

  it('blocks the investments of a fund that is looked through, where it is missing', async () => {
    const constituents = [{ instrument: 's', quantity: '1' }];
    const fund = instrument('f', 'fund', '10', { eligible: true, constituents });
    const onFund = option('o', { instrument: 'f' }, {});
    expect(await gapOf('market.equity.general', fund, onFund)).toMatch(/"o" has no delta/);
  });
});

describe('the simplified approach (annex 2, section A)', () => {
  // The shares are worth 1,000, their charge is 160, and at a delta of 0.25 that is 40 already held.
  it.each([
    ['the value, where it is the smaller', {}, '90', 50],
    ["the underlying's charge, where that is", {}, '300', 120],
    ['nothing below what delta holds', {}, '30', 0],
    ['the whole value of an exotic option', { payoff: 'exotic' }, '300', 260],
    [
      'the charge less what a hedge is in the money',
      { hedgesUnderlying: true, strike: '9' },
      '130',
      160 - 100 - 40,
    ],
  ])('takes %s', async (_what, terms, value, expected) => {
    expect(await charge(option('o', terms, { value, delta: '0.25' }))).toBe(expected);
  });

  it('weighs each kind of underlying by its own rates', async () => {
    const dear = { value: '99999', delta: '0.5' };
    const on = (id, quantity = '100') => option('o', { instrument: id, quantity }, dear);
    expect(await charge(onEuro('o', {}, dear))).toBe(1000 * 0.08);
    expect(await charge(instrument('c', 'commodity', '10'), on('c'))).toBe(500 * 0.18);
    expect(await charge(instrument('f', 'fund', '10'), on('f'))).toBe(500 * 0.32);
    expect(await charge(bond('b', '2031-06-01', { issuer: 'firm' }), on('b', '1000'))).toBe(53.75); // 500 × (8% + 2.75%)
  });

  it('is closed to a bank that writes options', async () => {
    const written = option('o', { quantity: '-1' }, { delta: '0.5' });
    expect(await gapOf('market.requirement', written)).toMatch(/"o" is written.*annex 2, item 3/);
    // A small trading book leaves the written option out, but not the one on a currency.
    const small = [configured({ smallTradingBook: true }), onEuro('e', {}, { delta: '0.5' })];
    expect(await gapOf('market.requirement', written, ...small)).toMatch(/"o" is written/);
  });

  it('takes the sale of an identical option as closing what was bought (item 36)', async () => {
    const bought = option('b', {}, { value: '90', delta: '0.25' });
    const sold = (terms) => option('s', { quantity: '-40', ...terms }, { delta: '0.25' });
    expect(await charge(bought, sold({}))).toBe(50 * 0.6);
    expect(await gapOf('market.requirement', bought, sold({ strike: '11' }))).toMatch(/is written/);
    expect(await gapOf('market.requirement', bought, sold({ quantity: '-101' }))).toMatch(
      /is written/,
    );
  });

  it('names the trade where the price is missing', async () => {
    const unpriced = [
      instrument('c', 'commodity'),
      option('o', { instrument: 'c' }, { delta: '0.5' }),
    ];
    expect(await gapOf('market.options.requirement', ...unpriced)).toMatch(
      /"o" needs a price.*item 41/,
    );
  });

  it('stays in the requirement of a small trading book only for currencies and commodities', async () => {
    const dear = { value: '99999', delta: '0' };
    const figures = await figuresOf(
      SHARE,
      configured({ smallTradingBook: true }),
      option('o', {}, dear),
      onEuro('e', { quantity: '10' }, dear),
    );
    expect(figures).toMatchObject({
      'market.options.requirement': '176.00',
      'market.requirement': '16.00',
    });
  });
});

describe('delta-plus (section B)', () => {
  const PLUS = method('delta-plus');
  const GREEKS = { delta: '0.5', gamma: '0.2', vega: '2', volatility: '0.3' };

  it('charges a written call on a commodity for delta, gamma and vega', async () => {
    // Delta: 500 × 0.721 × 15%. Gamma: ½ × 0.0034 × (500 × 15%)². Vega: 168 × 25% × 20%.
    const greeks = { delta: '0.721', gamma: '0.0034', vega: '168', volatility: '0.2' };
    const figures = await figuresOf(
      configured({ optionsMethod: 'delta-plus', commodityMethod: 'ladder' }),
      instrument('c', 'commodity', '500'),
      option('o', { instrument: 'c', quantity: '-1', strike: '490' }, greeks),
    );
    expect(figures).toMatchObject({
      'market.commodity.requirement': '54.08',
      'market.options.commodity.gamma': '9.56',
      'market.options.commodity.vega': '8.40',
    });
  });

  it('nets within a market, and ignores a gain from gamma', async () => {
    // For 100 options: gamma ½ × 100 × 0.2 × 0.8² = 6.4, and vega 100 × 2 × 7.5% = 15.
    const written = option('w', { quantity: '-300' }, GREEKS);
    const parts = async (market) => {
      const bought = [...share('t', market, '10'), ...option('b', { instrument: 't' }, GREEKS)];
      return under('market.options.equity.', await figuresOf(PLUS, SHARE, written, bought));
    };
    expect(await parts('RO')).toEqual({ gamma: 12.8, vega: 30, requirement: 42.8 });
    expect(await parts('US')).toEqual({ gamma: 19.2, vega: 60, requirement: 79.2 });
  });

  it('moves a currency by 8%, or by 4% against a correlated one', async () => {
    const written = onEuro(
      'o',
      { quantity: '-100', strikeCurrency: 'RON', strike: '5' },
      { ...GREEKS, vega: '0' },
    );
    // ½ × 100 × 0.2 × (5 × 8%)² RON, at 4.
    expect(await charge(PLUS, written)).toBe(6.4);
    expect(await charge(PLUS, written, configured({ correlatedCurrencies: true }))).toBe(1.6);
  });

  const DAYS = [20, 60, 120, 300, 600, 900, 1200, 1500, 2000, 2500, 3000, 3800, 4200, 7000, 8000];
  const CHANGES = [0, 1, 1, 1, 0.9, 0.8, 0.75, 0.75, 0.7, 0.65, 0.6, 0.6, 0.6, 0.6, 0.6];

  it.each(CHANGES.map((change, at) => [at + 1, change]))(
    'moves the yield in band %i by %d points',
    async (band, change) => {
      const maturity = addDays(parseDay(TODAY), DAYS[band - 1]);
      const caplet = trade('o', 'rate-option', {
        ...TERMS,
        on: 'deposit',
        currency: 'MDL',
        quantity: '-1000000',
        strike: '0.05',
        expiry: '2026-06-10',
        maturity,
      });
      // ½ × 1,000,000 × 200 × (change ÷ 100)²
      const valuation = valued('o', { ...GREEKS, gamma: '200', vega: '0' });
      expect(await charge(PLUS, caplet, valuation)).toBeCloseTo(10000 * change * change);
    },
  );

  it('charges a discontinuous option by item 11', async () => {
    const digital = (terms) =>
      option('o', { payoff: 'discontinuous', ...terms }, { value: '90', delta: '0.25' });
    expect(await charge(PLUS, digital({}))).toBe(90 - 40);
    expect(await charge(PLUS, digital({ quantity: '-100' }))).toBe(1000 - 40);
    expect(await charge(PLUS, digital({ quantity: '-100', maxPayment: '200' }))).toBe(200 - 40);
  });

  it.each(['gamma', 'vega', 'volatility'])('is a gap without %s', async (greek) => {
    const lacking = option(
      'o',
      {},
      Object.fromEntries(Object.entries(GREEKS).filter(([name]) => name !== greek)),
    );
    expect(await gapOf('market.requirement', PLUS, lacking)).toMatch(
      new RegExp(`"o" has no ${greek}.*item 12`),
    );
  });
});

describe('the scenario approach (section C)', () => {
  const SCENARIO = method('scenario');
  const grid = (...gains: number[]) =>
    [5, 0, -5].map((shift) => gains.map((gain) => `${gain + shift}`));
  const WRITTEN = { delta: '0.5', scenarios: grid(30, 22, 12, 0, -15, -32, -52) };

  it('charges the greatest loss, less what delta explains', async () => {
    // At +8% and a higher volatility the loss is 57, and the delta effect −500 × 8% = −40.
    expect(await charge(SCENARIO, option('o', { quantity: '-100' }, WRITTEN))).toBe(17);
  });

  it('adds up the options on one market, scenario by scenario', async () => {
    const bought = { delta: '0.2', scenarios: grid(-14, -10, -5, 0, 6, 13, 45) };
    // The worst is now at two thirds of the range: −19 − 10 = −29, against −300 × 8% × ⅔ = −16.
    expect(
      await charge(SCENARIO, option('w', { quantity: '-100' }, WRITTEN), option('b', {}, bought)),
    ).toBe(13);
  });

  it('turns round the grid of a pair that is quoted the other way', async () => {
    const flat = {
      delta: '0',
      scenarios: [0, 1, 2].map(() => ['9', '0', '0', '0', '0', '0', '-9']),
    };
    const euro = onEuro('e', { strikeCurrency: 'USD' }, flat);
    expect(
      await charge(SCENARIO, euro, onEuro('d', { currency: 'USD', strikeCurrency: 'EUR' }, flat)),
    ).toBe(0);
    expect(await charge(SCENARIO, euro)).toBe(9);
  });

  it('takes the delta effect of a bond from its weight, as yields rise', async () => {
    // A written put is long 500 of the bond, which loses 2.75% at the top of the range.
    const put = option(
      'o',
      { instrument: 'b', quantity: '-1000', right: 'put', strike: '100' },
      { ...WRITTEN, delta: '-0.5' },
    );
    expect(await charge(SCENARIO, bond('b', '2031-06-01'), put)).toBe(57 - 13.75);
  });

  it('leaves to delta-plus what is outside its scope, and needs scenarios for the rest', async () => {
    const greeks = { delta: '0.5', gamma: '0', vega: '2', volatility: '0.3' };
    expect(await charge(SCENARIO, option('o', { outsideScenarios: true }, greeks))).toBe(15);
    expect(await gapOf('market.requirement', SCENARIO, option('o', {}, greeks))).toMatch(
      /"o" has no scenarios.*item 24/,
    );
    const finer = { delta: '0.5', scenarios: grid(1, 2, 3, 4, 0, 6, 7, 8, 9) };
    expect(
      await gapOf('market.requirement', SCENARIO, option('a', {}, WRITTEN), option('b', {}, finer)),
    ).toMatch(/"b" has another grid/);
  });

  it('refuses a grid that is too small or has no middle', () => {
    for (const scenarios of [
      grid(1, 2, 3, 4, 5),
      grid(1, 2, 3, 4, 5, 6, 7, 8),
      WRITTEN.scenarios.slice(1),
    ]) {
      expect(faultsOf(valued('o', { scenarios }))).toEqual([
        expect.stringContaining('odd number of rows'),
      ]);
    }
  });
});
