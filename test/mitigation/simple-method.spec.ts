import { loan, outcomeOf, protection } from './secured-loan';

const security = (provider, more = {}) =>
  protection('security', '500000', { provider, maturity: '2028-06-01', ...more });

// Each case secures a loan of 1,000,000 that weighs 100%.
describe('collateral under the simple method', () => {
  it.each([
    ['cash in the same currency at 0% (item 82)', protection('cash', '400000'), '600000.00'],
    ['more cash than loan, no further than 0', protection('cash', '5000000'), '0.00'],
    // 20,000 EUR are 400,000 MDL: 600,000 + 400,000 × 20%.
    [
      'other cash at the floor (item 77)',
      protection('cash', '20000', { currency: 'EUR' }),
      '680000.00',
    ],
    // 500,000 less 20% covers 400,000 at 0%.
    ['state securities at 0% after their discount (item 82)', security('minfin'), '600000.00'],
    ["a listed development bank's alike (item 83)", security('ebrd', { step: 1 }), '600000.00'],
    // No exception across currencies: 500,000 + 500,000 × 20%.
    [
      'risk-free debt in another currency',
      security('bund', { currency: 'EUR', amount: '25000' }),
      '600000.00',
    ],
    ['bank debt at its own 50% (item 76)', security('bank-2'), '750000.00'],
    ["the issue's rating before the issuer's", security('bank-4', { step: 1 }), '600000.00'],
    [
      'the worse of two ratings (item 29)',
      security('bank-4', { ratings: { sp: 'AA', moodys: 'A1' } }),
      '750000.00',
    ],
    // 100 g are 200,000 MDL: 800,000 + 200,000 × 20%.
    ['gold at the floor', protection('gold', '100', { currency: 'XAU' }), '840000.00'],
    [
      'a main-index share, which weighs no less',
      protection('equity', '500000', { mainIndex: true }),
      '1000000.00',
    ],
    ['a netted deposit as cash (item 65)', protection('netting', '300000'), '700000.00'],
    [
      'a credit-linked note as cash (item 66)',
      protection('credit-linked-note', '300000'),
      '700000.00',
    ],
    [
      "a rated holder's cash instrument",
      protection('cash-instrument', '300000', { provider: 'bank-3' }),
      '700000.00',
    ],
    [
      'cash that lasts exactly as long',
      protection('cash', '400000', { maturity: '2026-12-01' }),
      '600000.00',
    ],
  ])('weighs %s', async (_name, collateral, weighted) => {
    expect(await outcomeOf(loan(), collateral)).toMatchObject({ weighted, refused: [] });
  });

  it.each([
    ['that ends a day early', protection('cash', '400000', { maturity: '2026-11-30' }), '125'],
    ['that has ended', protection('cash', '400000', { maturity: '2026-06-01' }), '121'],
    ['that has not begun', protection('cash', '400000', { start: '2026-06-02' }), '11'],
    ['whose conditions are unmet', protection('cash', '400000', { conditionsUnmet: true }), '18'],
    ['that is on no list', protection('other', '400000'), '14'],
    ['of a government at step 5', security('bund', { step: 5 }), '25(3)'],
    ['of a bank at step 4', security('bank-4'), '25(4)-(5)'],
    ['of an unrated bank', security('md-bank'), '25(4)-(5)'],
    ['with a short-term step 4', security('bank-1', { shortTermStep: 4 }), '25(6)'],
    ['of no known issuer', protection('security', '400000'), '25'],
    ["of the debtor's group", security('sister'), '46'],
    ['that is a share outside a main index', protection('equity', '1', { listed: true }), '30'],
    ['that is an unlisted share', protection('equity', '1'), '30(1)'],
    ['that is a fund', protection('fund', '1', { listed: true }), '30'],
    ['netted across currencies', protection('netting', '1', { currency: 'EUR' }), '65'],
    ["netted with another's deposit", protection('netting', '1', { provider: 'sister' }), '22'],
    [
      "that is a weak holder's instrument",
      protection('cash-instrument', '1', { provider: 'bank-4' }),
      '25(1)',
    ],
    ['for no live exposure', protection('cash', '1', { exposure: 'typo' }), '7'],
  ])('refuses collateral %s', async (_name, collateral, item) => {
    expect(await outcomeOf(loan(), collateral)).toMatchObject({
      weighted: '1000000.00',
      refused: [item],
    });
  });

  it('sets collateral against the whole of a commitment, before its conversion (item 76)', async () => {
    const commitment = loan({ kind: 'commitment', offBalance: 'medium' });
    // (1,000,000 − 400,000) × 50%
    expect((await outcomeOf(commitment, protection('cash', '400000'))).weighted).toBe('300000.00');
  });
});
