import { given, on } from '@veghe/testing';
import { loan, outcomeOf, protection, TODAY, WORLD } from './secured-loan';

const second = loan({ exposure: 'second' });
const shared = protection('cash', '1500000', { otherExposures: ['second'] });

describe('several protections on one exposure', () => {
  it('gives each its own part, the lowest weight first (item 9)', async () => {
    const { figures } = await outcomeOf(
      loan(),
      protection('guarantee', '900000', { protection: 'a', provider: 'bank-2' }),
      protection('cash', '300000', { protection: 'b' }),
    );
    // 300,000 at 0% and the other 700,000 at 50%.
    expect(figures).toMatchObject({
      'credit.riskWeighted': '350000.00',
      'mitigation.covered.cash': '300000.00',
      'mitigation.covered.guarantee': '700000.00',
    });
  });

  it('covers the heavier part of a mortgage first, and only once', async () => {
    const mortgage = loan({ property: { kind: 'residential', value: '500000' } });
    // 400,000 at 50% and 600,000 at 100%. The cash takes those 600,000, then 100,000 more.
    expect((await outcomeOf(mortgage, protection('cash', '700000'))).weighted).toBe('150000.00');
  });
});

describe('one protection across several exposures', () => {
  it('is spent once', async () => {
    expect((await outcomeOf(loan(), second, shared)).weighted).toBe('500000.00');
  });

  it('is spent before its haircut', async () => {
    const terms = { provider: 'minfin', otherExposures: ['second'] };
    // The first loan uses 1,250,000 of the securities. The other 250,000 cover 200,000.
    const outcome = await outcomeOf(loan(), second, protection('security', '1500000', terms));
    expect(outcome.weighted).toBe('800000.00');
  });

  it("is saved where an exposure's own protection does as well", async () => {
    const own = protection('cash', '500000', { protection: 'z' });
    expect((await outcomeOf(loan(), second, shared, own)).weighted).toBe('0.00');
  });

  it('passes to the next when one is repaid, and ends with an amount of 0', async () => {
    const bank = await given(
      WORLD,
      [loan(), second, shared],
      loan({ amount: '0', allowance: '0' }, '2026-06-02'),
      protection('cash', '0', {}, '2026-06-03'),
    );
    const days = [TODAY, '2026-06-02', '2026-06-03'];
    const weighted = days.map((day) => bank.on(day).figures['credit.riskWeighted']);
    expect(weighted).toEqual(['500000.00', '0.00', '1000000.00']);
  });

  it('moves when it is reported for another exposure', async () => {
    const moved = protection('cash', '400000', { exposure: 'second' });
    const outcome = await outcomeOf(loan(), second, protection('cash', '400000'), moved);
    expect(outcome.weighted).toBe('1600000.00');
  });
});

describe('a basket', () => {
  // Weighted without protection: 1,000,000, 500,000 and 200,000.
  const loans = [
    loan(),
    loan({ exposure: 'middle', counterparty: 'firm-2' }),
    loan({ exposure: 'light', counterparty: 'firm-1' }),
  ];

  it.each([
    ['first-to-default covers the lightest', '5000000', { nthToDefault: 1 }, '1500000.00', []],
    ['as large as the exposure is enough', '1000000', { nthToDefault: 1 }, '1500000.00', []],
    ['smaller is not', '999999', { nthToDefault: 1 }, '1700000.00', ['129']],
    [
      'second-to-default alone covers nothing',
      '5000000',
      { nthToDefault: 2 },
      '1700000.00',
      ['130'],
    ],
    [
      'with the first covered, the second lightest',
      '5000000',
      { nthToDefault: 2, earlierDefaultsCovered: true },
      '1200000.00',
      [],
    ],
  ])('%s', async (_name, amount, terms, weighted, refused) => {
    const basket = { provider: 'bund', otherExposures: ['middle', 'light'], ...terms };
    const outcome = await outcomeOf(...loans, protection('credit-default-swap', amount, basket));
    expect(outcome).toMatchObject({ weighted, refused });
  });
});

describe('protection that is not eligible', () => {
  it('fills no snapshot, and is all in the working', async () => {
    const stock = Array.from({ length: 25 }, (_, index) =>
      protection('other', '1', { protection: `stock-${index + 10}` }),
    );
    const bank = await given(WORLD, loan(), stock.reverse());
    const { figures, notices } = bank.on(TODAY);
    const messages = notices.filter(({ kind }) => kind === 'protection.ineligible');
    expect(figures['mitigation.ineligible']).toBe('25');
    expect(messages.map(({ subject }) => subject).slice(0, 3)).toEqual([
      '*',
      'stock-10',
      'stock-11',
    ]);
    expect(messages).toHaveLength(21);
    expect(bank.figure(TODAY, 'mitigation.ineligible', (f) => f.working().parts)).toHaveLength(25);
  });

  it('counts again when its provider is upgraded', async () => {
    const upgrade = { counterparty: 'bank-4', kind: 'bank', country: 'DE', step: 1 };
    const bank = await given(
      WORLD,
      loan(),
      protection('guarantee', '1000000', { provider: 'bank-4' }),
      on('2026-06-02')('counterparty.defined', upgrade),
    );
    expect(bank.on(TODAY).figures['mitigation.ineligible']).toBe('1');
    expect(bank.on('2026-06-02').figures).toMatchObject({
      'mitigation.ineligible': '0',
      'credit.riskWeighted': '200000.00',
    });
  });
});
