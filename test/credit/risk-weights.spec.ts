import { given, on } from '@veghe/testing';
import { DAY, figuresOf, loan, party, rate, today, UNCLASSIFIED, weightsIn } from './book';

const SHORT = { maturity: '2026-09-01' };
const EUR = { currency: 'EUR' };

/** As `'bank 50'`. A `country` is abroad, and its supervision is equivalent unless it says not. */
async function weightOf(kind: string, debtor: object = {}, terms: object = {}, country?: object) {
  const figures = await figuresOf(
    rate('EUR', '20'),
    country ? today('country.rated', { country: 'XX', equivalent: true, ...country }) : [],
    party('p', kind, { country: country ? 'XX' : 'MD', ...debtor }),
    loan('x', 'p', { ...UNCLASSIFIED, ...terms }),
  );
  return Object.keys(weightsIn(figures)).join();
}

describe('the tables of 111/2018', () => {
  const tables: [string, string, number[], (step: number) => Promise<string>][] = [
    [
      '1',
      'central-government',
      [0, 20, 50, 100, 100, 150],
      (step) => weightOf('central-bank', { step }, {}, {}),
    ],
    [
      '1, by country',
      'central-government',
      [0, 20, 50, 100, 100, 150],
      (step) => weightOf('central-government', {}, {}, { step }),
    ],
    [
      '2',
      'public-sector',
      [20, 50, 100, 100, 100, 150],
      (step) => weightOf('public-sector', {}, {}, { step }),
    ],
    [
      '3',
      'bank',
      [20, 50, 50, 100, 100, 150],
      (step) => weightOf('bank', { step }, { maturity: '2026-09-02' }),
    ],
    ['4', 'bank', [20, 20, 20, 50, 50, 150], (step) => weightOf('bank', { step }, SHORT)],
    ['5', 'bank', [20, 50, 100, 100, 100, 150], (step) => weightOf('bank', {}, SHORT, { step })],
    ['6', 'corporate', [20, 50, 100, 100, 150, 150], (step) => weightOf('corporate', { step })],
    [
      '7',
      'short-term',
      [20, 50, 100, 150, 150, 150],
      (shortTermStep) => weightOf('corporate', {}, { shortTermStep }),
    ],
    [
      '8',
      'fund',
      [20, 50, 100, 100, 150, 150],
      (step) => weightOf('fund', { step }, { kind: 'security' }),
    ],
    [
      '9',
      'central-government',
      [0, 0, 20, 50, 100, 100, 100, 150],
      (next) => weightOf('central-government', {}, {}, { exportPremium: next - 1 }),
    ],
  ];
  it.each(tables)('table %s', async (_table, exposureClass, weights, weigh) => {
    for (const [index, weight] of weights.entries()) {
      expect(await weigh(index + 1)).toBe(`${exposureClass} ${weight}`);
    }
  });

  it.each([
    ['full', '1000.00'],
    ['medium', '500.00'],
    ['moderate', '200.00'],
    ['low', '0.00'],
  ])(
    'converts 1,100 less an allowance of 100 at %s risk to %s (item 6)',
    async (offBalance, value) => {
      const terms = { kind: 'commitment', offBalance, amount: '1100', allowance: '100' };
      const figures = await figuresOf(party('p', 'corporate'), loan('x', 'p', terms));
      expect(figures['credit.exposure']).toBe(value);
    },
  );
});

describe('each class', () => {
  const domestic = { step: 3, domestic: { currency: 'EUR', weight: '0' } };
  it.each<[string, string, object, object, object | undefined, string]>([
    ['18', 'qualifying-ccp', {}, {}, {}, 'corporate 100'],
    ['21', 'bank', { intragroup: true }, { daysPastDue: 200 }, undefined, 'bank 0'],
    ['19', 'bank', { intragroup: true }, { kind: 'equity' }, undefined, 'equity 100'],
    ['19', 'bank', { intragroup: true }, { subordinated: true }, undefined, 'bank 100'],
    ['20(4)', 'bank', { intragroup: true }, {}, {}, 'bank 100'],
    ['29', 'central-government', {}, EUR, undefined, 'central-government 100'],
    ['31', 'central-government', { step: 5 }, {}, undefined, 'central-government 0'],
    ['31', 'central-bank', {}, { foreignFunded: true }, undefined, 'central-government 100'],
    [
      '32',
      'central-bank',
      {},
      { kind: 'required-reserve', ...EUR },
      undefined,
      'central-government 0',
    ],
    ['33', 'central-government', {}, EUR, domestic, 'central-government 0'],
    ['33', 'central-government', {}, {}, domestic, 'central-government 50'],
    [
      '33',
      'central-government',
      {},
      EUR,
      { ...domestic, equivalent: false },
      'central-government 50',
    ],
    ['35', 'regional-government', { step: 2 }, SHORT, {}, 'regional-government 50'],
    ['37', 'regional-government', {}, {}, undefined, 'regional-government 20'],
    ['17', 'regional-government', {}, EUR, undefined, 'regional-government 100'],
    ['38¹', 'public-sector', {}, {}, undefined, 'public-sector 20'],
    ['39', 'public-sector', {}, EUR, undefined, 'public-sector 100'],
    ['40', 'public-sector', { step: 3 }, SHORT, {}, 'public-sector 50'],
    ['41', 'public-sector', {}, { ...SHORT, start: DAY }, {}, 'public-sector 20'],
    ['41', 'public-sector', {}, { ...SHORT, start: '2026-05-31' }, {}, 'public-sector 100'],
    ['42', 'public-sector', { treatedAsGovernment: true }, {}, undefined, 'central-government 0'],
    ['44', 'development-bank', { step: 3 }, SHORT, {}, 'development-bank 50'],
    ['46', 'development-bank', { zeroWeighted: true }, {}, {}, 'development-bank 0'],
    ['47', 'international-organisation', {}, {}, {}, 'international-organisation 0'],
    ['51', 'bank', { step: 3 }, {}, { equivalent: false }, 'corporate 100'],
    ['56', 'bank', {}, {}, {}, 'bank 100'],
    ['57', 'bank', {}, { tradeFinance: true, ...SHORT }, {}, 'bank 20'],
    ['57', 'bank', {}, { tradeFinance: true, maturity: '2027-06-01' }, {}, 'bank 50'],
    ['58', 'bank', {}, { tradeFinance: true, maturity: '2027-06-02' }, {}, 'bank 100'],
    ['60', 'corporate', {}, {}, { step: 1 }, 'corporate 100'],
    ['60', 'corporate', {}, {}, { step: 6 }, 'corporate 150'],
    ['61', 'individual', {}, {}, undefined, 'retail 75'],
    ['61(2)', 'individual', {}, { notRetail: true }, undefined, 'corporate 100'],
    ['63', 'corporate', { sme: true }, { kind: 'security' }, undefined, 'corporate 100'],
    ['76', 'individual', { highRisk: true }, {}, undefined, 'high-risk 150'],
    ['77', 'corporate', {}, { kind: 'equity', highRisk: true }, undefined, 'high-risk 150'],
    [
      '80',
      'corporate',
      { step: 1 },
      { specialItem: 'securitisation' },
      undefined,
      'securitisation 100',
    ],
    ['82', 'fund', {}, { kind: 'equity' }, undefined, 'fund 100'],
    ['85', 'corporate', { step: 1 }, { kind: 'equity' }, undefined, 'equity 100'],
    ['87', 'bank', {}, { kind: 'fixed-asset' }, undefined, 'other 100'],
    ['88', 'bank', {}, { kind: 'other', counterparty: undefined }, undefined, 'other 100'],
    ['89', 'bank', {}, { kind: 'cash', specialItem: 'in-collection' }, undefined, 'other 20'],
    ['90', 'bank', {}, { kind: 'cash' }, undefined, 'other 0'],
    ['91', 'bank', {}, { kind: 'other', specialItem: 'bullion' }, undefined, 'other 0'],
  ])('item %s: %s %j, %j, %j', async (_item, kind, debtor, terms, country, expected) => {
    expect(await weightOf(kind, debtor, terms, country)).toBe(expected);
  });

  it('applies item 38¹ from 29 May 2020', async () => {
    const first = '2020-05-28';
    const bank = await given(
      party('p', 'public-sector', {}, first),
      loan('x', 'p', UNCLASSIFIED, first),
    );
    expect(weightsIn(bank.on(first).figures)).toEqual({ 'public-sector 100': 1000 });
    expect(weightsIn(bank.on('2020-05-29').figures)).toEqual({ 'public-sector 20': 1000 });
  });

  it('moves a claim on a bank to table 4 on the first day that is within three months', async () => {
    const first = '2027-02-27';
    const terms = { ...UNCLASSIFIED, maturity: '2027-05-31' };
    const bank = await given(party('p', 'bank', { step: 2 }, first), loan('x', 'p', terms, first));
    // Three months from 28 February end on 28 May, and from 1 March on 1 June.
    expect(weightsIn(bank.on('2027-03-01').figures)).toEqual({ 'bank 20': 1000 });
    expect(weightsIn(bank.on('2027-02-28').figures)).toEqual({ 'bank 50': 1000 });
  });

  it("divides a lease's residual value by the nearest whole years left (item 94)", async () => {
    // 913 days are 2.501 years, and 912 are 2.499.
    const terms = {
      kind: 'other',
      specialItem: 'lease-residual',
      amount: '900',
      maturity: '2028-11-30',
    };
    const bank = await given(
      loan('x', undefined, terms),
      loan('y', undefined, { ...terms, maturity: DAY }),
    );
    expect(bank.on(DAY).figures).toMatchObject({
      'credit.class.other.weight.other.riskWeighted': '300.00',
      'credit.riskWeighted': '1200.00',
    });
    expect(bank.on('2026-06-02').figures['credit.riskWeighted']).toBe('1350.00');
  });

  it("adds up a basket's weights without the lowest, to at most 1000% (item 93)", async () => {
    const names = [1, 2, 3, 5].map((step) => party(`s${step}`, 'corporate', { step }));
    const sold = (counterparties: string[], nth: number) =>
      loan('x', undefined, {
        kind: 'commitment',
        offBalance: 'full',
        basket: { counterparties, nth },
        ...UNCLASSIFIED,
      });
    const bank = await given(
      names,
      sold(['s5', 's1', 's3', 's2'], 2),
      party('s2', 'corporate', { step: 1 }, '2026-06-02'),
    );
    expect(weightsIn(bank.on(DAY).figures)).toEqual({ 'other 300': 1000 }); // 50 + 100 + 150
    expect(weightsIn(bank.on('2026-06-02').figures)).toEqual({ 'other 270': 1000 });
    expect(weightsIn(await figuresOf(names, sold(Array(7).fill('s5'), 1)))).toEqual({
      'other 1000': 1000,
    });
  });

  it('leaves to own funds what is deducted or weighted there (item 12)', async () => {
    const terms = { kind: 'equity', allowance: '20', ownFundsItem: true };
    expect(await figuresOf(party('p', 'bank'), loan('x', 'p', terms))).toMatchObject({
      'classification.provision': '20.00',
      'credit.ownFundsItems': '980.00',
      'credit.exposure': '0.00',
    });
  });
});

describe('agency ratings', () => {
  // A government's weight and a corporate's together tell the six steps apart.
  it.each([
    [1, ['AAA', 'AA-'], ['Aaa', 'Aa3']],
    [2, ['A+', 'A-'], ['A1', 'A3']],
    [3, ['BBB+', 'BBB-'], ['Baa1', 'Baa3']],
    [4, ['BB+', 'BB-'], ['Ba1', 'Ba3']],
    [5, ['B+', 'B-'], ['B1', 'B3']],
    [6, ['CCC+', 'D'], ['Caa1', 'C']],
  ])('step %i is %j and %j', async (step, letters, moodys) => {
    const both = async (rating: object) => [
      await weightOf('central-government', rating, {}, {}),
      await weightOf('corporate', rating),
    ];
    const expected = await both({ step });
    const all = [
      { sp: letters[0] },
      { fitch: letters[1] },
      ...moodys.map((each) => ({ moodys: each })),
    ];
    for (const ratings of all) expect(await both({ ratings })).toEqual(expected);
  });

  it.each([
    [{ sp: 'A-1+', moodys: 'P-1', fitch: 'F1+' }, 20],
    [{ sp: 'A-1', moodys: 'P-2', fitch: 'F1' }, 50],
    [{ sp: 'A-3', moodys: 'P-3', fitch: 'F2' }, 100],
    [{ sp: 'B', moodys: 'NP', fitch: 'C' }, 150],
  ])('each of %j weighs %i%%', async (all, weight) => {
    for (const [agency, rating] of Object.entries(all)) {
      const terms = { shortTermRatings: { [agency]: rating } };
      expect(await weightOf('bank', {}, terms)).toBe(`short-term ${weight}`);
    }
  });

  it.each<[string, object, object, number]>([
    ['108(5)', { ratings: { sp: 'AA', moodys: 'A1' } }, {}, 50],
    ['108(6)', { ratings: { sp: 'AA', moodys: 'A1', fitch: 'B' } }, {}, 50],
    ['108(6)', { ratings: { sp: 'AA', moodys: 'B1' }, step: 1 }, {}, 20],
    ['109', { step: 5 }, { step: 1 }, 20],
    ['110(2)', { step: 1 }, { subordinated: true }, 100],
    ['110(1)', { step: 5 }, { subordinated: true }, 150],
    ['114', { step: 1, ratingCurrency: 'MDL' }, {}, 20],
    ['114', { step: 1, ratingCurrency: 'MDL' }, EUR, 100],
    ['115', { step: 1, ratingCurrency: 'MDL' }, { ...EUR, preferredCreditor: true }, 20],
  ])('item %s: %j, %j', async (_item, debtor, terms, weight) => {
    expect(await weightOf('corporate', debtor, terms)).toBe(`corporate ${weight}`);
  });

  it("uses nominated agencies alone, and says that the mapping is the EU's", async () => {
    const bank = await given(
      party('p', 'corporate', { ratings: { sp: 'AA', fitch: 'A' } }),
      loan('x', 'p', UNCLASSIFIED),
      on('2026-06-02')('bank.configured', { nominatedAgencies: ['sp'] }),
    );
    expect(bank.on(DAY).notices).toContainEqual(
      expect.objectContaining({ kind: 'rule.eu', subject: '111/2018, annex 4' }),
    );
    expect(weightsIn(bank.on('2026-06-02').figures)).toEqual({ 'corporate 20': 1000 });
  });

  it.each([
    [1, { 'short-term 20': 1, 'bank 20': 10, 'bank 50': 100 }],
    [2, { 'short-term 50': 1, 'bank 100': 10, 'bank 50': 100 }],
    [3, { 'short-term 100': 1, 'bank 100': 10, 'bank 50': 100 }],
    [4, { 'short-term 150': 1, 'bank 150': 110 }],
  ])(
    "lets a short-term step %i reach the debtor's unrated claims (items 54, 113)",
    async (shortTermStep, expected) => {
      const figures = await figuresOf(
        party('p', 'bank', { step: 2 }),
        loan('rated', 'p', { ...UNCLASSIFIED, ...SHORT, amount: '1', shortTermStep }),
        loan('short', 'p', { ...UNCLASSIFIED, ...SHORT, amount: '10' }),
        loan('long', 'p', { ...UNCLASSIFIED, amount: '100' }),
      );
      expect(weightsIn(figures)).toEqual(expected);
    },
  );
});
