import { type ReadOptions } from '@veghe/importers';
import { dataOf, encoded, faultsIn, read } from './reading';

const HEADER = ['date', 'account', 'currency', 'amount'];
const CLEAN = [
  ['2026-06-15', '0103', 'MDL', '1250000.50'],
  ['2026-06-07', '2224', 'EUR', '-4300.25'],
];
const EXPECTED = CLEAN.map(([date, account, currency, amount]) => [
  'balance.reported',
  date,
  { account, currency, amount },
]);

const join = (rows: string[][], delimiter = ';') =>
  rows.map((row) => `${row.join(delimiter)}\n`).join('');
const headed = (header: string) => join([header.split(';'), ...CLEAN]);
const withColumn = (column: number, ...cells: string[]) =>
  join([HEADER, ...CLEAN.map((row, index) => row.with(column, cells[index] ?? ''))]);
const amounts = (...cells: string[]) => withColumn(3, ...cells);
const dates = (...cells: string[]) => withColumn(0, ...cells);
const CSV = join([HEADER, ...CLEAN], ',');

describe('a table as people save it', () => {
  it.each<[string, string | Buffer, ReadOptions?]>([
    ['commas', CSV],
    ['tabs', join([HEADER, ...CLEAN], '\t')],
    ['pipes', join([HEADER, ...CLEAN], '|')],
    ['a sep= line', `sep=~\n${join([HEADER, ...CLEAN], '~')}`],
    ['a byte-order mark and CRLF', `\ufeff${CSV.replaceAll('\n', '\r\n')}`],
    ['bare CR', CSV.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${headed('Дата;Счёт;Валюта;Сумма')}`, 'utf16le')],
    ['Windows-1250', encoded(headed('Data;Număr cont;Valută;Sumă'), 'windows-1250')],
    ['Windows-1251', encoded(headed('Дата;Счет;Валюта;Остаток'), 'windows-1251')],
    ['headings in capitals, with spaces', headed(' DATE ;Account No.;CCY;BALANCE')],
    ['every cell quoted', CSV.replace(/[^,\n]+/g, '"$&"')],
    ['spaces after commas', CSV.replaceAll(',', ', ')],
    ['empty columns on both sides', CSV.replace(/.+/g, ',$&,,')],
    ['decimal commas', amounts('1250000,50', '-4300,25')],
    ['points between thousands', amounts('1.250.000,50', '-4.300,25')],
    ['commas between thousands', amounts('1,250,000.50', '-4,300.25')],
    ['spaces between thousands', amounts('1 250 000,50', '-4\u202f300,25')],
    [
      'no-break spaces in a code page',
      encoded(amounts('1\xa0250\xa0000,50', '-4\xa0300,25'), 'windows-1250'),
    ],
    ['brackets', amounts('+1250000.50', '(4 300.25)')],
    ['a minus behind', amounts("1'250'000.50", '4300.25-')],
    ['a power of ten with every digit', amounts('1250000.50', '-4.30025E+03')],
    ['a typographic minus', amounts('1250000.50', '−4300.25')],
    ['dotted dates', dates('15.06.2026', '7.6.2026')],
    ['slashes, settled by another row', dates('15/06/2026', '07/06/2026')],
    ['the month first, settled by another row', dates('6/15/2026', '6/7/2026')],
    ['short years, with the flag', dates('15.06.26', '07.06.26'), { dateOrder: 'dmy' }],
    // 2026-01-01 is day 46023, and 15 June is 165 days later.
    ["a spreadsheet's day numbers", dates('46188', '46180')],
    ['times of day', dates('2026-06-15 00:00:00', '07.06.2026 0:00')],
    [
      'instants, which count in Chișinău',
      dates('2026-06-14T21:00:00Z', '2026-06-07T10:00:00+03:00'),
    ],
    ['names of months', dates('15 iunie 2026', '7 июня 2026 г.')],
    ['compact and English dates', dates('20260615', 'Jun 7, 2026')],
    ['accounts guarded from a spreadsheet', withColumn(1, '="0103"', "'2224")],
    ['currencies by number or in small letters', withColumn(2, '498', 'eur')],
    [
      'titles, empty rows, totals and a signature',
      `Banca X, SA\nValuta:,toate\n\n${CSV.replace('\n', '\n,,,\n')}\nTotal,,,1245700.25\nContabil șef: ____\n`,
    ],
    ['a total under the accounts', `${CSV}2026-06-15,Итого,MDL,5\n`],
    [
      "the header again, and the columns' numbers",
      join([HEADER, ['1', '2', '3', '4'], CLEAN[0] ?? [], HEADER, CLEAN[1] ?? []]),
    ],
  ])('gives the clean result with %s', async (_form, content, ...[options]) => {
    for (const chunkBytes of [5, 1 << 16]) {
      expect(await read(content, options, chunkBytes)).toMatchObject({
        rows: EXPECTED,
        faults: [],
      });
    }
  });

  it('says what it inferred and what it left out', async () => {
    const text =
      'Balanța\nData;Cont;Denumire;Valuta;Sold\n15.06.2026;1;a;MDL;1.234\n15.06.2026;2;b;MDL;0,5\nTotal;;;;1.234,5\n';
    const { rows, notes } = await read(text);
    expect(rows[0]?.[2]).toMatchObject({ amount: '1234' });
    expect(notes).toEqual([
      'Read as balance.reported, by its columns. --type names another.',
      'Left out, as no field of balance.reported: "Denumire".',
      'Skipped as a title: line 1 ("Balanța").',
      'Skipped as a total: line 5 ("Total 1.234,5").',
      'Read with --decimal comma, as other cells show.',
    ]);
  });

  it.each<[string, string | Buffer, ReadOptions?]>([
    [
      'f:2: amount: "1,234" is 1234 with --decimal point, and 1.234 with --decimal comma',
      amounts('1,234', '5'),
    ],
    ['"1.234" is 1.234 with --decimal point, and 1234 with', amounts('1.234', '5')],
    ['"1,234" is 1234 with', `${amounts('1,234', '5,5')}2026-06-15;9;MDL;5.5\n`],
    [
      'does not use the decimal mark that --decimal point says',
      amounts('5,5', '5'),
      { decimal: 'point' },
    ],
    [
      'f:2: date: "06/07/2026" is ambiguous. Add --date-order dmy',
      dates('06/07/2026', '06/06/2026'),
    ],
    ['has no century', dates('15.06.26', '15.06.26')],
    ['"31.06.2026" is not a day', dates('31.06.2026', '15.06.2026')],
    ['"12,34,5" is not a number', amounts('12,34,5', '5')],
    ['"(-5)" is not a number', amounts('(-5)', '5')],
    ['may have lost digits', amounts('1,25E+11', '5')],
    ['has lost digits', withColumn(1, '2.22451E+15', '2')],
    ['error "#REF!"', withColumn(1, '#REF!', '2')],
    ['cannot be a percentage', amounts('5%', '5')],
    ['f:3: amount: is missing', amounts('5', '')],
    ['f:4: "50" stands in column 5, which has no heading', `${CSV}2026-06-15,9,MDL,12,50\n`],
    ['f:4: account: is missing', `${CSV}2026-06-15\n`],
    ['f:4: ', `${CSV}Sume în EUR:\n2026-06-15,9,MDL,1\n`],
    ['f:4: date: ', `${CSV}2026-06-15;9;MDL;1 000\n`],
    ['f:4: a quote opens here', `${CSV}2026-06-15,"9,MDL,1\n`],
    ['f:4: a stray quote', `${CSV}2026-06-15,"8,MDL,1\n2026-06-15,9",MDL,1\n`],
    ['f:4: "0103 MDL" is given for 2026-06-15 on line 2 too', `${CSV}2026-06-15,0103,MDL,7\n`],
    ['f:1: the title speaks of thousands', `Solduri, mii lei\n${CSV}`],
    ['--encoding windows-1250', encoded(withColumn(1, 'Ж', '2'), 'windows-1251')],
    [
      'mixes two encodings',
      Buffer.concat([Buffer.from(headed('Дата;Счет;Валюта;Сумма')), Buffer.of(0xc6, 0x0a)]),
    ],
    ['more than 1,000 columns', `${CSV}${'1,'.repeat(1000)}1\n`],
    ['a table with a known header', join(CLEAN)],
  ])('refuses: %s', async (cause, content, ...[options]) => {
    expect(await faultsIn(content, options)).toContain(cause);
  });

  it.each<[ReadOptions, string, string]>([
    [{ decimal: 'point', dateOrder: 'dmy' }, '2026-07-06', '1234'],
    [{ decimal: 'comma', dateOrder: 'mdy' }, '2026-06-07', '1.234'],
  ])('settles doubt by %j', async (options, date, amount) => {
    const { rows } = await read(join([HEADER, ['06/07/2026', '1', 'MDL', '1,234']]), options);
    expect(rows).toEqual([['balance.reported', date, { account: '1', currency: 'MDL', amount }]]);
  });

  it('takes the point as the decimal mark between commas', async () => {
    expect(await dataOf('date,instrument,price\n2026-06-15,Total,99.875\n')).toEqual([
      { instrument: 'Total', price: '99.875' },
    ]);
  });

  it('finds a repeated key among thousands, and no other', async () => {
    const many = Array.from({ length: 5000 }, (_, n) => [`2026-06-15;${n};MDL;5`]);
    expect(await faultsIn(join([HEADER, ...many, ['2026-06-15;7;MDL;6']]))).toBe(
      'f:5002: "7 MDL" is given for 2026-06-15 on line 9 too. Keep one row, or add them up',
    );
  });

  it('refuses a mark that changes below rows that were read by the first', async () => {
    const many = Array.from({ length: 6000 }, (_, n) => `2026-06-15;a${n};MDL;5\n`).join('');
    expect(await faultsIn(`${amounts('1,234', '5,5')}${many}2026-06-15;z;MDL;5.5\n`)).toBe(
      'f:6004: amount: "5.5" does not use the decimal mark that the rows above do',
    );
  });
});
