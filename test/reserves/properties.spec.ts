import { describeFigure } from '@veghe/catalogue';
import { findingsOf } from '@veghe/figures';
import { given, on } from '@veghe/testing';
import { addDays, Decimal, parseDay } from '@veghe/values';
import fc from 'fast-check';
import {
  balance,
  officialRates,
  onSheet,
  reserveAccounts,
  reserveAlertsOf,
  reservesOf,
} from './bank';

const START = parseDay('2018-01-08');
const LAST = addDays(START, 72);
const opening = (start, settings = {}) => [
  ...reserveAccounts(start),
  ...officialRates(start, { USD: '17.1234', EUR: '20.4321', CHF: '17.777' }),
  on(start)('bank.configured', {
    convertibleCurrencies: ['CHF'],
    otherConvertibleInto: 'USD',
    ...settings,
  }),
  on(start)('policy.set', {
    reserveRatioMdl: '0.4',
    reserveRatioFx: '0.14',
    baseRate: '0.065',
    remunerationRateMdl: '0.035',
    remunerationRateFx: '0.0065',
  }),
  balance(start, 'deposits', 1_000_000),
  balance(start, 'deposits', 10_000, 'CHF'),
];

const date = fc.integer({ min: 0, max: 72 }).map((days) => addDays(START, days));
const change = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(
        date,
        fc.constantFrom('deposits', 'loro', 'fx-reserve', 'blocked'),
        fc.nat(2_000_000),
        fc.constantFrom('MDL', 'USD'),
      )
      .map((each) => balance(...each)),
  },
  fc
    .tuple(date, fc.constantFrom('0', '0.3', '1'))
    .map(([day, share]) => on(day)('reserve-exemption.defined', { share })),
  fc
    .tuple(
      date,
      fc.constantFrom(
        { blockedReserveAccount: 'deficits' },
        { reserveRegime: '5/08' },
        { reserveRegime: 'by-date' },
      ),
    )
    .map(([day, data]) => on(day)('bank.configured', data)),
);

test('late events, rewinds and checkpoints give the figures of one straight run', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 6, maxLength: 10 }), async (changes) => {
      const straight = await given(opening(START), changes);
      const bank = await given(opening(START), changes.slice(0, 4), [
        on(addDays(LAST, -5))('day.closed'),
      ]);
      bank.on(LAST);
      await bank.send([...changes.slice(4), on(addDays(LAST, -3))('day.closed')]);
      const expected = findingsOf(straight.on(LAST));
      expect(findingsOf(bank.on(LAST))).toEqual(expected);
      expect(findingsOf(bank.afresh(LAST))).toEqual(expected);
    }),
    { seed: 355, numRuns: 2 },
  );
});

test('holding the needed amount, rounded up to a ban, meets the requirement', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(400_000), fc.integer({ min: 0, max: 28 }), async (held, days) => {
      const today = addDays(parseDay('2025-06-16'), days);
      const bank = await given(opening('2025-05-16'), [
        balance('2025-06-03', 'deposits', '1234567.89'),
        balance('2025-06-16', 'loro', held),
      ]);
      const needed = new Decimal(reservesOf(bank.on(today), 'MDL').neededDaily);
      await bank.send([balance(addDays(today, 1), 'loro', needed.plus('0.01').toFixed(2))]);
      const last = bank.on('2025-07-15');
      expect(reservesOf(last, 'MDL').deficit).toBe('0.00');
      expect(Number(reservesOf(last, 'MDL').excess)).toBeLessThanOrEqual(0.02);
      expect(reserveAlertsOf(last)).not.toHaveProperty(['reserve.deficit:MDL']);
    }),
    { seed: 19, numRuns: 3 },
  );
});

test.each([
  ['2018-03-19', {}],
  ['2018-02-07', { blockedReserveAccount: 'deficits' }],
  ['2018-01-20', { reserveRegime: '5/08' }],
])(
  'every figure of %s under %j is described, and its working cites a rule',
  async (day, settings) => {
    const bank = await given(opening(START, settings), [
      on(START)('reserve-exemption.defined', { share: '0.1' }),
    ]);
    const formulasOf = (figure) => [
      figure.working().formula,
      ...(figure.working().parts ?? []).flatMap(formulasOf),
    ];
    onSheet(bank, day, (sheet) => {
      const figures = [...sheet.figures.values()].filter(({ key }) => key.startsWith('reserves.'));
      expect(figures.length).toBeGreaterThan(15);
      for (const figure of figures) {
        expect([figure.key, describeFigure(figure.key)?.unit]).toEqual([figure.key, figure.unit]);
        expect(figure.working().rules.length).toBeGreaterThan(0);
        expect(formulasOf(figure).join()).not.toMatch(/undefined|NaN|object|not calculated/);
      }
    });
  },
);
