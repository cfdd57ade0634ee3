import { faultsOf, gapsOf, given } from '@veghe/testing';
import { loan, outcomeOf, protection, TODAY, today, WORLD } from './secured-loan';

const guarantee = (provider, more = {}) => protection('guarantee', '500000', { provider, ...more });
const swap = (amount, more = {}) =>
  protection('credit-default-swap', amount, { provider: 'bund', ...more });

// Each case protects a loan of 1,000,000 that weighs 100%.
describe('guarantees and credit derivatives', () => {
  it.each([
    ['the state, in lei, at 0% (item 116)', guarantee('minfin'), '500000.00'],
    ['the state, in euros, at its 100%', guarantee('minfin', { currency: 'EUR' }), '1000000.00'],
    ['a Moldovan city at 20%', guarantee('city'), '600000.00'],
    ['the IMF at 0%', guarantee('imf'), '500000.00'],
    ['a bank at step 3, at 50%', guarantee('bank-3'), '750000.00'],
    [
      "a bank on its group's rating, at its country's 20%",
      guarantee('subsidiary-bank'),
      '600000.00',
    ],
    ['a firm at step 1, at 20%', guarantee('firm-1'), '600000.00'],
    // 25,000 EUR × 20 × (1 − 8%) = 460,000 at 0%.
    [
      'another currency (item 112)',
      guarantee('bund', { currency: 'EUR', amount: '25000' }),
      '540000.00',
    ],
    // 8% × √(40 ÷ 10) = 16%, so 420,000.
    [
      'rare revaluation (item 113)',
      guarantee('bund', { currency: 'EUR', amount: '25000', revaluationDays: 31 }),
      '580000.00',
    ],
    [
      "a counter-guarantor's weight (item 57)",
      guarantee('md-bank', { counterGuarantor: 'minfin' }),
      '500000.00',
    ],
    [
      'no private counter-guarantor (item 58)',
      guarantee('bank-3', { counterGuarantor: 'bank-1' }),
      '750000.00',
    ],
    [
      'a deposit with a third bank (item 108)',
      protection('third-party-deposit', '500000', { provider: 'bank-1' }),
      '600000.00',
    ],
    [
      'an instrument bought back on demand (item 109)',
      protection('repurchasable-instrument', '500000', { provider: 'bank-2' }),
      '750000.00',
    ],
    [
      'a total return swap',
      protection('total-return-swap', '500000', { provider: 'bank-1' }),
      '600000.00',
    ],
    [
      '60% of a swap without restructuring (item 111)',
      swap('500000', { noRestructuring: true }),
      '700000.00',
    ],
    ['but at most 60% of the loan', swap('3000000', { noRestructuring: true }), '400000.00'],
  ])('recognises %s', async (_name, cover, weighted) => {
    expect(await outcomeOf(loan(), cover)).toMatchObject({ weighted, refused: [] });
  });

  it.each([
    ['a bank at step 4', guarantee('bank-4'), '36'],
    ['an unrated bank', guarantee('md-bank'), '36'],
    ['a firm at step 4', guarantee('firm-4'), '36'],
    ["a firm on its group's rating", guarantee('subsidiary-firm'), '36'],
    ['an individual', guarantee('person'), '36'],
    ['nobody', protection('guarantee', '500000'), '36'],
    [
      'a third bank at step 4',
      protection('third-party-deposit', '1', { provider: 'bank-4' }),
      '35',
    ],
    [
      'a firm that holds a deposit',
      protection('third-party-deposit', '1', { provider: 'firm-1' }),
      '35',
    ],
  ])('refuses %s', async (_name, cover, item) => {
    expect(await outcomeOf(loan(), cover)).toMatchObject({
      weighted: '1000000.00',
      refused: [item],
    });
  });

  it('never takes a weight above the debtor’s (item 5)', async () => {
    const outcome = await outcomeOf(loan({ counterparty: 'firm-1' }), guarantee('bank-3'));
    expect(outcome.weighted).toBe('200000.00');
  });

  it('is a gap until the provider is defined', async () => {
    const bank = await given(WORLD, loan(), guarantee('later'));
    expect(gapsOf(bank.on(TODAY), 'credit.riskWeighted')).toEqual([
      'Counterparty "later" is not defined: send counterparty.defined.',
    ]);
    const later = { counterparty: 'later', kind: 'bank', country: 'DE', step: 1 };
    await bank.send([today('counterparty.defined', later)]);
    expect(bank.on(TODAY).figures['credit.riskWeighted']).toBe('600000.00');
  });

  it.each([
    [guarantee('bund', { mainIndex: true }), 'mainIndex'],
    [guarantee('bund', { otherExposures: ['loan'] }), 'names an exposure twice'],
    [guarantee('bund', { start: '2027-01-01', maturity: '2027-01-01' }), 'before the maturity'],
    [guarantee('bund', { amount: '-1' }), 'must not be negative'],
    [swap('1', { nthToDefault: 2 }), 'more than the exposures in the basket'],
  ])('refuses an event that cannot be right (%#)', (event, fault) => {
    expect(faultsOf(event)).toEqual([expect.stringContaining(fault)]);
  });
});

describe('a maturity mismatch', () => {
  const start = '2025-01-01';

  // The loan ends in 1,461 days. A state guarantee leaves 1 − (t − 91.25) ÷ (T − 91.25) of it.
  it.each([
    ['731 days of 1,461', {}, { maturity: '2028-06-01' }, '532943.97', []],
    ['exactly three months: 92 days', {}, { maturity: '2026-09-01', start }, '999452.45', []],
    ['a day less (item 118)', {}, { maturity: '2026-08-31', start }, '1000000.00', ['118']],
    ['a term of exactly a year: 365 days', {}, { maturity: '2027-06-01' }, '800146.01', []],
    ['a day less (item 119)', {}, { maturity: '2027-05-31' }, '1000000.00', ['119']],
    [
      '731 days of at most 1,825 (item 120)',
      { maturity: '2046-06-01' },
      { maturity: '2028-06-01' },
      '631002.16',
      [],
    ],
    [
      'the same for a loan with no end',
      { maturity: undefined },
      { maturity: '2028-06-01' },
      '631002.16',
      [],
    ],
    [
      'nothing beyond five years',
      { maturity: '2046-06-01' },
      { maturity: '2031-06-01' },
      '0.00',
      [],
    ],
    [
      'a grace period (item 124)',
      {},
      { kind: 'credit-default-swap', maturity: '2028-07-01', graceDays: 30 },
      '532943.97',
      [],
    ],
  ])('counts %s', async (_name, loanTerms, terms, weighted, refused) => {
    const debt = JSON.parse(JSON.stringify(loan({ maturity: '2030-06-01', ...loanTerms })));
    const cover = guarantee('minfin', { amount: '1000000', ...terms });
    expect(await outcomeOf(debt, cover)).toMatchObject({ weighted, refused });
  });

  it('takes what is reported again after its maturity as new', async () => {
    const bank = await given(
      WORLD,
      loan({ maturity: '2030-06-01' }),
      protection('guarantee', '1000000', { provider: 'minfin', maturity: '2026-12-01' }),
      protection(
        'guarantee',
        '1000000',
        { provider: 'minfin', maturity: '2027-07-01' },
        '2026-12-01',
      ),
    );
    expect(bank.on('2026-12-01').figures['mitigation.ineligible']).toBe('1');
  });

  it('shrinks day by day, and keeps the first report as the start', async () => {
    const terms = { provider: 'minfin', maturity: '2028-06-01' };
    const bank = await given(
      WORLD,
      loan({ maturity: '2030-06-01' }),
      protection('guarantee', '1000000', terms),
      protection('guarantee', '1000000', terms, '2027-12-01'),
    );
    const weighted = (day) => bank.on(day).figures['credit.riskWeighted'];
    expect(weighted(TODAY)).toBe('532943.97');
    // 730 days remain uncovered, of 913 − 91.25.
    expect(weighted('2027-12-01')).toBe('888348.04');
    expect(weighted(TODAY)).toBe('532943.97');
  });
});
