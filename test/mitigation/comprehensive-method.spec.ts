import { given } from '@veghe/testing';
import { COMPREHENSIVE, loan, outcomeOf, protection, TODAY, today, WORLD } from './secured-loan';

describe('collateral under the comprehensive method', () => {
  // Each case pledges 1,000,000 for a loan of 1,000,000 at 100%, so the haircuts are what is left.
  it.each([
    [
      'cash in another currency: 11.314%',
      'cash',
      { currency: 'EUR', amount: '50000' },
      '113140.00',
    ],
    [
      'the same with daily margin: 8%',
      'cash',
      { currency: 'EUR', amount: '50000', dailyMargin: true },
      '80000.00',
    ],
    [
      'both haircuts: 2.828% + 11.314%',
      'security',
      { provider: 'bund', maturity: '2028-06-01', currency: 'EUR', amount: '50000' },
      '141420.00',
    ],
    ['gold, with no currency haircut', 'gold', { currency: 'XAU', amount: '500' }, '212130.00'],
    [
      'revaluation every 61 days: 21.213% × √(80 ÷ 20)',
      'gold',
      { revaluationDays: 61 },
      '424260.00',
    ],
    [
      'haircuts beyond 100%: 35.355% × √(180 ÷ 20)',
      'equity',
      { listed: true, revaluationDays: 161 },
      '1000000.00',
    ],
    [
      'senior unrated bank debt as step 2 (item 101)',
      'security',
      { provider: 'md-bank', seniorBankDebt: true, maturity: '2028-06-01' },
      '84850.00',
    ],
    [
      'a security of unknown maturity in the longest band',
      'security',
      { provider: 'bank-1' },
      '113140.00',
    ],
    ['a fund of unknown assets (item 100)', 'fund', { listed: true }, '353550.00'],
    ['a fund by its assets: 4% × √2', 'fund', { listed: true, fundHaircut: '0.04' }, '56568.54'],
    [
      'a fund half in eligible assets: 1 − 0.5 × 0.96',
      'fund',
      { listed: true, fundHaircut: '0.04', eligibleShare: '0.5', dailyMargin: true },
      '520000.00',
    ],
  ])('adjusts %s', async (_name, kind, terms, weighted) => {
    const outcome = await outcomeOf(COMPREHENSIVE, loan(), protection(kind, '1000000', terms));
    expect(outcome).toMatchObject({ weighted, refused: [] });
  });

  it('lowers the exposure value itself (item 106)', async () => {
    const { figures } = await outcomeOf(COMPREHENSIVE, loan(), protection('cash', '400000'));
    expect(figures).toMatchObject({
      'credit.exposure': '600000.00',
      'mitigation.covered': '400000.00',
      'mitigation.covered.cash': '400000.00',
    });
  });

  it('limits collateral to the exposure before a maturity mismatch (item 126)', async () => {
    const deposit = protection('cash', '3000000', { maturity: '2028-06-01' });
    const outcome = await outcomeOf(COMPREHENSIVE, loan({ maturity: '2030-06-01' }), deposit);
    // 1,000,000 × (1 − (731 − 91.25) ÷ (1,461 − 91.25)), in days
    expect(outcome.weighted).toBe('532943.97');
  });

  it("marks the step that it takes for Moldova's securities, which table 1 lacks", async () => {
    const bills = protection('security', '1000000', { provider: 'minfin', maturity: '2027-01-01' });
    const bank = await given(WORLD, COMPREHENSIVE, loan(), bills);
    const { figures, notices } = bank.on(TODAY);
    expect(figures['credit.riskWeighted']).toBe('212130.00');
    expect(notices).toContainEqual(
      expect.objectContaining({ kind: 'rule.unconfirmed', subject: '112/2018, item 95' }),
    );

    const rule = 'mitigation.haircut.low-rated-state-step';
    await bank.send([today('rule.overridden', { rule, value: '1' })]);
    expect(bank.on(TODAY).figures['credit.riskWeighted']).toBe('7070.00');
  });
});

it('takes a deposit of gold for gold, not for a foreign currency', async () => {
  const deposit = protection('cash', '250', { currency: 'XAU' });
  // 250 g × 2,000 × (1 − 21.213%) = 393,935 leave the exposure.
  expect((await outcomeOf(COMPREHENSIVE, loan(), deposit)).weighted).toBe('606065.00');
});

it("cites the EU's article where its formula stands in for a lost one", async () => {
  const articlesFor = async (terms) => {
    const longLoan = loan({ maturity: '2030-06-01' });
    const bank = await given(WORLD, COMPREHENSIVE, longLoan, protection('gold', '1000', terms));
    return bank.figure(TODAY, 'mitigation.covered.gold', (covered) =>
      (covered.working().parts ?? [])
        .flatMap((part) => part.working().rules ?? [])
        .flatMap(({ regulation, item }) => (regulation === 'EU 575/2013' ? item : [])),
    );
  };
  expect(await articlesFor({})).toEqual([]);
  expect(await articlesFor({ revaluationDays: 5 })).toEqual(['article 226']);
  expect(await articlesFor({ maturity: '2028-06-01' })).toEqual(['article 239']);
});
