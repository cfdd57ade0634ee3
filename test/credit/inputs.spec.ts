import { describeFigure } from '@veghe/catalogue';
import { type Figure } from '@veghe/figures';
import { alertsOf, faultsOf, gapsOf, given, on } from '@veghe/testing';
import { DAY, loan, party, rate, today } from './book';

const firm = party('p', 'corporate');
const NEXT = '2026-06-02';

describe('bad input', () => {
  it.each([
    [{ allowance: '1000.01' }, 'data.allowance: 1000.01 is above the amount, 1000 (exposure "x")'],
    [{ amount: '-1' }, 'data.amount: must not be negative'],
    [{ amount: 'many', allowance: '1' }, 'data.amount: "many" is not a decimal number'],
    [{ start: NEXT, maturity: DAY }, 'data.start: 2026-06-02 is after the maturity'],
    [{ specialItem: 'lease-residual' }, "data.maturity: a lease's residual value needs"],
    [{ ratings: { moodys: 'AA' } }, 'data.ratings.moodys: must be one of "Aaa"'],
    [{ basket: { counterparties: ['a'], nth: 2 } }, 'data.basket.nth: must not exceed'],
  ])('refuses %j', (terms, fault) => {
    expect(faultsOf(loan('x', 'p', terms))).toEqual([expect.stringContaining(fault)]);
  });

  it('accepts a full allowance, and an ending that still carries one', () => {
    expect(faultsOf(loan('x', 'p', { allowance: '1000.00' }))).toEqual([]);
    expect(faultsOf(loan('x', 'p', { amount: '0', allowance: '5' }))).toEqual([]);
  });

  it('names an exposure whose counterparty is unknown, until that is defined', async () => {
    const bank = await given(loan('x', 'p'), party('p', 'corporate', {}, NEXT));
    for (const key of [
      'classification.shortfall',
      'classification.loss.amount',
      'credit.riskWeighted',
    ]) {
      expect(gapsOf(bank.on(DAY), key)).toEqual([
        'Exposure "x" names counterparty "p", which is not defined: send counterparty.defined.',
      ]);
    }
    expect(bank.on(NEXT).figures['credit.riskWeighted']).toBe('980.00');
  });

  it.each([
    [loan('x'), 'Exposure "x" is a loan without "counterparty"'],
    [loan('x', 'p', { kind: 'commitment' }), 'Exposure "x" is a commitment without "offBalance"'],
  ])('does not guess at a missing field', async (exposure, message) => {
    const status = (await given(firm, exposure)).on(DAY);
    expect(gapsOf(status, 'credit.exposure')).toEqual([expect.stringContaining(message)]);
  });

  it('counts the exposures that it has no room to name', async () => {
    const bank = await given(
      Array.from({ length: 30 }, (_, index) => loan(`x${index}`, `p${index}`)),
    );
    const gaps = gapsOf(bank.on(DAY), 'credit.riskWeighted');
    expect(gaps).toHaveLength(20);
    expect(gaps).toContain('An input is also lacking for 11 more exposures.');
  });

  it('blocks only what a missing rate touches, until it comes', async () => {
    const bank = await given(
      party('p', 'individual'),
      loan('x', 'p', { currency: 'EUR' }),
      loan('y', 'p', { category: 'watch' }),
      rate('EUR', '20', NEXT),
    );
    expect(gapsOf(bank.on(DAY), 'credit.riskWeighted')).toEqual([expect.stringContaining('EUR')]);
    expect(bank.on(DAY).figures['classification.watch.amount']).toBe('1000.00');
    // (20,000 − 400 + 1,000 − 50) × 75%
    expect(bank.on(NEXT).figures['credit.riskWeighted']).toBe('15412.50');
  });

  it('awaits a bank that never sent exposures, but gives zero once all have ended', async () => {
    const bank = await given(
      today('account.defined', { account: '1', side: 'asset' }),
      today('balance.reported', { account: '1', currency: 'MDL', amount: '0' }),
      loan('x', 'p', { amount: '0' }, NEXT),
    );
    expect(gapsOf(bank.on(DAY), 'credit.riskWeighted')).toEqual([
      expect.stringContaining('no exposure yet'),
    ]);
    expect(alertsOf(bank.on(DAY))).not.toContain('data.gap:feed:exposures');
    expect(bank.on(NEXT).figures['credit.riskWeighted']).toBe('0.00');
  });
});

describe('the comparison with the ledger', () => {
  const ledger = (amount: string) => [
    today('account.defined', { account: '1', side: 'asset' }),
    today('balance.reported', { account: '1', currency: 'MDL', amount }),
  ];
  const book = [
    firm,
    loan('x', 'p', { amount: '990', allowance: '182' }),
    loan('line', 'p', { kind: 'commitment', offBalance: 'full' }),
  ];

  it.each([
    ['1000', '10.00', false],
    ['1000.01', '10.01', true],
    ['900', '0.00', false],
    ['800', '-8.00', false],
    ['799.99', '-8.01', true],
  ])('assets of %s differ by %s from 808 net and 990 gross', async (assets, difference, warns) => {
    const status = (await given(book, ledger(assets))).on(DAY);
    expect(status.figures['credit.ledgerDifference']).toBe(difference);
    expect(alertsOf(status).includes('data.mismatch:exposures')).toBe(warns);
  });

  it("uses the bank's own tolerance", async () => {
    const tolerant = today('bank.configured', { reconciliationTolerance: '0.5' });
    expect(alertsOf((await given(tolerant, book, ledger('1900'))).on(DAY))).not.toContain(
      'data.mismatch:exposures',
    );
  });
});

describe('workings', () => {
  const mortgage = {
    currency: 'EUR',
    daysPastDue: 40,
    allowance: '10',
    property: { kind: 'residential', value: '500' },
  };
  const events = [rate('EUR', '20'), party('p', 'individual'), loan('x', 'p', mortgage)];

  function leaves(from: Figure): Figure[] {
    const { parts = [] } = from.working();
    return from.key.startsWith('exposure ') ? [from] : parts.flatMap(leaves);
  }

  it('lead from the total to each part of an exposure, its rule and its events', async () => {
    const parts = (await given(events)).figure(DAY, 'credit.riskWeighted', (total) =>
      leaves(total).map((leaf) => ({
        key: leaf.key,
        value: String(leaf.value),
        ...leaf.working(),
      })),
    );
    const secured = parts.find(({ key }) => key === 'exposure x, part 1 of 2');
    expect(parts).toHaveLength(2);
    // 400 of 990, less that share of the shortfall of 40, at 50%.
    expect(Number(secured?.value)).toBeCloseTo((400 - (40 * 400) / 990) / 2, 9);
    expect(secured).toMatchObject({
      entries: [3, 2],
      rules: [{ regulation: '111/2018', item: '69' }],
    });
    expect(secured?.formula).toContain('× weight 50%');
  });

  it('say why an exposure has its category', async () => {
    const formulas = (await given(events)).figure(DAY, 'classification.provision', (total) =>
      leaves(total).map((leaf) => leaf.working().formula),
    );
    expect(formulas[0]).toContain('× rate 5%; watch, because it is 40 days past due');
  });

  it('come with a label for every figure', async () => {
    const { figures } = (await given(events, on(DAY)('day.closed'))).on(DAY);
    const own = Object.keys(figures).filter((key) => /^(credit|classification)\./.test(key));
    expect(own).toContain('credit.class.mortgage.weight.50.exposure');
    expect(own.filter((key) => describeFigure(key) === undefined)).toEqual([]);
  });
});
