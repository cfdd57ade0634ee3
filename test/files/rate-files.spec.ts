import { encoded, faultsIn, METALS, rateXml, read } from './reading';

const QUOTES = [
  ['EUR', '1', '20.1234'],
  ['JPY', '100', '11.5000'],
] as const;

const rate = (date: string, data: object) => ['fx-rate.published', date, data];
const RATES = [
  rate('2026-03-02', { currency: 'EUR', rate: '20.1234' }),
  rate('2026-03-02', { currency: 'JPY', rate: '11.5000', nominal: '100' }),
];

const FOOTER = '\n"Sursa datelor:";BNM\nData:;09.03.2026\nOra:;10:05\n';
const daily = (header: string) =>
  `"Official exchange rate:";02.03.2026;;;\n;;;;\n${header}\nEuro;978;EUR;1;20,1234\n"Yen japonez";392;JPY;100;11,5000\n${FOOTER}`;

describe("the NBM's rate files", () => {
  it.each<[string, string | Buffer]>([
    ['English XML', rateXml('02.03.2026', QUOTES)],
    ['Romanian XML', rateXml('02.03.2026', QUOTES, { name: 'Cursul oficial de schimb' })],
    ['Russian XML', rateXml('02.03.2026', QUOTES, { name: 'Обменные ставки' })],
    ['Romanian CSV, where Rata is the nominal', daily('Valuta;Cod;Abr;Rata;Cursul')],
    ['English CSV', daily('Currency;Code;Abbr;Rate;Rates').replaceAll('\n', '\r\n')],
    ['Russian CSV', daily('Валюта;Код;Сокр;Номинал;Курс')],
  ])('reads %s, on the day of the rates and not of the export', async (_form, content) => {
    expect(await read(content)).toMatchObject({ rows: RATES, faults: [] });
  });

  it('reads metals, in grams', async () => {
    const { rows } = await read(rateXml('02.03.2026', [['XAU', '1', '2500.5']], METALS));
    expect(rows).toEqual([rate('2026-03-02', { currency: 'XAU', rate: '2500.5' })]);
  });

  it.each([
    'Data;"Dolar S.U.A.-Leu moldovenesc"',
    'Date;"US Dollar-Moldovan Leu"',
    'Дата;"Доллар США-Молдавский лей"',
  ])('reads a history under %s, whose 17.125 is no thousands', async (header) => {
    expect(await read(`${header}\n01.03.2026;17.125\n02.03.2026;17.2\n${FOOTER}`)).toMatchObject({
      faults: [],
      rows: [
        rate('2026-03-01', { currency: 'USD', rate: '17.125' }),
        rate('2026-03-02', { currency: 'USD', rate: '17.2' }),
      ],
    });
  });

  const roubles = rateXml('02.03.2026', [['USD', '1', '90,1234']], {
    name: 'Foreign Currency Market',
  });

  it.each<[string, string | Buffer]>([
    ['error reply', rateXml('00.00.0000', [['USD', '0', '']]).replace('\n', '\n<!-- a & b !-->\n')],
    ['in roubles', roubles],
    [
      'in roubles',
      encoded(roubles.replace('UTF-8', 'windows-1251').replace('ID="1"', 'ID="Ж"'), 'windows-1251'),
    ],
    ['in roubles', rateXml('02.03.2026', [['MDL', '10', '50,1']], { name: '' })],
    ['holds no rates', rateXml('02.03.2026', [])],
    ['f:4: data.rate: must be above zero', rateXml('02.03.2026', [QUOTES[0], ['USD', '1', '0']])],
    ['not well-formed', rateXml('02.03.2026', QUOTES).slice(0, -4)],
    ['is not a day', rateXml('31.02.2026', QUOTES)],
    ["not the NBM's rates", '<html><body>Maintenance</body></html>'],
    ['no nominal for "Yen japonez', 'Data;"Yen japonez-Leu moldovenesc"\n01.03.2026;11.5\n'],
    ['f:3: needs one rate', 'Data;"Euro-Leu moldovenesc"\n01.03.2026;20.1\n02.03.2026;\n'],
  ])('refuses: %s', async (cause, content) => {
    expect(await faultsIn(content)).toContain(cause);
  });

  it('asks whose rates they are', async () => {
    expect(await faultsIn(rateXml('02.03.2026', QUOTES), { bank: undefined })).toContain('--bank');
  });
});
