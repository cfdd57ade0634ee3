import { alertsOf, gapsOf, given, on } from '@veghe/testing';
import {
  bond,
  buy,
  configured,
  desk,
  DESK,
  figuresOf,
  FORWARD,
  instrument,
  share,
  SWAP,
  today,
  TODAY,
  trade,
} from './desk';

const NEXT = '2026-06-02';
const next = on(NEXT);
const BONDS = [...bond('a', '2028-01-01'), ...bond('b', '2029-01-01')];
const ours = (status) => alertsOf(status).filter((alert) => alert.startsWith('trading-book'));

describe('the size of the trading book (109/2018, item 136)', () => {
  it('adds absolute net positions at market price to notionals', async () => {
    const figures = await figuresOf(
      bond('a', '2028-01-01', {}, '102'),
      share('s', 'RO', '5', { currency: 'EUR' }),
      buy('a', '3000000'),
      buy('a', '-1000000', 'sale'), // 2,000,000 × 102% = 2,040,000
      buy('s', '-1000'), // 1,000 × 5 × 20 = 100,000
      trade('swap', 'swap', SWAP), // 1,000,000
      trade('sold', 'fx-forward', { ...FORWARD, buyCurrency: 'MDL', sellCurrency: 'USD' }), // 20,500 × 18
      trade('cross', 'fx-forward', { ...FORWARD, sellCurrency: 'USD' }), // 1,000 × 20
      trade('spot', 'fx-spot', FORWARD),
      trade('other book', 'swap', { ...SWAP, book: 'banking' }),
    );
    expect(figures['tradingBook.size']).toBe('3529000.00');
    expect(figures['tradingBook.share']).toBe('0.003529');
  });

  it('counts each trade at its own price until one is published', async () => {
    const at = (id, quantity, price) => trade(id, 'security', { instrument: 's', quantity, price });
    const bank = await desk(
      instrument('s', 'equity', undefined, { issuer: 'firm', market: 'MD' }),
      at('first', '100', '10'),
      at('second', '50', '12'),
      next('price.published', { instrument: 's', price: '11' }),
    );
    expect(bank.on(TODAY).figures['tradingBook.size']).toBe('1600.00');
    expect(bank.on(NEXT).figures['tradingBook.size']).toBe('1650.00');
  });

  it('keeps a position long whose sales brought in more than it cost', async () => {
    // 1,000,000 × 98% − 990,000 × 101% = −19,900, yet 10,000 are still held.
    const at = (id, quantity, price) => trade(id, 'security', { instrument: 'a', quantity, price });
    const figures = await figuresOf(
      BONDS[0],
      at('in', '1000000', '98'),
      at('out', '-990000', '101'),
    );
    expect(figures).toMatchObject({
      'tradingBook.size': '19900.00',
      'market.debt.MDL.band.5.long': '19900.00',
      'market.debt.MDL.band.5.short': '0.00',
    });
  });

  it('warns of an old rate that only total assets use', async () => {
    const bank = await desk(
      today('account.defined', { account: '17', side: 'asset', structural: true }),
      today('balance.reported', { account: '17', currency: 'RON', amount: '5' }),
    );
    expect(alertsOf(bank.on('2026-06-11'))).not.toContain('data.stale:RON');
    expect(alertsOf(bank.on('2026-06-12'))).toContain('data.stale:RON');
  });

  it('drops a trade on its maturity, and follows amendments and cancellations', async () => {
    const bank = await desk(
      bond('a', '2026-06-03'),
      buy('a', '500'),
      trade('swap', 'swap', { ...SWAP, maturity: '2026-06-04' }),
      trade('swap', 'swap', { ...SWAP, maturity: '2026-06-04', notional: '7000' }, NEXT),
      trade('forward', 'fx-forward', FORWARD),
      on('2026-06-05')('trade.cancelled', { trade: 'forward' }),
    );
    const sizes = ['01', '02', '03', '04', '05', '01'].map(
      (day) => +bank.on(`2026-06-${day}`).figures['tradingBook.size'],
    );
    expect(sizes).toEqual([1020500, 27500, 27000, 20000, 0, 1020500]);
  });

  it('keeps a position in a bond that is extended on its maturity date', async () => {
    const extended = { ...bond('a', '2027-06-02')[0], date: NEXT };
    const bank = await desk(bond('a', NEXT), buy('a', '500'), extended);
    expect(bank.on('2026-07-10').figures['tradingBook.size']).toBe('500.00');
  });
});

describe('the 5% and 6% tests (items 135 and 137)', () => {
  const WARNING = 'trading-book.warning:trading-book';
  const BREACH = 'trading-book.breach:trading-book';

  it.each([
    ['49999999', []],
    ['50000000', [WARNING]],
    ['60000000', [WARNING]],
    ['60000001', [BREACH, WARNING]],
  ])('with %s of 1,000 million, raises %j', async (quantity, alerts) => {
    const bank = await desk(configured({ smallTradingBook: true }), BONDS, buy('a', quantity));
    expect(ours(bank.on(TODAY))).toEqual(alerts);
  });

  it("breaches on a position that is gone by the close, against the previous day's assets", async () => {
    const bank = await desk(
      BONDS,
      next('balance.reported', { account: '1', currency: 'MDL', amount: '2000000000' }),
      buy('a', '65000000', 'in', NEXT),
      buy('a', '-45000000', 'out', NEXT),
    );
    const status = bank.on(NEXT);
    expect(status.figures).toMatchObject({
      'tradingBook.share': '0.010000',
      'tradingBook.peakShare': '0.065000',
    });
    expect(ours(status)).toEqual([BREACH]);
    expect(status.alerts.find(({ kind }) => kind === 'trading-book.breach')?.message).toMatch(
      /6\.50%.*after trade "in".*told at once, in writing/,
    );
    expect(bank.on('2026-06-03').figures['tradingBook.peakShare']).toBe('0.010000');
  });

  it('measures after a cancellation, but not after a price or a trade that does not count', async () => {
    const price = (text) => next('price.published', { instrument: 'a', price: text });
    const spike = (...between) => [price('200'), ...between, price('100')];
    const peakWith = async (...between) => {
      const bank = await desk(BONDS, buy('a', '40000000'), buy('b', '1000000'), spike(...between));
      return bank.on(NEXT).figures['tradingBook.peakShare'];
    };
    expect(await peakWith(trade('spot', 'fx-spot', FORWARD, NEXT))).toBe('0.041000');
    expect(await peakWith(next('trade.cancelled', { trade: 'b' }))).toBe('0.080000');
  });

  it("takes the close alone on the ledger's first day", async () => {
    const figures = await figuresOf(BONDS, buy('a', '90000000'), buy('a', '-80000000', 'out'));
    expect(figures['tradingBook.peakShare']).toBe('0.010000');
  });

  it('takes the peak after an amendment, which replaces the trade', async () => {
    const amendments = ['55000000', '10000000'].map((quantity) => buy('a', quantity, 'a', NEXT));
    const status = (await desk(BONDS, buy('a', '40000000'), amendments)).on(NEXT);
    expect(status.figures['tradingBook.peakShare']).toBe('0.055000');
    expect(ours(status)).toEqual([]);
  });

  it('values a peak in a commodity at the price that arrives later in the day', async () => {
    const stock = (id, quantity) => trade(id, 'commodity', { instrument: 'wheat', quantity }, NEXT);
    const bank = await desk(
      instrument('wheat', 'commodity'),
      stock('in', '70000'),
      stock('out', '-60000'),
      next('price.published', { instrument: 'wheat', price: '1000' }),
    );
    expect(bank.on(NEXT).figures['tradingBook.peakShare']).toBe('0.070000');
  });

  it('is a gap while an instrument is undefined, yet alerts on what is known', async () => {
    const status = (await desk(BONDS, buy('a', '70000000'), buy('mystery', '1'))).on(TODAY);
    for (const key of ['tradingBook.size', 'tradingBook.peakShare', 'market.debt.MDL.general']) {
      expect(gapsOf(status, key)).toEqual([expect.stringContaining('"mystery" is not defined')]);
    }
    expect(status.figures['market.fx.requirement']).toBe('0.00');
    expect(ours(status)).toEqual([BREACH, WARNING]);
  });

  it('has no share without a ledger, or of assets of zero', async () => {
    const unledgered = DESK.filter(({ type }) => type !== 'balance.reported');
    const without = (await given(unledgered, BONDS, buy('a', '1'))).on(TODAY);
    expect(without.figures['tradingBook.size']).toBe('1.00');
    expect(gapsOf(without, 'tradingBook.share')).toEqual([expect.stringContaining('no balance')]);
    const emptied = today('balance.reported', { account: '1', currency: 'MDL', amount: '0' });
    const empty = (await desk(emptied)).on(TODAY);
    expect(gapsOf(empty, 'tradingBook.share')).toEqual([expect.stringContaining('not above zero')]);
  });

  it('shows position risk but leaves it out under the derogation', async () => {
    const book = [...share('s', 'MD'), buy('s', '1000'), trade('spot', 'fx-spot', FORWARD)];
    // Equities: 100,000 × 16%. FX: 20,000 × 8%.
    expect((await figuresOf(book))['market.requirement']).toBe('17600.00');
    expect(await figuresOf(book, configured({ smallTradingBook: true }))).toMatchObject({
      'market.position.requirement': '16000.00',
      'market.requirement': '1600.00',
    });
  });
});
