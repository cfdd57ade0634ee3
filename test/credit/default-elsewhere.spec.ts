import { gapsOf, given, on } from '@veghe/testing';
import { forward, MARKET, TODAY, today } from '../counterparty-risk/dealing-bank';
import { loan, protection } from '../mitigation/secured-loan';

const LATE = '2026-06-02';
const REPAID = '2026-06-03';

/** Fully allowed for, so that it adds nothing to the weighted amount itself. */
const arrears = (counterparty, date, more = {}) =>
  loan(
    { exposure: 'bad', counterparty, amount: '9', allowance: '9', daysPastDue: 91, ...more },
    date,
  );

const holding = [
  today('trade.booked', {
    trade: 'bond',
    book: 'trading',
    kind: 'security',
    instrument: 'bank-bond',
    quantity: '1000000',
    price: '100',
  }),
];
const basket = { counterparties: ['bank-1', 'firm-2'], nth: 1 };

describe('a default reaches any claim on the debtor (item 73)', () => {
  // "bank-1" weighs 20%, and 150% in default.
  it.each([
    // An add-on of 1% on 1,000,000.
    [
      'a derivative',
      [forward('t', '2027-01-01', { counterparty: 'bank-1' })],
      'counterparty.riskWeighted',
      2_000,
      15_000,
    ],
    // At 150% the guarantee no longer helps a loan of 1,000,000 at 100%.
    [
      'a guarantee',
      [loan(), protection('guarantee', '1000000', { provider: 'bank-1' })],
      'credit.riskWeighted',
      200_000,
      1_000_000,
    ],
    // Its weight and the other name's 50%, on 1,000,000.
    ['a basket', [loan({ basket })], 'credit.riskWeighted', 700_000, 2_000_000],
    [
      'a small trading book',
      [...holding, loan({ amount: '0' }), today('bank.configured', { smallTradingBook: true })],
      'credit.riskWeighted',
      200_000,
      1_500_000,
    ],
  ])('%s, until the cure period ends', async (_name, drafts, key, sound, defaulted) => {
    const repaid = arrears('bank-1', REPAID, { amount: '0' });
    const bank = await given(MARKET, drafts, arrears('bank-1', LATE), repaid);
    const days = [TODAY, LATE, '2026-09-02', '2026-09-03', LATE, TODAY];
    const expected = [sound, defaulted, defaulted, sound, defaulted, sound];
    expect(days.map((day) => Number(bank.on(day).figures[key]))).toEqual(expected);
  });

  it("and its bonds' specific risk", async () => {
    const insolvent = {
      counterparty: 'bank-1',
      kind: 'bank',
      country: 'DE',
      step: 1,
      insolvent: true,
    };
    for (const cause of [arrears('bank-1', LATE), on(LATE)('counterparty.defined', insolvent)]) {
      const { figures } = (await given(MARKET, holding, cause)).on(LATE);
      // 114/2018 charges 12% on debt that weighs 150%.
      expect(figures['market.debt.MDL.specific']).toBe('120000.00');
    }
  });

  it('but not where a retail loan defaults alone (item 24)', async () => {
    const bank = await given(MARKET, today('bank.configured', { retailDefaultByFacility: true }), [
      forward('t', '2027-01-01', { counterparty: 'person' }),
      arrears('person', TODAY),
    ]);
    expect(bank.on(TODAY).figures['counterparty.riskWeighted']).toBe('10000.00');
  });

  it('and is a gap while it cannot be judged', async () => {
    const late = arrears('firm', TODAY, { currency: 'CHF' });
    const status = (await given(MARKET, forward('t', '2027-01-01'), late)).on(TODAY);
    expect(gapsOf(status, 'counterparty.riskWeighted')).toEqual([expect.stringContaining('CHF')]);
    expect(status.figures['counterparty.exposure']).toBe('10000.00');
  });
});
