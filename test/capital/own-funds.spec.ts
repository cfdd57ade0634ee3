import { alertsOf, faultsOf, gapsOf, given } from '@veghe/testing';
import { DAY, eventsOn, inMillions, m, noticesOf, statusOn } from './bank';

const { book, event, exposure, item, ledger, party } = eventsOn(DAY);
const capital = item('capital', 200);

describe('CET1', () => {
  it.each([
    ['share-premium', 7, 'premium', 207],
    ['retained-earnings', -7, 'retainedEarnings', 193],
    ['other-comprehensive-income', -7, 'otherComprehensiveIncome', 193],
    ['other-reserves', 7, 'otherReserves', 207],
    ['cash-flow-hedge-reserve', 7, 'filter.cashFlowHedges', 193],
    ['cash-flow-hedge-reserve', -7, 'filter.cashFlowHedges', 207],
    ['own-credit-gains', 7, 'filter.ownCredit', 193],
    ['derivative-own-credit-gains', -7, 'filter.derivativeOwnCredit', 207],
    ['prudent-valuation', 7, 'filter.prudentValuation', 193],
    ['current-loss', 7, 'deduction.currentLoss', 193],
    ['intangibles', 7, 'deduction.intangibles', 193],
    ['goodwill', 7, 'deduction.intangibles', 193],
    ['deferred-tax-assets', 7, 'deduction.deferredTax', 193],
    ['pension-assets', 7, 'deduction.pensionAssets', 193],
    ['own-cet1', 7, 'deduction.ownInstruments', 193],
    ['cet1-redemption', 7, 'deduction.redemptions', 193],
    ['foreseeable-tax', 7, 'deduction.foreseeableTax', 193],
    ['other-deduction', 7, 'deduction.other', 193],
  ])('takes %s of %d m', async (name, amount, line, cet1) => {
    const { figures } = await statusOn(DAY, book, capital, item(name, amount));
    expect(figures).toMatchObject(
      inMillions({ [`ownFunds.cet1.${line}`]: amount, 'ownFunds.cet1': cet1 }),
    );
  });

  it('sets deferred tax liabilities off against the assets that they belong to', async () => {
    const { figures } = await statusOn(DAY, book, capital, [
      item('intangibles', 10),
      item('intangibles-deferred-tax', 12),
      item('pension-assets', 9),
      item('pension-deferred-tax', 1),
      item('pension-unrestricted', 3),
      item('deferred-tax-assets', 6),
      item('deferred-tax-temporary', 18),
      item('deferred-tax-liabilities', 8),
    ]);
    expect(figures).toMatchObject(
      inMillions({
        'ownFunds.cet1.deduction.intangibles': 0,
        'ownFunds.cet1.deduction.pensionAssets': 9 - 1 - 3,
        // Item 43 shares the 8 as 6 to 18.
        'ownFunds.cet1.deduction.deferredTax': 6 - 2,
        'ownFunds.notDeducted.deferredTax': 18 - 6,
        'ownFunds.cet1': 200 - 5 - 4,
      }),
    );
  });

  it.each([
    [{}, 0],
    [{ approved: true, payoutRatio: '0.25', charges: m(4) }, 40 - 4 - 10],
    [{ approved: true, payoutRatio: '0.25', dividends: m(15) }, 40 - 15],
    [{ approved: true, dividends: m(50) }, 0],
  ])('counts of an interim profit of 40 m with %j: %d m', async (more, counted) => {
    const { figures } = await statusOn(DAY, book, capital, item('interim-profit', 40, more));
    expect(figures['ownFunds.cet1']).toBe(m(200 + counted));
  });

  it('deducts provisions above the IFRS allowances', async () => {
    const loan = exposure('loan', 'loan', 100, { counterparty: 'firm', allowance: m(0.5) });
    const { figures } = await statusOn(DAY, book, capital, party('firm', 'corporate'), loan);
    // A standard loan needs 2%.
    expect(figures).toMatchObject(
      inMillions({ 'ownFunds.cet1.filter.shortfall': 1.5, 'ownFunds.cet1': 198.5 }),
    );
  });
});

describe('instruments', () => {
  it.each([
    ['2031-06-01', '1826000.00'],
    ['2031-05-31', '1825000.00'],
    ['2026-06-02', '1000.00'],
    ['2026-06-01', '0.00'],
    ['2026-01-01', '0.00'],
  ])('amortises Tier 2 that matures on %s by the day', async (maturity, counted) => {
    // Each of these five-year periods has 1,826 days.
    const { figures } = await statusOn(DAY, book, capital, item('t2', 1.826, { maturity }));
    expect(figures['ownFunds.t2']).toBe(counted);
  });

  it.each([
    [1, '365000.00'],
    [0.2, '200000.00'],
  ])('amortises from the nominal at five years, with %d m left', async (left, counted) => {
    const debt = item('t2', left, { maturity: '2027-06-01', nominalAtFiveYears: m(1.826) });
    expect((await statusOn(DAY, book, capital, debt)).figures['ownFunds.t2']).toBe(counted);
  });

  it.each([
    ['capital', 'share-premium', { ineligible: true }],
    ['capital', 'share-premium', { maturity: '2090-01-01' }],
    ['at1', 'at1-premium', { maturity: '2090-01-01' }],
    ['at1', 'at1-premium', { trigger: '0.064999' }],
    ['t2', 't2-premium', { issued: '2026-06-01', maturity: '2031-05-31' }],
  ])('leaves out %s and its %s with %j, and says so', async (name, premium, more) => {
    const status = await statusOn(DAY, book, capital, [
      item(name, 10, { instrument: 'x', ...more }),
      item(premium, 1, { instrument: 'x' }),
    ]);
    expect(status.figures['ownFunds.total']).toBe(m(200));
    expect(noticesOf(status)).toContain(`own-funds.ineligible:${name} "x"`);
  });

  it('counts instruments that just meet the conditions', async () => {
    const { figures } = await statusOn(DAY, book, capital, [
      item('at1', 10, { trigger: '0.065', cet1OnTrigger: m(8) }),
      item('at1-premium', 1),
      item('t2', 20, { issued: '2026-06-01', maturity: '2031-06-01' }),
      item('t2-premium', 2),
    ]);
    expect(figures).toMatchObject(inMillions({ 'ownFunds.at1': 9, 'ownFunds.t2': 22 }));
  });

  it('keeps a grandfathered instrument for three years', async () => {
    const early = eventsOn('2021-07-29');
    const bank = await given(
      early.book,
      early.item('t2', 5, { ineligible: true, grandfathered: true }),
    );
    expect(bank.on('2021-07-29').figures['ownFunds.t2']).toBe(m(5));
    expect(bank.on('2021-07-30').figures['ownFunds.t2']).toBe(m(0));
  });
});

describe('tiers', () => {
  it.each([
    [8.4, 8.4],
    [8.6, 8.5],
  ])('caps general adjustments of %d m at a hundredth of 850 m', async (reported, counted) => {
    const { figures } = await statusOn(DAY, book, capital, item('general-adjustments', reported));
    expect(figures['ownFunds.t2']).toBe(m(counted));
  });

  it('passes deductions up from Tier 2 to AT1 to CET1', async () => {
    const { figures } = await statusOn(DAY, book, capital, [
      item('t2', 10),
      item('own-t2', 13),
      item('t2-redemption', 4),
      item('at1', 9),
      item('own-at1', 1),
      item('at1-redemption', 2),
      item('at1-foreseeable-tax', 3),
    ]);
    expect(figures).toMatchObject(
      inMillions({
        'ownFunds.t2': 0,
        'ownFunds.at1.deduction.overflow': 7,
        'ownFunds.at1': 0,
        'ownFunds.cet1.deduction.overflow': 7 + 1 + 2 + 3 - 9,
        'ownFunds.total': 196,
      }),
    );
  });

  it.each([
    [69, 279],
    [71, 280],
  ])('counts Tier 2 of %d m as eligible up to a third of Tier 1', async (t2, eligible) => {
    const { figures } = await statusOn(DAY, book, item('capital', 210), item('t2', t2));
    expect(figures['ownFunds.eligibleCapital']).toBe(m(eligible));
  });
});

describe('missing and bad input', () => {
  it('names the feed where own funds were never sent, and alerts nobody', async () => {
    const status = await statusOn(DAY, book);
    expect(gapsOf(status, 'ownFunds.total')).toEqual([
      expect.stringContaining('own-funds.reported'),
    ]);
    expect(gapsOf(status, 'capital.ratio.total')).toHaveLength(1);
    expect(alertsOf(status)).not.toContain('data.gap:feed:own-funds');
  });

  it('takes the items as reported where there are no exposures', async () => {
    const status = await statusOn(DAY, ledger, capital, item('general-adjustments', 3));
    expect(status.figures['ownFunds.total']).toBe(m(203));
    expect(noticesOf(status)).toContain('own-funds.as-reported:exposures');
    expect(Object.keys(status.figures).filter((key) => key.startsWith('capital.'))).toEqual([]);
    expect(gapsOf(status, 'capital.surplus')).not.toEqual([]);
  });

  it('is zero, not a gap, once every item has ended', async () => {
    const { figures } = await statusOn(DAY, book, capital, item('capital', 0));
    expect(figures['ownFunds.total']).toBe(m(0));
  });

  it('blocks Tier 2 but not CET1 where only the cap is unknown', async () => {
    const unpriced = exposure('branch', 'fixed-asset', 1, { currency: 'SGD' });
    const status = await statusOn(DAY, book, capital, unpriced, item('general-adjustments', 1));
    expect(status.figures['ownFunds.cet1']).toBe(m(200));
    expect(gapsOf(status, 'ownFunds.t2')).toEqual([expect.stringContaining('SGD')]);
  });

  it.each([
    [5, false],
    [4, true],
  ])('compares 5 m of marked exposures with %d m of deductions', async (deducted, isRaised) => {
    const software = exposure('software', 'fixed-asset', 5, { ownFundsItem: true });
    const status = await statusOn(DAY, book, capital, software, item('intangibles', deducted));
    expect(status.figures['capital.totalExposure']).toBe(m(1000));
    expect(alertsOf(status).includes('data.mismatch:own-funds-items')).toBe(isRaised);
  });

  it.each([
    [item('intangibles', -1), 'must not be negative'],
    [item('capital', 1, { trigger: '0.07' }), 'is only for "at1"'],
    [item('interim-profit', 1, { approved: true }), 'needs dividends or payoutRatio'],
    [item('t2', 1, { issued: DAY, maturity: DAY }), 'must be after issued'],
    [event('own-funds.reported', { item: 'capital', amount: '1,5' }), 'not a decimal number'],
    [event('policy.set', { conservationBuffer: '2.5' }), 'write 2.5% as "0.025"'],
  ])('refuses %j', (draft, fault) => {
    expect(faultsOf(draft)).toEqual([expect.stringContaining(fault)]);
  });
});
