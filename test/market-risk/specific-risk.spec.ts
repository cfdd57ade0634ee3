import { gapsOf } from '@veghe/testing';
import { bond, buy, configured, desk, figuresOf, today, TODAY, trade, valued } from './desk';

const END = '2031-06-01';
const specific = async (...drafts) => +(await figuresOf(...drafts))['market.debt.specific'];
const held = (issuer, terms = {}, quantity = '1000000') => [
  ...bond(issuer, END, { issuer, ...terms }),
  buy(issuer, quantity),
];
const CREDIT = { currency: 'MDL', notional: '1000000', maturity: END, protection: 'sold' };
const cds = (id, terms = {}) =>
  trade(id, 'cds', { ...CREDIT, counterparty: 'dealer', entity: 'firm', ...terms });
const BOUGHT = { protection: 'bought', obligation: 'firm' };

describe('table 2 of 114/2018', () => {
  it.each([
    ['state', END, 0],
    ['prime', '2026-12-01', 2500],
    ['good', '2026-12-02', 10000],
    ['prime', '2028-06-01', 10000],
    ['good', '2028-06-02', 16000],
    ['firm', END, 80000],
    ['weak', END, 120000],
  ])('charges a short of 1,000,000 in %s until %s with %i', async (issuer, maturity, expected) => {
    expect(await specific(held(issuer, { maturity }, '-1000000'))).toBe(expected);
  });

  it.each([
    ['a floater by its final maturity', 'good', { nextReset: '2026-07-01', resetMonths: 1 }, 16000],
    ['a qualifying item (item 59)', 'firm', { qualifying: true }, 16000],
    ["the issue's own rating", 'firm', { step: 1 }, 16000],
    ['nothing for an own issue (item 36)', 'firm', { ownIssue: true }, 0],
    ["the state's debt in euros at 100%", 'state', { currency: 'EUR' }, 80000 * 20],
  ])('takes %s', async (_what, issuer, terms, expected) => {
    expect(await specific(held(issuer, terms))).toBe(expected);
  });

  it('charges 12% on an issuer in default, which weighs 150% (111/2018, item 73(1))', async () => {
    const party = { counterparty: 'good', kind: 'corporate', country: 'DE', step: 2 };
    const loan = (daysPastDue) =>
      today('exposure.reported', {
        exposure: 'loan',
        kind: 'loan',
        counterparty: 'good',
        currency: 'MDL',
        amount: '100',
        daysPastDue,
      });
    expect(await specific(held('good'), loan(90))).toBe(16000);
    expect(await specific(held('good'), loan(91))).toBe(120000);
    const insolvent = today('counterparty.defined', { ...party, insolvent: true });
    expect(await specific(held('good', { qualifying: true }), insolvent)).toBe(120000);
  });

  it('caps a charge at the greatest loss (item 57)', async () => {
    const prices = today('price.published', {
      instrument: 'firm',
      price: '100',
      defaultPrice: '95',
      riskFreePrice: '103',
    });
    expect(await specific(held('firm'), prices)).toBe(50000);
    expect(await specific(held('firm', {}, '-1000000'), prices)).toBe(30000);
    expect(
      await specific(cds('c', { protection: 'bought' }), valued('c', { maxLoss: '900' })),
    ).toBe(900);
  });

  it('blocks specific risk alone while the issuer is undefined', async () => {
    const status = (await desk(held('stranger'))).on(TODAY);
    expect(gapsOf(status, 'market.debt.MDL.specific')).toEqual([
      expect.stringContaining('"stranger"'),
    ]);
    expect(status.figures['market.debt.MDL.general']).toBe('27500.00');
  });
});

describe('credit derivatives (items 48 to 54)', () => {
  const names = [
    { entity: 'firm', share: '0.75' },
    { entity: 'weak', share: '0.25' },
  ];
  const note = (terms) =>
    trade('n', 'credit-linked-note', {
      ...CREDIT,
      references: names,
      coupon: '0.08',
      issuer: 'good',
      ...terms,
    });
  const basket = (terms) =>
    trade('b', 'nth-to-default', {
      ...CREDIT,
      counterparty: 'dealer',
      entities: ['weak', 'good', 'firm'],
      nth: 1,
      ...terms,
    });

  it("weighs a default swap by its entity and the contract's maturity, with no general risk", async () => {
    expect(await figuresOf(cds('c', { entity: 'good', maturity: '2027-06-01' }))).toMatchObject({
      'market.debt.specific': '10000.00',
      'market.debt.general': '0.00',
    });
    expect(await specific(cds('c', { step: 2, qualifying: true }))).toBe(16000);
    expect(
      await specific(cds('c', { entity: 'good', protection: 'bought', stepUpCall: '2026-09-01' })),
    ).toBe(2500);
  });

  it('adds the change in value to the notional, if the bank chooses', async () => {
    const adjusted = [
      configured({ adjustCreditNotionals: true }),
      valued('c', { value: '-100000' }),
    ];
    expect(await specific(cds('c'), adjusted)).toBe(900000 * 0.08);
    expect(await specific(cds('c', { protection: 'bought' }), adjusted)).toBe(1100000 * 0.08);
  });

  it('shares a note among its names, and adds its issuer for the holder only', async () => {
    // 750,000 × 8% + 250,000 × 12% = 90,000, and 1,000,000 × 1.6% on the issuer.
    expect(await specific(note({}))).toBe(106000);
    expect(await specific(note({ protection: 'bought' }))).toBe(90000);
    const single = { references: [{ entity: 'weak', share: '1' }], step: 1, qualifying: true };
    expect(await specific(note(single))).toBe(16000);
  });

  it('charges a qualifying note as itself, even on a name that weighs 0% (item 49(c))', async () => {
    const onState = { references: [{ entity: 'state', share: '1' }], step: 2, qualifying: true };
    expect(await specific(note(onState))).toBe(1000000 * 0.016);
  });

  it('does not net a note with a swap, as they are not identical (items 97(a) and 102)', async () => {
    // 8% on the name and 1.6% on the issuer, and 8% on the swap.
    const onFirm = note({ references: [{ entity: 'firm', share: '1' }] });
    expect(await specific(onFirm, cds('c', { protection: 'bought' }))).toBe(176000);
  });

  it('charges a basket on all names but the n − 1 cheapest, up to the greatest payment', async () => {
    expect(await specific(basket({}))).toBe(16000 + 80000 + 120000);
    expect(await specific(basket({ nth: 2 }))).toBe(80000 + 120000);
    expect(await specific(basket({ nth: 2, maxPayment: '150000' }))).toBe(150000);
  });

  it.each([
    [1, 20],
    [2, 50],
    [3, 100],
    [4, 350],
    [5, 1000],
    [6, 1000],
  ])(
    'weighs a sold basket of step %i at %i percent, of which 10 percent is held',
    async (step, weight) => {
      expect(await specific(basket({ step }))).toBe(weight * 1000);
    },
  );

  it('offsets the cheapest name of a bought basket (item 103)', async () => {
    const bought = (terms = {}) => basket({ protection: 'bought', ...terms });
    expect(await specific(bought(), held('good'), held('firm'))).toBe(80000 + 120000 + 80000);
    expect(await specific(bought({ nth: 2 }), held('firm'))).toBe(80000 + 120000 + 80000);
    expect(await specific(bought({ nth: 2, earlierDefaultsCovered: true }), held('firm'))).toBe(
      120000,
    );
  });

  it('charges the greater side of the correlation portfolio (item 65)', async () => {
    const within = { correlationPortfolio: true };
    const figures = await figuresOf(basket(within), cds('c', { protection: 'bought', ...within }));
    expect(figures).toMatchObject({
      'market.correlation.short': '80000.00',
      'market.correlation.requirement': '216000.00',
      'market.debt.specific': '0.00',
      'market.position.requirement': '216000.00',
    });
  });

  describe('a bond in the correlation portfolio (item 64)', () => {
    const within = { correlationPortfolio: true };
    const placed = (instrument, quantity) =>
      trade('hedge', 'security', { instrument, quantity, price: '100', ...within });

    it('stands apart for specific risk, and nets in the ladder', async () => {
      // Inside: the basket's 216,000 long against 3,000,000 × 8% short. Outside: 1,000,000 × 8%.
      // The ladder holds a net short of 2,000,000, at 2.75%.
      const bank = await desk(basket(within), held('firm'), placed('firm', '-3000000'));
      expect(bank.on(TODAY).figures).toMatchObject({
        'market.correlation.long': '216000.00',
        'market.correlation.requirement': '240000.00',
        'market.debt.specific': '80000.00',
        'market.debt.general': '55000.00',
        'market.position.requirement': '375000.00',
      });
      await bank.send([today('trade.cancelled', { trade: 'hedge' })]);
      expect(bank.on(TODAY).figures['market.correlation.short']).toBe('0.00');
    });

    it('is hedged only by a swap that is in it too', async () => {
      const long = async (terms) => {
        const book = [bond('firm', END, { issuer: 'firm' }, '110'), placed('firm', '1000000')];
        const figures = await figuresOf(basket(within), ...book, cds('c', { ...BOUGHT, ...terms }));
        return +figures['market.correlation.long'];
      };
      expect(await long({})).toBe(216000 + 88000);
      expect(await long({ ...within, notional: '500000' })).toBe(216000 + 44000 + 44000 * 0.2);
    });

    it('is a gap without a basket to hedge, or while it is undefined', async () => {
      const gapOf = async (...drafts) =>
        gapsOf((await desk(...drafts)).on(TODAY), 'market.correlation.requirement').join();
      const swap = cds('c', { entity: 'weak', ...within });
      expect(await gapOf(swap, held('firm'), placed('firm', '-1'))).toMatch(/no nth-to-default/);
      expect(await gapOf(basket(within), placed('mystery', '1'))).toMatch(/"mystery" is not/);
    });
  });

  it('keeps retail names out of that portfolio (item 63)', async () => {
    const person = today('counterparty.defined', {
      counterparty: 'good',
      kind: 'individual',
      country: 'MD',
    });
    const status = (await desk(person, basket({ correlationPortfolio: true }))).on(TODAY);
    expect(gapsOf(status, 'market.correlation.requirement')).toEqual([
      expect.stringContaining('item 63'),
    ]);
  });

  it('names sold protection that only an exposure can weigh', async () => {
    const book = [
      cds('trading'),
      cds('banking', { book: 'banking' }),
      cds('bought', { book: 'banking', protection: 'bought' }),
    ];
    const named = async (...drafts) =>
      (await desk(book, ...drafts))
        .on(TODAY)
        .notices.filter(({ kind }) => kind === 'credit.sold-protection')
        .map(({ message }) => message.split(': ').at(-1));
    expect(await named()).toEqual(['"banking".']);
    expect(await named(configured({ smallTradingBook: true }))).toEqual(['"banking", "trading".']);
    expect(await named(today('trade.cancelled', { trade: 'banking' }))).toEqual([]);
  });

  it('leaves out what counts as a CVA hedge (103/2020, item 21)', async () => {
    const hedge = { protection: 'bought', cvaHedge: true };
    const index = trade('i', 'index-cds', {
      ...CREDIT,
      counterparty: 'dealer',
      references: names,
      ...hedge,
    });
    expect(await specific(cds('c', hedge))).toBe(0);
    expect(await specific(index)).toBe(90000);
    expect(await specific(index, configured({ cvaIndexHedges: true }))).toBe(0);
  });
});

describe('hedges by credit derivatives (items 95 to 102)', () => {
  const returnSwap = (instrument, terms = {}) =>
    trade('t', 'total-return-swap', {
      counterparty: 'dealer',
      instrument,
      quantity: '-1000000',
      price: '100',
      maturity: '2027-06-01',
      nextReset: '2026-09-01',
      resetMonths: 3,
      ...terms,
    });
  const junior = bond('junior', '2030-01-01', { issuer: 'firm' }, '110');

  it('recognises identical swaps, and a return swap on the bond itself, in full', async () => {
    expect(await specific(cds('sold'), cds('bought', { protection: 'bought' }))).toBe(0);
    expect(await specific(held('firm'), returnSwap('firm'))).toBe(0);
  });

  it('offsets 80% of the greater charge for an exact match, on the amount that is hedged', async () => {
    expect(await specific(held('firm'), cds('c', BOUGHT))).toBe(16000);
    expect(await specific(held('firm'), cds('c', { ...BOUGHT, notional: '250000' }))).toBe(
      4000 + 60000,
    );
  });

  it('charges only the greater side for a mismatch', async () => {
    expect(await specific(held('firm'), cds('c', { ...BOUGHT, maturity: '2029-01-01' }))).toBe(
      80000,
    );
    expect(
      await specific(held('firm'), cds('c', { ...BOUGHT, currency: 'EUR', notional: '50000' })),
    ).toBe(80000);
    expect(await specific(held('firm'), cds('c', { protection: 'bought', hedges: 'firm' }))).toBe(
      80000,
    );
    expect(await specific(held('firm'), junior, returnSwap('junior', { hedges: 'firm' }))).toBe(
      88000,
    );
    const shorter = cds('sold', { obligation: 'firm', maturity: '2029-01-01' });
    expect(await specific(bond('firm', END, { issuer: 'firm' }), cds('c', BOUGHT), shorter)).toBe(
      80000,
    );
  });

  it('charges both sides otherwise', async () => {
    expect(await specific(held('firm'), cds('c', { protection: 'bought' }))).toBe(160000);
    expect(await specific(held('firm'), cds('c', { obligation: 'firm' }))).toBe(160000);
  });

  it("is a gap where the hedged bond is another debtor's", async () => {
    const status = (
      await desk(held('weak'), cds('c', { protection: 'bought', hedges: 'weak' }))
    ).on(TODAY);
    expect(gapsOf(status, 'market.debt.specific')).toEqual([
      expect.stringContaining('another debtor'),
    ]);
  });
});
