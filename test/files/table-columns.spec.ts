import { EVENT_TYPES } from '@veghe/events';
import { parseMapping } from '@veghe/importers';
import { given, on } from '@veghe/testing';
import { parseDay } from '@veghe/values';
import { dataOf, faultsIn, read } from './reading';

const date = parseDay('2026-06-15');

describe("a table's columns", () => {
  it('hold nested fields, choices, flags and whole numbers, in Romanian', async () => {
    const text = `Nr. crt;Expunere;Tip;Debitor;Valuta;Sold;Scadența;Zile restante;Categoria;Tipul imobilului;property.value;ratings.sp
1;L-1;Credit;Total Agro;MDL;800 000,00;01.02.2040;31;Supravegheat;locativ;1 200 000;aa-
2;L-2;loan;C2;EUR;5;;;;;;`;
    expect(await dataOf(text, { date })).toEqual([
      {
        ...{ exposure: 'L-1', kind: 'loan', counterparty: 'Total Agro', currency: 'MDL' },
        ...{ amount: '800000.00', maturity: '2040-02-01', daysPastDue: 31, category: 'watch' },
        property: { kind: 'residential', value: '1200000' },
        ratings: { sp: 'AA-' },
      },
      { exposure: 'L-2', kind: 'loan', counterparty: 'C2', currency: 'EUR', amount: '5' },
    ]);
    expect(
      await dataOf(
        'Контрагент;Наименование;Вид;Страна;МСП;step\nTotal SRL;"A; ""B""\nC";Юридическое лицо;md;да;3',
        { date },
      ),
    ).toEqual([
      {
        counterparty: 'Total SRL',
        name: 'A; "B"\nC',
        kind: 'corporate',
        country: 'MD',
        sme: true,
        step: 3,
      },
    ]);
  });

  it('hold percentages, by a sign in the cell or in the heading', async () => {
    const text = 'reserveRatioMdl;Reserve ratio FX, %;baseRate\n22 %;31;6,125%';
    expect(await dataOf(text, { date })).toEqual([
      { reserveRatioMdl: '0.22', reserveRatioFx: '0.31', baseRate: '0.06125' },
    ]);
    expect(await faultsIn('reserveRatioMdl\n22', { date })).toContain('write 22% as "0.22"');
  });

  it('hold lists: with separators, as JSON, or in numbered columns', async () => {
    expect(await dataOf('convertibleCurrencies\n"USD, eur; GBP"', { date })).toEqual([
      { convertibleCurrencies: ['USD', 'EUR', 'GBP'] },
    ]);
    const presentValues = [
      { currency: 'USD', amount: '1.5' },
      { currency: 'EUR', amount: '-2' },
    ];
    const numbered = [1, 2, 3].map((n) => `presentValues.${n}.currency;presentValues.${n}.amount`);
    for (const text of [
      `trade;value;${numbered.join(';')}\nT;1;USD;1,5;;;EUR;(2)`,
      `trade\tvalue\tpresentValues\nT\t1\t${JSON.stringify(presentValues)}`,
    ]) {
      expect(await dataOf(text, { date })).toEqual([{ trade: 'T', value: '1', presentValues }]);
    }
  });

  it('hold several kinds of trade, or several types', async () => {
    const trades = `reference,book,kind,instrument,quantity,price,counterparty,buy currency,buy amount,sell currency,sell amount,value date
T1,trading,security,B1,-100,99.5,,,,,,
T2,banking,FX spot,,,,C1,USD,10,MDL,175,2026-06-17`;
    expect(await dataOf(trades, { date })).toMatchObject([
      { trade: 'T1', kind: 'security', quantity: '-100' },
      { trade: 'T2', kind: 'fx-spot', sellAmount: '175', valueDate: '2026-06-17' },
    ]);
    const mixed =
      'id,type,bank,date,data.currency,data.rate,data.trade\na,fx-rate.published,x,2026-06-15,USD,17,\nb,trade.cancelled,y,2026-06-16,,,T1\n';
    expect((await read(mixed)).events).toEqual([
      {
        id: 'a',
        type: 'fx-rate.published',
        bank: 'x',
        date,
        data: { currency: 'USD', rate: '17' },
      },
      { id: 'b', type: 'trade.cancelled', bank: 'y', date: '2026-06-16', data: { trade: 'T1' } },
    ]);
    expect(await faultsIn(mixed.replace(',,,T1', ',,5,T1'))).toContain('has no field "data.rate"');
  });

  it.each(Object.keys(EVENT_TYPES))('are known for %s', async (type) => {
    expect(await faultsIn('date,zzz\n', { type })).toContain(`f:1: ${type} has no field "zzz"`);
  });

  it.each([
    ['Did you mean "amount"?', 'date,account,currency,ammount', 'balance.reported'],
    ['--ignore "branch"', 'date,account,currency,amount,branch', undefined],
    ['give the day with --date', 'account,currency,amount', undefined],
    ['needs a column "reference" or "id"', 'date,account,currency,amount', 'balance.moved'],
    [
      'f:2: the row has no reference',
      'date,account,currency,amount,ref\n2026-06-15,1,MDL,5,',
      undefined,
    ],
    ['needs a column "trade"', 'date,book,kind,instrument,quantity,price', 'trade.booked'],
    ['could be balance.reported or balance.moved', 'id,date,account,currency,amount', undefined],
    ['"amount" and "Suma" both give amount', 'date,account,currency,amount,Suma', undefined],
    ['Did you mean "balance.reported"?', 'date,account', 'balance.report'],
    ['f:1: ', 'date,trade\n2026-06-15,T1', undefined],
  ])('are refused: %s', async (cause, text, type) => {
    expect(await faultsIn(text, { type })).toContain(cause);
  });
});

describe('a trial balance with debit and credit', () => {
  const TEXT =
    'Cont;Valuta;Debit;Credit\n1031;MDL;500,10;\n1090;MDL;-;20\n2224;MDL;0,10;400\n2225;MDL;;\n';
  const amountsBy = async (options: object) =>
    (await dataOf(TEXT, { date, ...options })).map((data) => (data as { amount: string }).amount);

  it("is signed by the accounts' definitions on its day", async () => {
    const { journal } = await given(
      on('2026-01-01')('account.defined', { account: '1', side: 'asset' }),
      on('2026-01-01')('account.defined', { account: '22', side: 'liability', reserve: 'base' }),
      on('2026-07-01')('account.defined', { account: '2224', side: 'asset' }),
    );
    expect(await amountsBy({ journal })).toEqual(['500.1', '-20', '399.9', '0']);
  });

  it('is signed by a mapping, by the longest prefix', async () => {
    const mapping = { sides: { 1: 'debit', 109: 'credit', 2: 'credit' } };
    expect(await amountsBy({ mapping })).toEqual(['500.1', '20', '399.9', '0']);
  });

  it('is refused where the side is unknown', async () => {
    expect(await faultsIn(TEXT, { date })).toContain(
      'f:2: it is not known whether "1031" is a debit',
    );
  });
});

describe('a mapping', () => {
  const saved = {
    type: 'exposure.reported',
    decimal: 'comma',
    columns: { NR_CTR: 'exposure', SOLD_MII: 'amount', CLS: 'category', VAL: 'currency' },
    ignore: ['FILIALA'],
    codes: { category: { S: 'standard', D: 'doubtful', NULL: '' }, currency: { '001': 'MDL' } },
    constants: { kind: 'loan', counterparty: 'C1' },
    multiply: { amount: '1000' },
  };
  const TEXT =
    'mii lei\nnr_ctr;FILIALA;VAL;SOLD_MII;CLS\nA;1;001;1,234;D\nB;2;EUR;2;NULL\nTotal;;001;3,234;\n';

  it("covers a bank's own headings, codes and units", async () => {
    const common = { kind: 'loan', counterparty: 'C1' };
    expect(await dataOf(TEXT, { date, mapping: parseMapping(JSON.stringify(saved)) })).toEqual([
      { ...common, exposure: 'A', currency: 'MDL', amount: '1234', category: 'doubtful' },
      { ...common, exposure: 'B', currency: 'EUR', amount: '2000' },
    ]);
  });

  it('is refused for a misspelt section or field', async () => {
    expect(() => parseMapping('{"colums":{}}')).toThrow('The mapping cannot be used');
    const mapping = parseMapping(JSON.stringify({ ...saved, multiply: { amonut: '1000' } }));
    expect(await faultsIn(TEXT, { date, mapping })).toContain('the mapping names "amonut"');
  });
});

describe('a trial balance with parent accounts', () => {
  const table = (...rows) => ['account,currency,amount', ...rows].join('\n');
  const options = { date, type: 'balance.reported' };
  const leaves = ['2224,MDL,100', '2225,MDL,200', '2371,MDL,50'];

  it('is refused, as they would count twice', async () => {
    const faults = await faultsIn(table('2,MDL,350', '22,MDL,300', ...leaves), options);
    expect(faults).toMatch(/"2" is the sum of its sub-accounts[^]*"22" is the sum/);
  });

  it('is read where a shorter account has a balance of its own', async () => {
    expect(await dataOf(table('22,MDL,299', '22,EUR,300', ...leaves), options)).toHaveLength(5);
  });
});

it("reads the NBM's Rata as the nominal, also in a table that was rearranged", async () => {
  expect(await dataOf('Cursul;Abr;Rata\n14,4995;JPY;100\n', { date })).toEqual([
    { currency: 'JPY', rate: '14.4995', nominal: '100' },
  ]);
});
