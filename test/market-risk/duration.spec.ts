import { gapsOf } from '@veghe/testing';
import { bond, buy, configured, desk, figuresOf, SWAP, today, TODAY, trade } from './desk';

const DURATION = configured({ debtMethod: 'duration' });
const general = async (...drafts) =>
  (await figuresOf(DURATION, ...drafts))['market.debt.MDL.general'];

/** 365 and 730 days from today. */
const [IN_A_YEAR, IN_TWO_YEARS] = ['2027-06-01', '2028-05-31'];

function withDuration(id: string, modifiedDuration: string, quantity: string) {
  const price = today('price.published', { instrument: id, price: '100', modifiedDuration });
  return [...bond(id, '2040-01-01'), price, buy(id, quantity)];
}

describe('the duration method (114/2018, items 75 to 82)', () => {
  it('finds the yield of a zero-coupon bond', async () => {
    // 64 × 1.25² = 100, so the yield is 25% and the modified duration 2 ÷ 1.25 = 1.6.
    const zero = bond('z', IN_TWO_YEARS, { coupon: '0' }, '64');
    expect(await general(zero, buy('z', '1000000'))).toBe((640000 * 1.6 * 0.0085).toFixed(2));
  });

  it('weighs each coupon by its time', async () => {
    // At 25%: 10 ÷ 1.25 + 110 ÷ 1.5625 = 8 + 70.4 = 78.4. Value × modified duration is
    // (8 × 1 + 70.4 × 2) ÷ 1.25 = 119.04 for each 100, and 1,190,400 × 0.85% = 10,118.40.
    const terms = { coupon: '0.1', couponDates: [IN_A_YEAR] };
    expect(await general(bond('c', IN_TWO_YEARS, terms, '78.4'), buy('c', '-1000000'))).toBe(
      '10118.40',
    );
  });

  it('counts half-yearly coupons back from maturity', async () => {
    // 4 in 183 days and 104 in 365. At a price of 108 the yield is 0.
    const held = bond('h', IN_A_YEAR, { couponMonths: 6 }, '108');
    const expected = (40000 * (183 / 365) + 1040000) * 0.01;
    expect(await general(held, buy('h', '1000000'))).toBe(expected.toFixed(2));
  });

  it('takes the size of a coupon from the spacing of its dates', async () => {
    // As above: 8% a year is 4 on each date.
    const held = bond('h', IN_A_YEAR, { couponDates: ['2026-12-01', IN_A_YEAR] }, '108');
    const expected = (40000 * (183 / 365) + 1040000) * 0.01;
    expect(await general(held, buy('h', '1000000'))).toBe(expected.toFixed(2));
  });

  it('repays a floater at its next reset', async () => {
    // 110 in a year for 100: a yield of 10%, and 1,000,000 × (1 ÷ 1.1) × 1%.
    const floater = bond('f', '2036-06-01', {
      coupon: '0.1',
      nextReset: IN_A_YEAR,
      resetMonths: 12,
    });
    expect(await general(floater, buy('f', '1000000'))).toBe('9090.91');
  });

  it("takes a swap's legs at par", async () => {
    // Fixed: 1,100,000 × (1 ÷ 1.1) × 1% = 10,000. Floating, in 73 days: 1,100,000 × (0.2 ÷ 1.1) × 1% = 2,000.
    const swap = {
      ...SWAP,
      notional: '1100000',
      fixedRate: '0.1',
      maturity: IN_A_YEAR,
      nextReset: '2026-08-13',
    };
    expect(await general(trade('s', 'swap', swap))).toBe((2000 * 0.02 + 8000).toFixed(2));
  });

  it.each([
    ['1', 10000],
    ['1.001', 10010 * 0.85],
    ['3.6', 36000 * 0.85],
    ['3.601', 36010 * 0.7],
  ])('puts a modified duration of %s in its zone of table 4', async (years, expected) => {
    expect(await general(withDuration('b', years, '1000000'))).toBe(expected.toFixed(2));
  });

  it.each([
    ['2', '2', 17000 * 0.02],
    ['5', '5', 35000 * 0.02],
    ['1', '2', 10000 * 0.4 + 7000],
    ['2', '5', 17000 * 0.4 + 18000],
    ['1', '5', 10000 * 1.5 + 25000],
  ])('matches a long of %s years with a short of %s', async (long, short, expected) => {
    const book = [withDuration('long', long, '1000000'), withDuration('short', short, '-1000000')];
    expect(await general(...book)).toBe(expected.toFixed(2));
  });

  it('notes a price that gives an absurd yield', async () => {
    const floater = bond('f', '2030-01-01', { nextReset: '2026-06-02', resetMonths: 6 }, '106');
    const { notices } = (await desk(DURATION, floater, buy('f', '100'))).on(TODAY);
    expect(notices).toContainEqual(
      expect.objectContaining({ kind: 'duration.doubtful', subject: 'f' }),
    );
  });

  it('is a gap where no yield gives the price', async () => {
    const worthless = bond('w', IN_A_YEAR, { coupon: '-1' });
    const status = (await desk(DURATION, worthless, buy('w', '100'))).on(TODAY);
    expect(gapsOf(status, 'market.debt.MDL.general')).toEqual([
      expect.stringMatching(/"w" has no yield.*item 76/),
    ]);
  });
});
