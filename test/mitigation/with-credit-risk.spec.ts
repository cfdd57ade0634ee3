import { given, on } from '@veghe/testing';
import { COMPREHENSIVE, loan, outcomeOf, protection, TODAY, today, WORLD } from './secured-loan';

const SIMPLE = today('bank.configured', { collateralMethod: 'simple' });
const SME = { counterparty: 'shop', kind: 'corporate', country: 'MD', sme: true };
const home = (value) => ({ property: { kind: 'residential', value } });
const guarantee = (provider, amount) => protection('guarantee', amount, { provider });

// The loan is worth 1,000,000 after its allowance of 100,000, unless a case changes it.
describe('protection on a loan that 111/2018 treats specially', () => {
  it.each([
    [
      // 800,000 at 50% and 200,000 at 75%. Cash takes the 200,000, then 100,000 of the rest.
      'a split mortgage shares one deposit between its parts',
      [loan({ counterparty: 'person', ...home('1000000') }), protection('cash', '300000')],
      '350000.00',
    ],
    [
      // A guarantor at 50% helps the 200,000 at 75% alone.
      'a guarantee leaves a mortgage that weighs no more',
      [loan({ counterparty: 'person', ...home('1000000') }), guarantee('bank-2', '1000000')],
      '500000.00',
    ],
    [
      // The provision is 330,000, so 23% of each part is deducted. Unsecured before the allowance
      // are 400,000 + 100,000, of which the allowance is exactly 20%: 400,000 × 77% × 100%.
      'collateral brings a default to exactly 20%',
      [loan({ daysPastDue: 91 }), protection('cash', '600000')],
      '308000.00',
    ],
    [
      // 400,100 × 77% × 150%.
      'a little less leaves it at 150%',
      [loan({ daysPastDue: 91 }), protection('cash', '599900')],
      '462115.50',
    ],
    [
      // (1,000,000 − 400,000) × 50%: the factor comes after the collateral.
      'a commitment is covered at its full amount',
      [loan({ kind: 'commitment', offBalance: 'medium' }), protection('cash', '400000')],
      '300000.00',
    ],
    [
      // 400,000 × 50% + 600,000 × 75% × 0.7619.
      'the part that a bank guarantees is no claim on an SME',
      [
        today('counterparty.defined', SME),
        loan({ counterparty: 'shop' }),
        guarantee('bank-2', '400000'),
      ],
      '542855.00',
    ],
    [
      "the state's 0% needs the loan to be funded in lei (item 116)",
      [loan({ foreignFunded: true }), guarantee('minfin', '1000000')],
      '1000000.00',
    ],
  ])('%s', async (_name, drafts, weighted) => {
    for (const method of [SIMPLE, COMPREHENSIVE]) {
      expect((await outcomeOf(method, ...drafts)).weighted).toBe(weighted);
    }
  });
});

it('keeps the protection of a repaid loan, for when it is drawn again', async () => {
  const bank = await given(
    WORLD,
    [loan(), protection('cash', '400000')],
    on('2026-06-02')('exposure.reported', { ...loan().data, amount: '0' }),
    loan({}, '2026-06-03'),
  );
  const stateOn = (day) => {
    const { figures } = bank.on(day);
    return ['credit.riskWeighted', 'mitigation.covered', 'mitigation.ineligible'].map(
      (key) => figures[key],
    );
  };
  expect([TODAY, '2026-06-02', '2026-06-03'].map(stateOn)).toEqual([
    ['600000.00', '400000.00', '0'],
    ['0.00', '0.00', '1'],
    ['600000.00', '400000.00', '0'],
  ]);
});

it('shows a lapsed protection for 31 days, and then forgets it', async () => {
  const lapsing = protection('cash', '400000', { maturity: '2026-07-01' });
  const lasting = protection('cash', '100000', { protection: 'q' });
  const bank = await given(WORLD, loan({ maturity: '2026-07-01' }), lapsing, lasting);
  const days = ['2026-06-30', '2026-07-01', '2026-07-31', '2026-08-01', '2026-06-30'];
  const figuresOn = (key) => days.map((day) => Number(bank.on(day).figures[key]));
  expect(figuresOn('mitigation.ineligible')).toEqual([0, 1, 1, 0, 0]);
  expect(figuresOn('mitigation.covered')).toEqual([500_000, 100_000, 100_000, 100_000, 500_000]);
});
