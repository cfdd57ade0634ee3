import { gapsOf } from '@veghe/testing';
import { addDays, parseDay } from '@veghe/values';
import { configured, desk, figuresOf, instrument, ownFunds, TODAY, trade } from './desk';

const wheat = (terms = {}) => instrument('wheat', 'commodity', '1000', terms);
const deal = (quantity, delivery?, id = 'wheat') =>
  trade(`${id} ${quantity} ${delivery}`, 'commodity', {
    instrument: id,
    quantity,
    book: 'banking',
    ...(delivery && { delivery }),
  });
const charge = async (commodityMethod, ...drafts) =>
  +(await figuresOf(configured({ commodityMethod }), ...drafts))['market.commodity.requirement'];

const BASEL = [
  deal('800', '2026-10-01'),
  deal('-1000', '2026-11-02'),
  deal('600', '2028-01-03'),
  deal('-600', '2030-01-03'),
];

describe('commodity risk (114/2018, items 136 to 158)', () => {
  it('gives the Basel example by the ladder and by the simplified method', async () => {
    // Matched 2 × (800 + 200 + 400), carried 2 × 200 + 2 × 400, and 200 left.
    expect(await charge('ladder', wheat(), BASEL)).toBe(42000 + 7200 + 30000);
    expect(await charge('simplified', wheat(), BASEL)).toBe(200000 * 0.15 + 3000000 * 0.03);
  });

  it.each([
    ['precious-metal', 1.0, 0.3, 8],
    ['base-metal', 1.2, 0.5, 10],
    ['agricultural', 1.5, 0.6, 12],
    ['other', 1.5, 0.6, 15],
  ])('takes the rates of table 7 for %s', async (group, spread, carry, outright) => {
    const expected = 28000 * spread + 12000 * carry + 2000 * outright;
    expect(await charge('extended-ladder', wheat({ group }), BASEL)).toBeCloseTo(expected);
  });

  it.each(
    ['2026-07-01', '2026-09-01', '2026-12-01', '2027-06-01', '2028-06-01', '2029-06-01'].map(
      (edge, at) => [edge, at] as const,
    ),
  )('carries stock to %s over %i bands, and one more a day later', async (edge, bands) => {
    const sold = (day) => charge('ladder', wheat(), deal('100'), deal('-100', day));
    expect(await sold(edge)).toBe(3000 + 600 * bands);
    expect(await sold(addDays(parseDay(edge), 1))).toBe(3000 + 600 * (bands + 1));
  });

  it('gives any other group the last column, and says so', async () => {
    const method = configured({ commodityMethod: 'extended-ladder' });
    const { figures, notices } = (await desk(method, wheat({ group: 'energy' }), BASEL)).on(TODAY);
    expect(figures['market.commodity.requirement']).toBe('79200.00');
    expect(notices).toContainEqual(
      expect.objectContaining({ kind: 'commodity.unlisted-group', subject: 'wheat' }),
    );
  });

  it('needs one group for a commodity only under table 7', async () => {
    const durum = instrument('durum', 'commodity', '1000', { sameAs: 'wheat' });
    const book = [
      wheat({ group: 'agricultural' }),
      durum,
      deal('1'),
      deal('1', undefined, 'durum'),
    ];
    expect(await charge('ladder', ...book)).toBe(2000 * 0.15);
    const bank = await desk(configured({ commodityMethod: 'extended-ladder' }), ...book);
    expect(gapsOf(bank.on(TODAY), 'market.commodity.requirement')).toEqual([
      expect.stringContaining('different groups'),
    ]);
  });

  it('matches what has waited longest first', async () => {
    const book = [deal('100'), deal('100', '2026-08-01'), deal('-100', '2026-10-01')];
    expect(await charge('ladder', wheat(), book)).toBe(3000 + 2 * 600 + 15000);
  });

  it('nets by date if the bank chooses, and within 10 days on a daily market (item 150)', async () => {
    const netted = (terms, day) =>
      charge(
        'ladder',
        configured({ netCommodityDates: true }),
        wheat(terms),
        deal('100', '2026-10-01'),
        deal('-100', day),
      );
    expect(await netted({}, '2026-10-01')).toBe(0);
    expect(await netted({}, '2026-10-02')).toBe(3000);
    expect(await netted({ dailyDelivery: true }, '2026-10-11')).toBe(0);
    expect(await netted({ dailyDelivery: true }, '2026-10-12')).toBe(3000);
  });

  it('keeps commodities apart unless they count as one (item 142)', async () => {
    const book = (terms) => [
      wheat(),
      instrument('durum', 'commodity', '50', { currency: 'EUR', ...terms }),
      deal('100'),
      deal('-100', '2026-10-01', 'durum'),
    ];
    expect(await charge('simplified', ...book({}))).toBe(36000);
    expect(await charge('simplified', ...book({ sameAs: 'wheat' }))).toBe(6000);
  });

  it('makes a position of each payment of a swap (item 144)', async () => {
    const swap = trade('s', 'commodity-swap', {
      counterparty: 'dealer',
      instrument: 'wheat',
      quantity: '10',
      maturity: '2027-03-01',
      paymentMonths: 3,
      otherInstrument: 'oil',
      otherQuantity: '5',
    });
    const bank = await desk(wheat(), instrument('oil', 'commodity', '1500'), swap);
    expect(bank.on(TODAY).figures).toMatchObject({
      'market.commodity.long.wheat': '30000.00',
      'market.commodity.short.oil': '22500.00',
    });
    expect(bank.on('2026-09-01').figures['market.commodity.long.wheat']).toBe('20000.00');
  });

  it("takes the year's estimate for agricultural commodities within its limits (item 137)", async () => {
    const book = (average, peak) => [
      ownFunds('1000000'),
      ...wheat({ group: 'agricultural' }),
      deal('100'),
      configured({ agriculturalEstimate: { year: 2026, average, peak } }),
    ];
    expect(await charge('simplified', book('50000', '65000'))).toBe(50000);
    for (const beyond of [book('50001', '65000'), book('50000', '65001')]) {
      const status = (await desk(beyond)).on(TODAY);
      expect(gapsOf(status, 'market.commodity.requirement')).toEqual([
        expect.stringContaining('item 137'),
      ]);
    }
  });

  it('names the trade and the item where the price is missing', async () => {
    const status = (await desk(instrument('wheat', 'commodity'), deal('1', '2026-10-01'))).on(
      TODAY,
    );
    expect(gapsOf(status, 'market.commodity.requirement')).toEqual([
      expect.stringMatching(/"wheat 1 2026-10-01".*item 139/),
    ]);
  });
});
