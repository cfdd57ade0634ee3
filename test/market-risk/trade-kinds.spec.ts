import { faultsOf, gapsOf, on } from '@veghe/testing';
import { bookingSchema } from '@veghe/trade-kinds';
import { desk, figuresOf, instrument, TODAY, trade, under, valued } from './desk';
import { EXAMPLES, INSTRUMENTS } from './every-kind';

const example = (kind, terms = {}) => trade('t', kind, { ...EXAMPLES[kind], ...terms });

/** Where a trade's positions land, in MDL. */
function footprint(figures: Readonly<Record<string, string>>): object {
  const names = {
    'market.debt.MDL.band.': '',
    'market.debt.EUR.band.': 'euro ',
    'market.debt.specific': 'specific',
    'market.fx.position.': '',
    'market.equity.long.': '',
    'market.funds.position': 'funds',
    'market.commodity.long.': 'long ',
    'market.commodity.short.': 'short ',
  };
  return Object.fromEntries(
    Object.entries(names).flatMap(([prefix, name]) =>
      Object.entries(under(prefix, figures)).map(([rest, value]) => [name + rest, value]),
    ),
  );
}

// The bond is due in band 8 and has 8% of specific risk; 1 September is in band 2. Options have a
// delta of 0.5. `euro` rows are the EUR ladder's.
const EXPECTED: Record<string, [size: number, positions: object]> = {
  security: [1000, { '8.long': 1000, specific: 80 }],
  'fx-spot': [0, { EUR: 20000 }],
  'fx-forward': [20000, { EUR: 20000, 'euro 2.long': 20000, '2.short': 20500 }],
  'fx-swap': [
    20000,
    { 'euro 1.short': 20000, '1.long': 20000, 'euro 2.long': 20000, '2.short': 20500 },
  ],
  'fx-item': [0, { EUR: -20000 }],
  swap: [1000, { '3.long': 1000, '8.short': 1000 }],
  'basis-swap': [1000, { '1.long': 1000, '3.short': 1000 }],
  'cross-currency-swap': [20000, { EUR: 20000, 'euro 8.long': 20000, '3.short': 21000 }],
  fra: [1000, { '4.long': 1000, '2.short': 1000 }],
  'rate-future': [1000, { '2.long': 1000, '3.short': 1000 }],
  'rate-position': [0, { '3.long': 1000 }],
  'bond-future': [1000, { '8.long': 1000, '2.short': 900, specific: 80 }],
  'bond-forward': [1000, { '8.short': 1000, '2.long': 900, specific: 80 }],
  'equity-future': [100000, { RO: 100000 }],
  'equity-forward': [100000, { funds: 100000 }],
  underwriting: [1000, { '8.long': 1000, specific: 80 }],
  repo: [950, { '2.short': 950 }],
  'securities-lending': [1050, { '2.long': 1050 }],
  commodity: [100000, { 'short wheat': 100000 }],
  'commodity-swap': [3000, { 'long wheat': 3000 }],
  option: [1000, { '8.long': 500, '2.short': 450, specific: 40 }],
  'fx-option': [20000, { EUR: 10000, 'euro 2.long': 10000, '2.short': 10500 }],
  'rate-option': [1000, { '2.long': 500, '8.short': 500 }],
  cds: [1000, { '3.long': 20, '4.long': 20, specific: 80 }],
  'index-cds': [1000, { specific: 80 }],
  'nth-to-default': [1000, { specific: 120 }],
  'credit-linked-note': [1000, { '4.long': 1000, specific: 80 }],
  'total-return-swap': [900, { '8.long': 1000, '2.short': 900, specific: 80 }],
};

describe('each kind of trade', () => {
  const kinds = bookingSchema.options.map(({ shape }) => shape.kind.value);

  it.each(kinds)('breaks down a %s', async (kind) => {
    const figures = await figuresOf(INSTRUMENTS, example(kind), valued('t', { delta: '0.5' }));
    expect([+figures['tradingBook.size'], footprint(figures)]).toEqual(EXPECTED[kind]);
  });

  it('leaves only FX and commodity risk in the banking book', async () => {
    const book = kinds.flatMap((kind) => [
      trade(kind, kind, { ...EXAMPLES[kind], book: 'banking' }),
      valued(kind, { delta: '0.5' }),
    ]);
    const figures = await figuresOf(INSTRUMENTS, book);
    expect(figures['tradingBook.size']).toBe('0.00');
    expect(footprint(figures)).toEqual({ EUR: 50000, 'long wheat': 3000, 'short wheat': 100000 });
  });

  it('drops the near leg of an FX swap once it has settled', async () => {
    const bank = await desk(example('fx-swap'));
    const after = footprint(bank.on('2026-06-03').figures);
    expect(after).toEqual({ EUR: 20000, 'euro 2.long': 20000, '2.short': 20500 });
  });

  it('has no open position in a cross-currency swap before its first exchange', async () => {
    const bank = await desk(example('cross-currency-swap', { start: '2026-06-03' }));
    expect(bank.on('2026-06-02').figures['market.fx.position.EUR']).toBe('0.00');
    expect(bank.on('2026-06-03').figures['market.fx.position.EUR']).toBe('20000.00');
  });

  it.each([
    ['rate-future', { notional: '1000' }],
    ['bond-future', { quantity: '-1000' }],
    ['commodity', { quantity: '1000' }],
  ])(
    'needs no capital for a %s that is closed out on its exchange (item 36)',
    async (kind, back) => {
      const requirement = async (terms) => {
        const opened = { ...EXAMPLES[kind], exchangeTraded: true };
        const closing = trade('back', kind, { ...opened, ...back, ...terms });
        return +(await figuresOf(INSTRUMENTS, trade('t', kind, opened), closing))[
          'market.requirement'
        ];
      };
      expect(await requirement({})).toBe(0);
      expect(await requirement({ delivery: '2026-08-31' })).toBeGreaterThan(0);
    },
  );

  it('leaves the legs of a modelled derivative to the model (item 45)', async () => {
    const figures = await figuresOf(example('swap', { modelled: true }));
    expect([figures['tradingBook.size'], footprint(figures)]).toEqual(['1000.00', {}]);
  });

  it('is a gap where the instrument is of the wrong kind', async () => {
    const status = (await desk(INSTRUMENTS, example('bond-future', { instrument: 'share' }))).on(
      TODAY,
    );
    expect(gapsOf(status, 'market.debt.general')).toEqual([
      'Trade "t" needs an instrument of the kind bond, but "share" is of the kind equity.',
    ]);
  });

  it('does not pass the valuation of an ended trade on to a new one with its id', async () => {
    const option = (expiry, date) =>
      trade('t', 'fx-option', { ...EXAMPLES['fx-option'], expiry }, date);
    const bank = await desk(
      option('2026-06-02', TODAY),
      valued('t', { delta: '0.5' }),
      option('2026-09-01', '2026-06-03'),
    );
    expect(gapsOf(bank.on('2026-06-03'), 'market.fx.overall')).toEqual([
      expect.stringContaining('no delta'),
    ]);
  });
});

describe('bad trades and instruments', () => {
  it.each([
    [
      example('fx-forward', { sellCurrency: 'EUR' }),
      'sellCurrency',
      'must differ from buyCurrency',
    ],
    [example('fra', { maturity: '2026-09-01' }), 'maturity', 'must be after settlement'],
    [example('swap', { fixedRate: '7' }), 'fixedRate', 'write 7% as "0.07"'],
    [example('swap', { resetMonths: 0 }), 'resetMonths', 'at least 1'],
    [example('swap', { notionl: '1' }), 'notionl', 'notional'],
    [example('underwriting', { placed: '1001' }), 'placed', 'must not exceed quantity'],
    [example('cds', { cvaHedge: true }), 'cvaHedge', 'bought protection only'],
    [example('nth-to-default', { nth: 3 }), 'nth', 'must not exceed'],
    [
      example('index-cds', { references: [{ entity: 'a', share: '0.5' }] }),
      'references',
      'add up to 1',
    ],
    [example('option', { delivery: '2026-08-01' }), 'delivery', 'before expiry'],
    [trade('t', 'swop', {}), 'kind', '"swap"'],
    [
      instrument('f', 'fund', undefined, { redeemableInKind: true })[0],
      'constituents',
      'redeemableInKind needs it',
    ],
    [on(TODAY)('trade.valued', { trade: 't' }), 'value', 'is missing'],
  ])('refuses case %# with its field and cause', (draft, field, cause) => {
    const [fault, ...others] = faultsOf(draft);
    expect(others).toEqual([]);
    expect(fault).toContain(field);
    expect(fault).toContain(cause);
  });
});
