import { describeFigure } from '@veghe/catalogue';
import { type Figure, findingsOf } from '@veghe/figures';
import { type Draft, on } from '@veghe/testing';
import { parseDecimal } from '@veghe/values';
import fc from 'fast-check';
import { configured, desk, figuresOf, ownFunds, share, TODAY, trade, valued } from './desk';
import { EXAMPLES, INSTRUMENTS } from './every-kind';

const RUNS = { seed: 114, numRuns: 15 };
const AMOUNT = /^(quantity|notional|amount|cash)$|Amount$|Notional$/;

const settings = fc.record({
  debtMethod: fc.constantFrom('maturity', 'duration'),
  commodityMethod: fc.constantFrom('simplified', 'ladder', 'extended-ladder'),
  optionsMethod: fc.constantFrom('simplified', 'delta-plus'),
  offsetDerivativeLegs: fc.boolean(),
  netCommodityDates: fc.boolean(),
  correlatedCurrencies: fc.boolean(),
});
const kind = fc.constantFrom(...Object.keys(EXAMPLES));
const book = fc.array(fc.tuple(kind, fc.integer({ min: 2, max: 9999 })), {
  minLength: 6,
  maxLength: 15,
});

function scaled(id: string, name: string, factor: number, date = TODAY): Draft[] {
  const terms = Object.entries(EXAMPLES[name]).map(([field, value]) => [
    field,
    AMOUNT.test(field)
      ? parseDecimal(value as string)
          .times(factor)
          .toString()
      : value,
  ]);
  const greeks = {
    value: `${60 * factor}`,
    delta: '0.5',
    gamma: '-0.1',
    vega: '2',
    volatility: '0.2',
  };
  return [trade(id, name, Object.fromEntries(terms), date), { ...valued(id, greeks), date }];
}

const ours = (figures) =>
  Object.fromEntries(
    Object.entries(figures).filter(([key]) => /^(market|tradingBook)\./.test(key)),
  );

describe('market risk, for any book', () => {
  it('needs no capital for a security that is bought and sold again', async () => {
    const lots = fc.array(
      fc.tuple(fc.integer({ min: 1, max: 1e9 }), fc.integer({ min: 1, max: 200 })),
      { minLength: 1, maxLength: 4 },
    );
    const security = fc.constantFrom('bond', 'floater', 'share', 'fund', 'unpriced');
    const property = fc.asyncProperty(
      settings,
      security,
      lots,
      async (chosen, instrument, bought) => {
        const total = bought.reduce((sum, [quantity]) => sum + quantity, 0);
        const trades = [...bought, [-total, 77]].map(([quantity, price], at) =>
          trade(`${at}`, 'security', { instrument, quantity: `${quantity}`, price: `${price}` }),
        );
        const figures = await figuresOf(
          configured(chosen),
          INSTRUMENTS,
          share('unpriced', 'MD')[0],
          trades,
        );
        expect(figures).toMatchObject({ 'market.requirement': '0.00', 'tradingBook.size': '0.00' });
      },
    );
    await fc.assert(property, RUNS);
  });

  it('scales its requirement with the book', async () => {
    const property = fc.asyncProperty(
      settings,
      book,
      fc.integer({ min: 2, max: 50 }),
      async (chosen, trades, times) => {
        const requirement = async (by: number) => {
          const drafts = trades.flatMap(([name, size], at) => scaled(`${at}`, name, size * by));
          return +(await figuresOf(configured(chosen), INSTRUMENTS, drafts))['market.requirement'];
        };
        const once = await requirement(1);
        expect(once).toBeGreaterThan(0);
        // Each figure is rounded to half a ban.
        expect(Math.abs((await requirement(times)) - once * times)).toBeLessThan(
          0.006 * (times + 1),
        );
      },
    );
    await fc.assert(property, RUNS);
  });

  it('does not change when trades are split in two, or come in another order', async () => {
    const property = fc.asyncProperty(settings, book, async (chosen, trades) => {
      const whole = trades.flatMap(([name, size], at) => scaled(`${at}`, name, size));
      const split = [...trades].reverse().flatMap(([name, size], at) => {
        const part = Math.ceil(size / 3);
        return [...scaled(`a${at}`, name, part), ...scaled(`b${at}`, name, size - part)];
      });
      const expected = ours(await figuresOf(configured(chosen), INSTRUMENTS, whole));
      expect(expected).toHaveProperty(['market.requirement']);
      expect(ours(await figuresOf(configured(chosen), INSTRUMENTS, split))).toEqual(expected);
    });
    await fc.assert(property, RUNS);
  });

  it('has the same running state as a replay, through late events and closes', async () => {
    const day = fc.integer({ min: 1, max: 5 }).map((date) => `2026-06-0${date}`);
    const id = fc.constantFrom('a', 'b', 'c', 'd');
    const step = fc.oneof(
      {
        weight: 5,
        arbitrary: fc
          .tuple(id, kind, fc.integer({ min: 1, max: 99 }), day)
          .map((terms) => scaled(...terms)),
      },
      fc.tuple(id, day).map(([name, date]) => [on(date)('trade.cancelled', { trade: name })]),
      fc
        .tuple(fc.constantFrom('bond', 'wheat'), fc.integer({ min: 90, max: 110 }), day)
        .map(([instrument, price, date]) => [
          on(date)('price.published', { instrument, price: `${price}` }),
        ]),
      day.map((date) => [
        {
          ...INSTRUMENTS[0],
          date,
          data: { ...INSTRUMENTS[0].data, currency: 'USD', maturity: '2026-06-04' },
        },
      ]),
      day.map((date) => [on(date)('day.closed')]),
    );
    const property = fc.asyncProperty(
      fc.array(fc.tuple(step, day), { minLength: 8, maxLength: 12 }),
      async (steps) => {
        const bank = await desk(INSTRUMENTS);
        for (const [drafts, asked] of steps) {
          await bank.send(drafts);
          expect(findingsOf(bank.on(asked))).toEqual(findingsOf(bank.afresh(asked)));
        }
      },
    );
    await fc.assert(property, { ...RUNS, numRuns: 8 });
  });

  it.each([
    { debtMethod: 'maturity', commodityMethod: 'ladder', optionsMethod: 'simplified' },
    {
      debtMethod: 'duration',
      correlatedCurrencies: true,
      optionsMethod: 'delta-plus',
      fxLimitLong: '0.2',
    },
  ])('describes each figure, and leads from it to the events, with %j', async (chosen) => {
    const trades = Object.keys(EXAMPLES).flatMap((name) => scaled(name, name, 1));
    const bank = await desk(configured(chosen), ownFunds('1000'), INSTRUMENTS, trades);
    const hasEntries = (part: Figure): boolean => {
      const { formula, entries = [], parts = [] } = part.working();
      expect(formula).not.toMatch(/undefined|NaN|unknown/);
      return entries.length > 0 || parts.some(hasEntries);
    };
    const figures = Object.entries(ours(bank.on(TODAY).figures));
    expect(figures.filter(([key]) => describeFigure(key) === undefined)).toEqual([]);
    const unfounded = figures.filter(
      ([key, text]) => Number(text) !== 0 && !bank.figure(TODAY, key, hasEntries),
    );
    expect(figures.length).toBeGreaterThan(60);
    expect(unfounded).toEqual([]);
    const cites = (part: Figure) => part.working().rules?.length;
    expect(figures.filter(([key]) => !bank.figure(TODAY, key, cites))).toEqual([]);
  });
});
