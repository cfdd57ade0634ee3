import { addDays, parseDay } from '@veghe/values';
import { bond, buy, configured, desk, figuresOf, SWAP, TODAY, trade, under } from './desk';

const general = async (...drafts) => (await figuresOf(...drafts))['market.debt.MDL.general'];
const bandsOf = async (...drafts) => under('market.debt.MDL.band.', await figuresOf(...drafts));
const after = (days: number): string => addDays(parseDay(TODAY), days);

describe('table 3 of 114/2018', () => {
  const FIRST_YEAR = ['2026-07-01', '2026-09-01', '2026-12-01', '2027-06-01'];
  const HIGH = [
    ...FIRST_YEAR,
    ...[28, 29, 30, 31, 33, 36, 41, 46].map((year) => `20${year}-06-01`),
  ];
  // 1.9 × 365 = 693.5, 2.8 → 1,022, 3.6 → 1,314, 4.3 → 1,569.5, 5.7 → 2,080.5, 7.3 → 2,664.5,
  // 9.3 → 3,394.5, 10.6 → 3,869. Twelve and twenty years are whole, and go by the calendar.
  const LOW = [
    ...FIRST_YEAR,
    ...[693, 1022, 1314, 1569, 2080, 2664, 3394, 3869].map(after),
    '2038-06-01',
    '2046-06-01',
  ];
  const PERCENT = [0, 0.2, 0.4, 0.7, 1.25, 1.75, 2.25, 2.75, 3.25, 3.75, 4.5, 5.25, 6, 8, 12.5];

  it.each([
    ['0.03', HIGH],
    ['0.0299', LOW],
  ])(
    'puts a coupon of %s in the lower band on an edge, and the next a day later',
    async (coupon, edges) => {
      const bonds = edges.flatMap((edge, at) => [
        ...bond(`on ${at}`, edge, { coupon }),
        buy(`on ${at}`, `${at + 1}`),
        ...bond(`past ${at}`, addDays(parseDay(edge), 1), { coupon }),
        buy(`past ${at}`, `-${at + 1}`),
      ]);
      const expected = edges.flatMap((_edge, at) => [
        [`${at + 1}.long`, at + 1],
        [`${at + 2}.short`, at + 1],
      ]);
      expect(await bandsOf(bonds)).toEqual(Object.fromEntries(expected));
    },
  );

  it.each(PERCENT.map((weight, at) => [at + 1, weight]))(
    'weighs band %i at %d percent',
    async (band, weight) => {
      const held = bond('b', LOW[band - 1] ?? '2060-01-01', { coupon: '0' });
      expect(await general(held, buy('b', '1000000'))).toBe((10000 * weight).toFixed(2));
    },
  );
});

describe('matching (items 68 to 74)', () => {
  // Each of these is 1,000,000 × its weight: 2,000, 7,000, 12,500, 22,500, 27,500 and 37,500.
  const DUE = {
    2: '2026-08-01',
    4: '2027-03-01',
    5: '2028-01-01',
    7: '2030-01-01',
    8: '2031-01-01',
    10: '2035-01-01',
  };
  const held = (band, sign = '') => [
    ...bond(`${sign}${band}`, DUE[band]),
    buy(`${sign}${band}`, `${sign}1000000`),
  ];

  it.each([
    ['a band', 4, 4, 7000 * 0.1],
    ['zone 1', 2, 4, 2000 * 0.4 + 5000],
    ['zone 2', 5, 7, 12500 * 0.3 + 10000],
    ['zone 3', 8, 10, 27500 * 0.3 + 10000],
    ['zones 1 and 2', 4, 5, 7000 * 0.4 + 5500],
    ['zones 2 and 3', 5, 8, 12500 * 0.4 + 15000],
    ['zones 1 and 3', 4, 8, 7000 * 1.5 + 20500],
  ])('charges what is matched in %s, and all the rest', async (_where, long, short, expected) => {
    expect(await general(held(long), held(short, '-'))).toBe(expected.toFixed(2));
  });

  it('gives the Basel example, with its future booked as a future', async () => {
    const figures = await figuresOf(
      bond('long', '2034-06-01'),
      buy('long', '13333333.333333'),
      bond('short', '2026-08-01'),
      buy('short', '75000000'),
      trade('swap', 'swap', {
        ...SWAP,
        notional: '150000000',
        maturity: '2034-06-01',
        nextReset: '2027-03-01',
      }),
      trade('future', 'rate-future', {
        currency: 'MDL',
        notional: '50000000',
        delivery: '2026-12-01',
        maturity: '2030-06-01',
        coupon: '0.08',
      }),
    );
    // 50,000 + 80,000 + 450,000 + 1,500,000 + 3,000,000. Basel's 100% between zones 1 and 3 gives 4,580,000.
    expect(figures).toMatchObject({
      'market.debt.MDL.matched.bands': '500000.00',
      'market.debt.MDL.matched.zone.1': '200000.00',
      'market.debt.MDL.matched.zones.2-3': '1125000.00',
      'market.debt.MDL.matched.zones.1-3': '1000000.00',
      'market.debt.MDL.unmatched': '3000000.00',
      'market.debt.MDL.general': '5080000.00',
      'market.debt.MDL.specific': '0.00',
    });
  });

  it('keeps each currency apart, and shows it in MDL', async () => {
    const euro = [...bond('e', DUE[4], { currency: 'EUR' }), buy('e', '-50000')];
    expect(await figuresOf(held(4), euro)).toMatchObject({
      'market.debt.EUR.band.4.short': '1000000.00',
      'market.debt.general': '14000.00',
    });
  });

  it('rolls a reset on from the date as given, and never past maturity', async () => {
    const floater = bond('f', '2026-10-15', { nextReset: '2026-01-31', resetMonths: 3 });
    const bank = await desk(floater, buy('f', '100'));
    const bandOn = (day) => under('market.debt.MDL.band.', bank.on(day).figures);
    // The reset is 31 July, not the 30th: from 30 June it is more than a month away.
    expect(bandOn('2026-06-30')).toEqual({ '2.long': 100 });
    expect(bandOn('2026-07-01')).toEqual({ '1.long': 100 });
    expect(bandOn('2026-07-31')).toEqual({ '2.long': 100 });
    expect(bandOn('2026-09-15')).toEqual({ '1.long': 100 });
  });
});

describe('offsetting derivatives (item 47)', () => {
  const OFFSET = configured({ offsetDerivativeLegs: true });
  const pair = (one: object, other: object) => [
    trade('pay', 'swap', { ...SWAP, referenceRate: 'CHIBOR', ...one }),
    trade('receive', 'swap', {
      ...SWAP,
      referenceRate: 'CHIBOR',
      direction: 'receive-fixed',
      ...one,
      ...other,
    }),
  ];
  const countOf = async (one, other) => Object.keys(await bandsOf(OFFSET, pair(one, other))).length;

  it('is off unless the bank chooses it', async () => {
    // 10% of 4,000 in band 3 and of 27,500 in band 8.
    expect(await general(pair({}, {}))).toBe('3150.00');
    expect(await general(OFFSET, pair({}, {}))).toBe('0.00');
  });

  it.each([
    ['2026-06-20', '2026-06-20', '2026-06-21'],
    ['2026-07-01', '2026-07-08', '2026-07-09'],
    ['2027-06-01', '2027-06-08', '2027-06-09'],
    ['2027-06-02', '2027-07-02', '2027-07-03'],
  ])('matches a reset on %s up to %s', async (nextReset, last, beyond) => {
    expect(await countOf({ nextReset }, { nextReset: last })).toBe(0);
    expect(await countOf({ nextReset }, { nextReset: beyond })).toBe(2);
  });

  it('needs a close coupon and the same reference rate', async () => {
    expect(await countOf({}, { fixedRate: '0.0715' })).toBe(0);
    expect(await countOf({}, { fixedRate: '0.0716' })).toBe(2);
    expect(await countOf({}, { referenceRate: 'base rate' })).toBe(2);
  });

  it('leaves the excess of the larger swap', async () => {
    const bands = await bandsOf(OFFSET, pair({}, { notional: '400000' }));
    expect(bands).toEqual({ '3.long': 600000, '8.short': 600000 });
  });
});
