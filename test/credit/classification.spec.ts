import { given, on } from '@veghe/testing';
import { categoriesIn, DAY, figuresOf, loan, party, rate, today } from './book';

const firm = party('p', 'corporate');

async function categoryOf(terms: object, debtor: object = {}, country?: object) {
  const figures = await figuresOf(
    party('p', 'corporate', debtor),
    country ? today('country.rated', country) : [],
    loan('x', 'p', terms),
  );
  return Object.keys(categoriesIn(figures)).join() || 'none';
}

describe('provisions (231/2011, items 7 to 11 and 27)', () => {
  it.each([
    ['standard', '20.00'],
    ['watch', '50.00'],
    ['substandard', '300.00'],
    ['doubtful', '600.00'],
    ['loss', '1000.00'],
  ])('provides for 1,000 in %s with %s', async (category, provision) => {
    const figures = await figuresOf(firm, loan('x', 'p', { category }));
    expect(figures[`classification.${category}.provision`]).toBe(provision);
    expect(figures['classification.shortfall']).toBe(provision);
  });

  it('takes cover off first, and then applies the conversion factor', async () => {
    const terms = { kind: 'commitment', offBalance: 'medium', cover: '400', category: 'watch' };
    // (1,000 − 400) × 50% = 300, and 5% of that is 15.
    expect(await figuresOf(firm, loan('x', 'p', terms))).toMatchObject({
      'classification.watch.gross': '1000.00',
      'classification.watch.amount': '300.00',
      'classification.provision': '15.00',
    });
  });

  it('counts no more cover than there is to cover', async () => {
    const figures = await figuresOf(firm, loan('x', 'p', { cover: '5000' }), loan('y', 'p'));
    expect(figures['classification.provision']).toBe('20.00');
  });

  it('nets allowances across classified exposures alone, and shares what is left', async () => {
    const figures = await figuresOf(
      ['a', 'b', 'c'].map((id) => party(id, 'corporate')),
      party('person', 'individual'),
      rate('EUR', '20'),
      loan('short by 300', 'a', { category: 'substandard' }),
      loan('short by 100', 'person', { currency: 'EUR', amount: '100', category: 'watch' }),
      loan('over by 100', 'b', { allowance: '120' }),
      loan('not classified', 'c', { allowance: '500', unclassified: 'budget' }),
    );
    // Provisions 300 + 100 + 20 less allowances 120 are 300: three quarters of the own shortfalls.
    expect(figures).toMatchObject({
      'classification.shortfall': '300.00',
      'classification.nonPerforming': '1000.00',
      'credit.class.retail.exposure': '1925.00', // 2,000 − 75
      'credit.class.corporate.adjustments': '845.00', // 225 + 120 + 500
      'credit.class.corporate.exposure': '2155.00',
    });
  });

  it('has no shortfall below zero', async () => {
    const figures = await figuresOf(firm, loan('x', 'p', { allowance: '100' }), loan('y', 'p'));
    expect(figures).toMatchObject({
      'classification.shortfall': '0.00',
      'credit.exposure': '1900.00',
    });
  });
});

describe('days past due', () => {
  const unsecured = { kind: 'unsecured' };
  const scales: [string, object | undefined, Record<number, string>][] = [
    [
      'items 14 to 17',
      undefined,
      {
        30: 'standard',
        31: 'watch',
        90: 'watch',
        91: 'substandard',
        180: 'substandard',
        181: 'doubtful',
        360: 'doubtful',
        361: 'loss',
      },
    ],
    [
      'item 33(1)',
      unsecured,
      {
        0: 'standard',
        1: 'watch',
        30: 'watch',
        31: 'substandard',
        60: 'substandard',
        61: 'doubtful',
        90: 'doubtful',
        91: 'loss',
      },
    ],
    [
      'item 33(2)',
      { ...unsecured, infrequent: true },
      { 0: 'standard', 1: 'substandard', 31: 'doubtful', 61: 'loss', 91: 'loss' },
    ],
    [
      'item 33¹',
      { kind: 'guaranteed' },
      {
        30: 'standard',
        31: 'watch',
        60: 'watch',
        61: 'substandard',
        90: 'substandard',
        91: 'doubtful',
        180: 'doubtful',
        181: 'loss',
      },
    ],
    ['item 34', { ...unsecured, weakProcedures: true }, { 0: 'watch', 30: 'substandard' }],
  ];
  describe.each(scales)('under %s', (_item, smallLoan, expected) => {
    it.each(Object.entries(expected))('%s days are %s', async (days, category) => {
      expect(await categoryOf({ daysPastDue: Number(days), smallLoan })).toBe(category);
    });
  });

  it("never improves on the bank's own category, nor gives way to it (item 18)", async () => {
    expect(await categoryOf({ daysPastDue: 31, category: 'doubtful' })).toBe('doubtful');
    expect(await categoryOf({ daysPastDue: 91, category: 'watch' })).toBe('substandard');
  });
});

describe('contagion (item 21)', () => {
  it("gives all of a debtor's exposures its harshest non-performing category", async () => {
    const figures = await figuresOf(
      party('p', 'corporate', { group: 'g' }),
      party('sister', 'corporate', { group: 'g' }),
      loan('a', 'p', { category: 'doubtful' }),
      loan('b', 'p', { category: 'substandard' }),
      loan('c', 'p'),
      loan('d', 'sister'),
    );
    expect(categoriesIn(figures)).toEqual({ doubtful: 3000, standard: 1000 });
  });

  it('spreads neither watch, nor among exposures without a counterparty', async () => {
    const figures = await figuresOf(
      firm,
      loan('a', 'p', { category: 'watch' }),
      loan('b', 'p'),
      loan('c', undefined, { kind: 'other', category: 'loss' }),
      loan('d', undefined, { kind: 'other' }),
    );
    expect(categoriesIn(figures)).toEqual({ watch: 1000, standard: 2000, loss: 1000 });
  });
});

describe('ratings (items 21¹ to 24)', () => {
  describe.each([
    [{ ratings: { sp: 'A-' } }, 'standard'],
    [{ ratings: { sp: 'BBB+' } }, 'watch'],
    [{ ratings: { moodys: 'Baa3' } }, 'watch'],
    [{ ratings: { fitch: 'BB+' } }, 'substandard'],
    [{ ratings: { moodys: 'Ba3' } }, 'substandard'],
    [{ ratings: { sp: 'B+' } }, 'doubtful'],
    [{ ratings: { sp: 'CCC-' } }, 'doubtful'],
    [{ ratings: { moodys: 'Ca' } }, 'loss'],
    [{ ratings: { sp: 'AAA', moodys: 'Aaa', fitch: 'BB' } }, 'substandard'],
    [{ step: 2 }, 'standard'],
    [{ step: 3 }, 'watch'],
    [{ step: 4 }, 'substandard'],
    [{ step: 5 }, 'doubtful'],
    [{ step: 6 }, 'doubtful'],
  ])('%j allows %s', (rating, category) => {
    it('for a counterparty and for a foreign country', async () => {
      expect(await categoryOf({}, rating)).toBe(category);
      expect(await categoryOf({}, { country: 'UA' }, { country: 'UA', ...rating })).toBe(category);
    });
  });

  it("says so where the EU's mapping has turned a step into a category", async () => {
    const notices = async (rating: object) =>
      (await given(party('p', 'corporate', rating), loan('x', 'p')))
        .on(DAY)
        .notices.filter(
          ({ kind, figures }) => kind === 'rule.eu' && figures.includes('classification.*'),
        );
    expect(await notices({ step: 4 })).toHaveLength(1);
    expect(await notices({ ratings: { sp: 'BB' } })).toEqual([]);
  });

  it("does not hold Moldova's rating against its residents", async () => {
    expect(await categoryOf({}, {}, { country: 'MD', step: 5 })).toBe('standard');
  });

  it("takes the bank's view of an unrated country on which repayment depends", async () => {
    const view = { country: 'UA', category: 'substandard' };
    expect(await categoryOf({ riskCountry: 'UA' }, {}, view)).toBe('substandard');
  });
});

describe('what is not classified (items 1 and 12)', () => {
  const bank = (step?: number) => ({ kind: 'bank', country: 'DE', step });
  const government = (country: string) => ({ kind: 'central-government', country });
  it.each<[object, object, object | undefined, string]>([
    [{ kind: 'cash' }, {}, undefined, 'none'],
    [{ kind: 'fixed-asset' }, {}, undefined, 'none'],
    [{ kind: 'required-reserve' }, {}, undefined, 'none'],
    [{ unclassified: 'budget' }, {}, undefined, 'none'],
    [{ kind: 'placement' }, { kind: 'central-bank' }, undefined, 'none'],
    [{ kind: 'placement' }, bank(2), { country: 'DE', step: 2 }, 'none'],
    [{ kind: 'placement' }, bank(3), { country: 'DE', step: 2 }, 'watch'],
    [{ kind: 'placement' }, bank(2), { country: 'DE', step: 3 }, 'watch'],
    [{ kind: 'placement' }, bank(), { country: 'DE', step: 1 }, 'standard'],
    [{ kind: 'loan' }, bank(1), { country: 'DE', step: 1 }, 'standard'],
    [{ kind: 'security' }, government('MD'), undefined, 'none'],
    [{ kind: 'loan' }, government('MD'), undefined, 'standard'],
    [{ kind: 'security' }, government('DE'), { country: 'DE', step: 2 }, 'none'],
    [{ kind: 'security' }, government('IT'), { country: 'IT', step: 3 }, 'watch'],
    [{ kind: 'security' }, government('SG'), { country: 'SG', step: 1 }, 'standard'],
    [{ kind: 'security' }, government('SG'), { country: 'SG', step: 1, oecd: true }, 'none'],
  ])('%j on %j in %j: %s', async (terms, debtor, country, category) => {
    expect(await categoryOf(terms, debtor, country)).toBe(category);
  });
});

describe('prolonged and renegotiated loans (items 19 and 30)', () => {
  // Six months from 1 December end on 1 June, and from 30 November on 30 May.
  it.each([
    ['prolonged', 'standard', {}, 'watch', 'standard'],
    ['prolonged', 'watch', {}, 'watch', 'standard'],
    ['prolonged', 'substandard', {}, 'substandard', 'watch'],
    ['prolonged', 'doubtful', {}, 'doubtful', 'watch'],
    ['prolonged', 'loss', {}, 'loss', 'loss'],
    ['prolonged', 'standard', { repeated: true }, 'substandard', 'substandard'],
    ['prolonged', 'standard', { irregular: true }, 'substandard', 'substandard'],
    ['prolonged', 'standard', { revolving: true }, 'standard', 'standard'],
    ['prolonged', 'doubtful', { revolving: true }, 'doubtful', 'standard'],
    ['renegotiated', 'standard', {}, 'substandard', 'watch'],
    ['renegotiated', 'doubtful', {}, 'doubtful', 'watch'],
    ['renegotiated', 'watch', { irregular: true }, 'doubtful', 'doubtful'],
  ])(
    '%s from %s, %j: %s, and after six months %s',
    async (kind, priorCategory, more, first, then) => {
      const rescheduled = { kind, priorCategory, on: '2025-12-01', ...more };
      const bank = await given(firm, loan('x', 'p', { rescheduled }));
      expect(categoriesIn(bank.on(DAY).figures)).toEqual({ [first]: 1000 });
      expect(categoriesIn(bank.on('2026-06-02').figures)).toEqual({ [then]: 1000 });
    },
  );
});

describe('the other rules of chapter VI', () => {
  const taken = (kind: string, day: string, more = {}) => ({
    kind: 'other',
    repossessed: { kind, on: day, ...more },
  });
  it.each<[object, string]>([
    [{ findings: ['litigation'] }, 'doubtful'],
    [{ findings: ['demand-unmet'] }, 'watch'],
    [{ findings: ['relapsed'], daysPastDue: 5 }, 'substandard'],
    [{ findings: ['relapsed'] }, 'standard'],
    [{ findings: ['called-commitment'] }, 'substandard'],
    [{ findings: ['no-credit-history'] }, 'substandard'],
    [{ findings: ['weak-surety'] }, 'substandard'],
    [{ findings: ['unhedged-currency'] }, 'watch'],
    [{ findings: ['unhedged-currency'], daysPastDue: 31 }, 'substandard'],
    [{ interest: { months: 2 } }, 'standard'],
    [{ interest: { months: 3 } }, 'watch'],
    [{ interest: { months: 5 } }, 'watch'],
    [{ interest: { months: 6 } }, 'substandard'],
    [{ interest: { months: 11 } }, 'substandard'],
    [{ interest: { months: 12 } }, 'doubtful'],
    [{ interest: { graceMonths: 3 } }, 'standard'],
    [{ interest: { graceMonths: 4 } }, 'watch'],
    [{ interest: { months: 6, exemption: 'seasonal' } }, 'standard'],
    [{ interest: { months: 7, exemption: 'investment' } }, 'substandard'],
    [{ interest: { months: 12, exemption: 'government' } }, 'standard'],
    [taken('movable', '2025-06-01'), 'substandard'],
    [taken('movable', '2025-05-31'), 'loss'],
    [taken('movable', '2025-01-01', { extendedUntil: DAY }), 'doubtful'],
    [taken('movable', '2025-01-01', { extendedUntil: '2026-05-31' }), 'loss'],
    [taken('real-estate', '2024-06-01'), 'substandard'],
    [taken('real-estate', '2024-05-31'), 'doubtful'],
    [taken('real-estate', DAY, { ownerInsolvent: true }), 'loss'],
  ])('%j is %s', async (terms, category) => {
    expect(await categoryOf(terms)).toBe(category);
  });

  it('makes the exposures of an insolvent counterparty doubtful (item 16(d))', async () => {
    expect(await categoryOf({}, { insolvent: true })).toBe('doubtful');
  });

  it.each([
    ['2000000', { debts: '800', equity: '100' }, 'standard'],
    ['2000000', { debts: '800.01', equity: '100' }, 'watch'],
    ['2000000', { debts: '3000', equity: '100' }, 'watch'],
    ['2000000', { debts: '3000.01', equity: '100' }, 'substandard'],
    ['1000000', { debts: '1', equity: '-5' }, 'watch'],
    ['1000000.01', { debts: '1', equity: '-5' }, 'substandard'],
    ['2000000', { debts: '1', equity: '0', collateral: '1000000' }, 'watch'],
    ['2000000', { debts: '1', equity: '0', collateral: '999999.99' }, 'substandard'],
  ])(
    'lending %s to a debtor with %j is %s (items 35 and 35¹)',
    async (amount, leverage, category) => {
      expect(await categoryOf({ amount }, { leverage })).toBe(category);
      expect(await categoryOf({ amount }, { leverage, kind: 'bank' })).toBe('standard');
    },
  );

  it('follows an overridden rate from its day on', async () => {
    const override = { rule: 'classification.rate.standard', value: '0.01' };
    const bank = await given(firm, loan('x', 'p'), on('2026-06-02')('rule.overridden', override));
    expect(bank.on('2026-06-02').figures['classification.provision']).toBe('10.00');
    expect(bank.on(DAY).figures['classification.provision']).toBe('20.00');
  });
});
