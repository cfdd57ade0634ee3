import { gapsOf, given, on } from '@veghe/testing';
import { booked, figuresOf, forward, MARKET, swap, TODAY, today, valued } from './dealing-bank';

const exposureOf = async (...drafts) => (await figuresOf(...drafts))['counterparty.exposure'];

const commodity = (instrument) => (trade, delivery) =>
  booked(trade, 'commodity', { instrument, quantity: '-10000', delivery });
const equity = (trade, delivery) =>
  booked(trade, 'equity-forward', {
    instrument: 'share',
    quantity: '10000',
    price: '100',
    delivery,
  });
const cds = (trade, maturity) =>
  booked(trade, 'cds', {
    entity: 'bank-1',
    protection: 'bought',
    currency: 'MDL',
    notional: '1000000',
    maturity,
  });
const gold = (trade, valueDate) =>
  forward(trade, valueDate, { buyCurrency: 'XAU', buyAmount: '500' });

// Every contract here has a notional of 1,000,000 MDL.
describe('the mark-to-market method', () => {
  describe.each([
    ['interest rates', swap, ['0', '5000', '15000']],
    ['currency', forward, ['10000', '50000', '75000']],
    ['gold', gold, ['10000', '50000', '75000']],
    ['equities', equity, ['60000', '80000', '100000']],
    ['other precious metals', commodity('silver'), ['70000', '70000', '80000']],
    ['commodities', commodity('wheat'), ['100000', '120000', '150000']],
    ['credit, which the table does not list', cds, ['100000', '120000', '150000']],
  ])('on %s', (_name, contract, [short, medium, long]) => {
    it.each([
      ['2027-06-01', short],
      ['2027-06-02', medium],
      ['2031-06-01', medium],
      ['2031-06-02', long],
    ])('adds for a maturity of %s %s', async (maturity, addOn) => {
      expect(await exposureOf(contract('t', maturity))).toBe(`${addOn}.00`);
    });
  });

  it('adds a gain to the add-on, and never takes a loss from it', async () => {
    const trades = [forward('a', '2027-01-01'), forward('b', '2027-01-01')];
    expect(await exposureOf(trades, valued('a', '70000'), valued('b', '-90000'))).toBe('90000.00');
  });

  it('counts each exchange of principal that is still to come', async () => {
    const near = { nearDate: '2026-07-01', nearSellAmount: '50000', nearBuyAmount: '1000000' };
    expect(await exposureOf(forward('t', '2027-01-01', { kind: 'fx-swap', ...near }))).toBe(
      '20000.00',
    );
  });

  it.each([
    ['currency, by the next reset', forward, '2036-06-01', '10000.00'],
    ['interest rates, at the floor of 0.5%', swap, '2036-06-01', '5000.00'],
    ['interest rates in their last year, without it', swap, '2027-06-01', '0.00'],
  ])(
    'measures a contract that resets to no value on %s',
    async (_name, contract, maturity, addOn) => {
      expect(await exposureOf(contract('t', maturity, { zeroReset: '2026-09-01' }))).toBe(addOn);
    },
  );

  it.each([
    // 300,000 + (0.4 + 0.6 × 300,000 ÷ 600,000) × 100,000
    ['600000', '-300000', '370000.00'],
    ['600000', '-900000', '40000.00'],
    // No gain at all: the ratio is 1.
    ['-1', '-1', '100000.00'],
  ])('nets values of %s and %s to %s', async (first, second, exposure) => {
    const set = ['a', 'b'].map((id) => forward(id, '2028-06-01', { nettingSet: 'isda' }));
    expect(await exposureOf(set, valued('a', first), valued('b', second))).toBe(exposure);
  });

  it("never nets two counterparties' sets of one name", async () => {
    const trades = [
      swap('a', '2027-01-01', { nettingSet: 'isda' }),
      swap('b', '2027-01-01', { nettingSet: 'isda', counterparty: 'bank-1' }),
    ];
    expect(await exposureOf(trades, valued('a', '500'), valued('b', '-500'))).toBe('500.00');
  });

  it('weighs a lone trade by its own maturity, and a set by its longest', async () => {
    const pair = (more) => [
      forward('a', '2026-09-01', { counterparty: 'bank-2', ...more }),
      forward('b', '2026-09-02', { counterparty: 'bank-2', ...more }),
    ];
    // 10,000 × 20% + 10,000 × 50%, and then all at 50%.
    expect((await figuresOf(pair({})))['counterparty.riskWeighted']).toBe('7000.00');
    expect((await figuresOf(pair({ nettingSet: 's' })))['counterparty.riskWeighted']).toBe(
      '10000.00',
    );
  });

  it('weighs a counterparty that is unlikely to pay at 150%', async () => {
    const party = { counterparty: 'firm', kind: 'corporate', country: 'MD', unlikelyToPay: true };
    const figures = await figuresOf(
      today('counterparty.defined', party),
      forward('t', '2027-01-01'),
    );
    expect(figures['counterparty.riskWeighted']).toBe('15000.00');
  });

  it('exempts no swap of two floating rates: article 274 has no such exception', async () => {
    const receive = { receiveRate: '0.05', receiveNextReset: '2026-09-01', receiveMonths: 3 };
    const pay = { payRate: '0.05', payNextReset: '2026-12-01', payMonths: 6 };
    const terms = {
      currency: 'MDL',
      notional: '1000000',
      maturity: '2036-06-01',
      ...receive,
      ...pay,
    };
    // Interest rates beyond five years: 1,000,000 × 1.5%.
    expect(await exposureOf(booked('t', 'basis-swap', terms))).toBe('15000.00');
  });

  it('follows rates, prices and the passing days', async () => {
    const bank = await given(
      MARKET,
      forward('fx', '2027-06-02', { sellAmount: '1020000' }),
      [commodity('wheat')('grain', '2026-07-01'), valued('grain', '0')],
      on('2026-06-03')('fx-rate.published', { currency: 'EUR', rate: '21' }),
      on('2026-06-04')('price.published', { instrument: 'wheat', price: '150' }),
    );
    const days = [TODAY, '2026-06-02', '2026-06-03', '2026-06-04', '2026-07-01', TODAY];
    expect(days.map((day) => bank.on(day).figures['counterparty.exposure'])).toEqual([
      '150000.00', // 5% of the euros, and 10% of the grain
      '110000.00', // a year to go: 1%
      '140500.00', // a gain of 30,000, and 1% of 1,050,000
      '190500.00', // 10% of 1,500,000
      '40500.00', // the grain is delivered
      '150000.00',
    ]);
  });

  it('says that its add-ons are the EU’s', async () => {
    const { notices } = (await given(MARKET, forward('t', '2027-01-01'))).on(TODAY);
    expect(notices).toContainEqual(
      expect.objectContaining({ kind: 'rule.eu', subject: 'EU 575/2013, article 274' }),
    );
  });
});

describe('a missing input', () => {
  it('is a gap from the day after an unvalued trade, and only for its counterparty', async () => {
    const other = forward('fx', '2027-01-01', { counterparty: 'bank-1' });
    const bank = await given(MARKET, swap('irs', '2028-06-01'), other);
    expect(bank.on(TODAY).figures['counterparty.exposure']).toBe('15000.00');
    const next = bank.on('2026-06-02');
    expect(next.figures['cva.exposure.bank-1']).toBe('10000.00');
    for (const key of ['counterparty.exposure', 'cva.exposure.firm', 'cva.requirement']) {
      expect(gapsOf(next, key)).toEqual(['Trade "irs" has no market value: send trade.valued.']);
    }
  });

  it.each([
    [
      'counterparty',
      forward('t', '2027-01-01', { counterparty: 'nobody' }),
      '"nobody" is not defined',
    ],
    ['rate', forward('t', '2027-01-01', { buyCurrency: 'SGD' }), 'No official rate for SGD'],
    ['instrument', commodity('rye')('t', '2027-01-01'), '"rye" is not defined'],
  ])('names an unknown %s', async (_name, trade, message) => {
    const status = (await given(MARKET, trade)).on(TODAY);
    for (const key of ['counterparty.riskWeighted', 'cva.requirement']) {
      expect(gapsOf(status, key)).toEqual([expect.stringContaining(message)]);
    }
  });
});

describe('the original exposure method', () => {
  const method = today('bank.configured', { counterpartyMethod: 'original-exposure' });

  describe.each([
    ['interest rates', swap, {}, ['5000', '10000', '20000', '30000']],
    ['currency', forward, {}, ['20000', '50000', '80000', '110000']],
    ['netted interest rates', swap, { nettingSet: 's' }, ['3500', '7500', '15000', '22500']],
    ['netted currency', forward, { nettingSet: 's' }, ['15000', '37500', '60000', '82500']],
  ])('on %s', (_name, contract, terms, [one, two, three, four]) => {
    it.each([
      ['2027-06-01', one],
      ['2027-06-02', two],
      ['2028-06-01', two],
      ['2028-06-02', three],
      ['2030-06-01', four],
    ])('gives for a maturity of %s %s', async (maturity, exposure) => {
      expect(await exposureOf(method, contract('t', maturity, terms))).toBe(`${exposure}.00`);
    });
  });

  it('goes by the original maturity, and needs no value', async () => {
    const bank = await given(MARKET, method, swap('t', '2030-06-01'));
    expect(bank.on('2026-12-01').figures['counterparty.exposure']).toBe('30000.00');
  });

  it('names a trade that it cannot measure', async () => {
    const bank = await given(MARKET, method, equity('shares', '2027-01-01'));
    expect(gapsOf(bank.on(TODAY), 'counterparty.exposure')).toEqual([
      expect.stringContaining('Trade "shares" is not on interest rates'),
    ]);
  });
});
