import { given, on } from '@veghe/testing';
import {
  DAY,
  figuresOf,
  loan,
  party,
  rate,
  reweighedBy,
  today,
  UNCLASSIFIED,
  weightsIn,
} from './book';

const firm = party('p', 'corporate');
const person = party('p', 'individual');
const NEXT = '2026-06-02';

const plain: typeof loan = (id, debtor, more, date) =>
  loan(id, debtor, { ...UNCLASSIFIED, ...more }, date);
const home = (value: string, more = {}) => ({ property: { kind: 'residential', value, ...more } });
const shop = (value: string) => ({ property: { kind: 'commercial', value } });

describe('mortgages (items 65 to 72)', () => {
  it.each<[object, Record<string, number>]>([
    [home('1250'), { 'mortgage 50': 1000 }],
    [home('1249'), { 'mortgage 50': 999.2, 'retail 75': 0.8 }],
    [shop('2000'), { 'mortgage 75': 1000 }],
    [shop('1000'), { 'mortgage 75': 500, 'retail 75': 500 }],
    [
      { ...home('1000'), allowance: '100' },
      { 'mortgage 50': 800, 'retail 75': 100 },
    ],
    [home('5000', { pledged: '300' }), { 'mortgage 50': 300, 'retail 75': 700 }],
    [home('900', { ineligible: true }), { 'mortgage 100': 900, 'retail 75': 100 }],
    [home('900', { country: 'RO' }), { 'mortgage 100': 900, 'retail 75': 100 }],
    [home('5000', { country: 'UA' }), { 'mortgage 150': 1000 }],
    [home('0'), { 'retail 75': 1000 }],
  ])('splits 1,000 with %j', async (terms, expected) => {
    const strict = today('country.rated', { country: 'UA', mortgageWeight: '1.5' });
    expect(weightsIn(await figuresOf(strict, person, plain('x', 'p', terms)))).toEqual(expected);
  });

  it('splits on the amount less allowance, and lowers both parts by the shortfall', async () => {
    const terms = { ...home('750'), allowance: '100', category: 'substandard' };
    // 900 splits into 600 and 300. The shortfall of 300 − 100 takes two ninths off each.
    expect(weightsIn(await figuresOf(person, loan('x', 'p', terms)))).toEqual({
      'mortgage 50': 466.67,
      'retail 75': 233.33,
    });
  });
});

describe('the limits of a connected group (items 61 and 96)', () => {
  const group = [party('a', 'individual', { group: 'g' }), party('b', 'corporate', { group: 'g' })];
  const sme = party('p', 'corporate', { sme: true });

  it.each<[object, string]>([
    [{ amount: '4999000' }, 'retail'],
    [{ amount: '4999000.01' }, 'corporate'],
    [{ amount: '4999000.01', allowance: '1000' }, 'corporate'],
    [{ amount: '249950', currency: 'EUR' }, 'retail'],
    [{ amount: '249950.01', currency: 'EUR' }, 'corporate'],
    [{ amount: '9000000', kind: 'commitment', offBalance: 'full' }, 'retail'],
    [{ amount: '5799000', ...home('1000000') }, 'retail'],
    [{ amount: '5799000.01', ...home('1000000') }, 'corporate'],
    [{ amount: '5000000', ...home('9000000'), unlikelyToPay: true }, 'corporate'],
    [{ amount: '5000000', ...shop('90000000') }, 'corporate'],
  ])("with a partner's %j, a person's 1,000 is %s", async (terms, expected) => {
    const figures = await figuresOf(
      rate('EUR', '20'),
      group,
      plain('x', 'a'),
      plain('y', 'b', terms),
    );
    expect(figures['credit.class.retail.exposure']).toBe(
      expected === 'retail' ? '1000.00' : undefined,
    );
  });

  it("counts what a member without exposures owes the bank's affiliates", async () => {
    const partner = party('b', 'corporate', { group: 'g', owedToAffiliates: '4999001' }, NEXT);
    const bank = await given(group, plain('x', 'a'), partner);
    expect(weightsIn(bank.on(DAY).figures)).toEqual({ 'retail 75': 1000 });
    expect(weightsIn(bank.on(NEXT).figures)).toEqual({ 'corporate 100': 1000 });
  });

  it.each([
    ['5000000', '2857125.00'], // × 75% × 0.7619
    ['7500000', '5714250.00'], // × 100% × 0.7619
    ['7500000.01', '7500000.01'],
  ])('weighs %s lent to an SME as %s', async (amount, weighted) => {
    const figures = await figuresOf(sme, plain('x', 'p', { amount }));
    expect(figures['credit.riskWeighted']).toBe(weighted);
  });

  it('leaves a whole residential claim out of the SME limit, and still gives it the factor', async () => {
    const figures = await figuresOf(
      sme,
      plain('x', 'p', { amount: '9000000', ...home('1000000') }),
    );
    // 800,000 × 50% + 8,200,000 × 100% = 8,600,000, of which 23.81% is relieved.
    expect(figures).toMatchObject({
      'credit.sme.exposure': '9000000.00',
      'credit.sme.relief': '2047660.00',
      'credit.riskWeighted': '6552340.00',
    });
  });

  it("reweighs the group, and no other, after one borrower's repayment", async () => {
    const bank = await given(
      group,
      firm,
      plain('x', 'a'),
      plain('y', 'b', { amount: '6000000' }),
      plain('z', 'p'),
    );
    expect(bank.on(DAY).figures['credit.class.retail.exposure']).toBeUndefined();
    await bank.send([plain('y', 'b', { amount: '100' }, NEXT)]);
    expect(reweighedBy(bank, NEXT)).toBe(2);
    expect(bank.on(NEXT).figures['credit.class.retail.exposure']).toBe('1000.00');
  });

  it('follows rates across the limit, by small steps and by a leap', async () => {
    const bank = await given(
      person,
      rate('EUR', '20'),
      plain('x', 'p', { currency: 'EUR', amount: '180000' }),
    );
    // 5,000,000 ÷ 180,000 = 27.78
    for (const [index, value] of ['21.9', '24', '26', '27.7', '27.8', '15', '40'].entries()) {
      const day = `2026-06-0${index + 2}`;
      await bank.send([rate('EUR', value, day)]);
      const expected = Number(value) > 27.78 ? 'corporate 100' : 'retail 75';
      expect(Object.keys(weightsIn(bank.on(day).figures))).toEqual([expected]);
    }
  });
});

describe('default (items 23 to 28 and 73 to 75)', () => {
  it.each<[object, boolean]>([
    [{ daysPastDue: 90 }, false],
    [{ daysPastDue: 91 }, true],
    [{ daysPastDue: 91, pastDue: '50' }, false], // 2.5% of 2,000
    [{ daysPastDue: 91, pastDue: '50.01' }, true],
    [{ unlikelyToPay: true }, true],
  ])("%j puts all of the debtor's exposures in default: %s", async (terms, isDefault) => {
    const line = plain('line', 'p', { kind: 'commitment', offBalance: 'full' });
    const euros = plain('y', 'p', { currency: 'EUR', amount: '50' });
    const figures = await figuresOf(rate('EUR', '20'), firm, plain('x', 'p', terms), euros, line);
    expect(weightsIn(figures)).toEqual({ [isDefault ? 'default 150' : 'corporate 100']: 3000 });
  });

  it.each<[object, Record<string, number>]>([
    [{ allowance: '199.99' }, { 'default 150': 800.01 }],
    [{ allowance: '200' }, { 'default 100': 800 }],
    [home('5000'), { 'default 100': 1000 }],
    // 500 is secured, so the allowance is held against the other 500.
    [
      { ...shop('1000'), allowance: '99' },
      { 'default 100': 500, 'default 150': 401 },
    ],
    [{ ...shop('1000'), allowance: '100' }, { 'default 100': 900 }],
    [home('5000', { ineligible: true }), { 'default 150': 1000 }],
  ])('weighs a defaulted 1,000 with %j, and without the SME factor', async (terms, expected) => {
    const debtor = party('p', 'corporate', { sme: true, unlikelyToPay: true });
    const figures = await figuresOf(debtor, plain('x', 'p', terms));
    expect(weightsIn(figures)).toEqual(expected);
    expect(figures['credit.sme.relief']).toBeUndefined();
  });

  it('holds the allowance against what protection leaves unsecured (item 74)', async () => {
    const cash = { protection: 'c', exposure: 'x', kind: 'cash', currency: 'MDL', amount: '500' };
    const terms = { daysPastDue: 100, allowance: '100' };
    const figures = await figuresOf(
      firm,
      plain('x', 'p', terms),
      today('protection.reported', cash),
    );
    expect(weightsIn(figures)).toEqual({ 'default 0': 500, 'default 100': 400 });
  });

  const classOn = (bank: Awaited<ReturnType<typeof given>>, day: string) => {
    const [live, fresh] = [bank.on(day), bank.afresh(day)].map(({ figures }) => weightsIn(figures));
    expect(live).toEqual(fresh);
    return Object.keys(live ?? {}).join();
  };
  const late = (day: string) => plain('x', 'p', { daysPastDue: 100 }, day);
  const current = (day: string, more = {}) => plain('x', 'p', more, day);

  it('ends three months after the last trigger, also across a restart', async () => {
    const bank = await given(
      firm,
      late(DAY),
      current('2026-06-10'),
      on('2026-07-01')('day.closed'),
    );
    expect(classOn(bank, '2026-09-10')).toBe('corporate 100');
    expect(classOn(bank, '2026-09-09')).toBe('default 150');
  });

  it('starts the three months again after a relapse', async () => {
    const bank = await given(
      firm,
      late(DAY),
      current(NEXT),
      late('2026-06-20'),
      current('2026-06-21'),
    );
    expect(classOn(bank, '2026-09-20')).toBe('default 150');
    expect(classOn(bank, '2026-09-21')).toBe('corporate 100');
  });

  it('forgets a default that a correction takes back', async () => {
    const bank = await given(firm, late(DAY), current(NEXT), on('2026-06-03')('day.closed'));
    expect(classOn(bank, '2026-06-04')).toBe('default 150');
    await bank.send([current(DAY)]);
    expect(classOn(bank, '2026-06-04')).toBe('corporate 100');
  });

  it('takes in a new loan to a debtor that repaid during the cure period', async () => {
    const bank = await given(
      firm,
      late(DAY),
      current(NEXT, { amount: '0' }),
      plain('y', 'p', {}, '2026-06-05'),
    );
    expect(classOn(bank, '2026-06-05')).toBe('default 150');
  });

  it('lasts a year from the end of grace after a distressed restructuring', async () => {
    const distressed = { on: '2025-01-15', graceUntil: '2025-06-02' };
    const bank = await given(firm, current(DAY, { distressed }));
    expect(classOn(bank, DAY)).toBe('default 150');
    expect(classOn(bank, NEXT)).toBe('corporate 100');
  });

  it('needs a year without a trigger once a defaulted loan is restructured', async () => {
    const bank = await given(firm, late(DAY), current('2026-06-05', { distressed: { on: NEXT } }));
    expect(weightsIn(bank.on('2027-06-04').figures)).toEqual({ 'default 150': 1000 });
    expect(weightsIn(bank.on('2027-06-05').figures)).toEqual({ 'corporate 100': 1000 });
  });

  it('can go by facility, for retail alone (item 24)', async () => {
    const figures = await figuresOf(
      today('bank.configured', { retailDefaultByFacility: true }),
      [person, late(DAY), plain('y', 'p', { amount: '10' })],
      [party('f', 'corporate'), plain('a', 'f', { daysPastDue: 100 }), plain('b', 'f')],
    );
    expect(weightsIn(figures)).toEqual({ 'default 150': 3000, 'retail 75': 10 });
  });
});

describe('protection', () => {
  const guarantee = (more = {}, date = DAY) =>
    on(date)('protection.reported', {
      ...{ protection: 'g', exposure: 'x', kind: 'guarantee', provider: 'state' },
      ...{ currency: 'MDL', amount: '600', ...more },
    });
  const parties = [party('p', 'corporate', { sme: true }), party('state', 'central-government')];

  it("moves the covered part to its guarantor's class, and back when it ends", async () => {
    const bank = await given(
      parties,
      plain('x', 'p'),
      guarantee(),
      guarantee({ amount: '0' }, NEXT),
    );
    expect(bank.on(DAY).figures).toMatchObject({
      'credit.class.retail.original': '1000.00',
      'credit.class.retail.outflow': '600.00',
      'credit.class.central-government.inflow': '600.00',
      'credit.exposure': '1000.00',
      'credit.riskWeighted': '228.57', // 400 × 75% × 0.7619
    });
    expect(weightsIn(bank.on(NEXT).figures)).toEqual({ 'retail 75': 1000 });
  });

  it('takes collateral out of the exposure value under the comprehensive method', async () => {
    const method = today('bank.configured', { collateralMethod: 'comprehensive' });
    const figures = await figuresOf(
      method,
      firm,
      plain('x', 'p'),
      guarantee({ kind: 'cash', provider: undefined }),
    );
    expect(figures).toMatchObject({
      'credit.exposure': '400.00',
      'credit.class.corporate.outflow': '600.00',
    });
  });
});

describe('a small trading book (109/2018, item 135)', () => {
  const bought = (instrument: string, quantity: string, price: string) =>
    today('trade.booked', {
      trade: instrument,
      book: 'trading',
      kind: 'security',
      instrument,
      quantity,
      price,
    });
  const bond = {
    kind: 'bond',
    currency: 'MDL',
    issuer: 'p',
    maturity: '2030-01-01',
    coupon: '0.05',
  };

  it('has its long securities weighted at market value, once the bank says so', async () => {
    const bank = await given(
      party('p', 'corporate', { step: 2 }),
      loan('vault', undefined, { kind: 'cash' }),
      ['long', 'short'].map((instrument) => today('instrument.defined', { instrument, ...bond })),
      today('instrument.defined', {
        instrument: 'share',
        kind: 'equity',
        currency: 'MDL',
        issuer: 'p',
        market: 'MD',
      }),
      today('instrument.defined', { instrument: 'unit', kind: 'fund', currency: 'MDL' }),
      [
        bought('long', '2000', '90'),
        bought('short', '-500', '100'),
        bought('share', '10', '7'),
        bought('unit', '3', '5'),
      ],
      on(NEXT)('bank.configured', { smallTradingBook: true }),
    );
    expect(bank.on(DAY).figures['credit.riskWeighted']).toBe('0.00');
    expect(weightsIn(bank.on(NEXT).figures)).toEqual({
      'other 0': 1000,
      'corporate 50': 1800,
      'equity 100': 70,
      'fund 100': 15,
    });
  });
});
