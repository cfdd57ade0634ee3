import { randomBytes } from 'node:crypto';
import { EVENT_TYPES, type EventType } from '@veghe/events';
import { LANGUAGES } from '@veghe/file-forms';
import { MAX_UNPACKED_BYTES, writeTemplate } from '@veghe/importers';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import writeWorkbook, { type SheetData } from 'write-excel-file/node';
import { dataOf, faultsIn, read } from './reading';

const workbook = (sheets: Record<string, SheetData>) =>
  writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

/** Changes a part's XML, for what the writer cannot write. */
function edited(bytes: Buffer, part: string, from: RegExp | string, to: string): Buffer {
  const parts = unzipSync(bytes);
  const xml = strFromU8(parts[`xl/${part}.xml`] ?? new Uint8Array());
  expect(xml).toMatch(from);
  return Buffer.from(zipSync({ ...parts, [`xl/${part}.xml`]: strToU8(xml.replace(from, to)) }));
}

const DAY = { value: new Date('2026-06-15T00:00:00Z'), format: 'dd.mm.yyyy' };
const HEADER = ['Data', 'Cont', 'Valuta', 'Suma'];
const BALANCES = [HEADER, [DAY, '1031', 'MDL', 5]];
const withAmountCell = async (cell: string) =>
  edited(await workbook({ Solduri: BALANCES }), 'worksheets/sheet1', /<c r="D2".*?<\/c>/, cell);

describe('a workbook', () => {
  it('is read as a person sees it, each sheet by its name or columns', async () => {
    const { rows, faults, notes } = await read(
      await workbook({
        Notes: [['Prepared by the treasury']],
        Solduri: [
          ['Balanța'],
          [],
          HEADER,
          [DAY, { value: 103, format: '0000' }, 'MDL', 0.1 + 0.2],
          ['15.06.2026', 2224, 'EUR', 1.234],
          [46188, '0005', 'MDL', '(1 000,50)'],
          [DAY, 6, 'MDL', 12345678901234.56],
          ['Total', null, null, 7],
        ],
        Sheet3: [
          ['date', 'reserveRatioMdl, %', 'reserveRatioFx, %', 'baseRate'],
          [DAY, { value: 0.22, format: '0%' }, 31, { value: 0.065, format: '0.0%' }],
        ],
      }),
    );
    expect(faults).toEqual([]);
    expect(rows).toEqual([
      ['balance.reported', '2026-06-15', { account: '0103', currency: 'MDL', amount: '0.3' }],
      ['balance.reported', '2026-06-15', { account: '2224', currency: 'EUR', amount: '1.234' }],
      ['balance.reported', '2026-06-15', { account: '0005', currency: 'MDL', amount: '-1000.50' }],
      [
        'balance.reported',
        '2026-06-15',
        { account: '6', currency: 'MDL', amount: '12345678901234.56' },
      ],
      [
        'policy.set',
        '2026-06-15',
        { reserveRatioMdl: '0.22', reserveRatioFx: '0.31', baseRate: '0.065' },
      ],
    ]);
    expect(notes[0]).toContain('Skipped the sheet "Notes"');
  });

  it('takes a time of day', async () => {
    const header = ['date', 'contributor', 'tenor', 'time', 'offer'];
    const bytes = await workbook({
      Q: [header, [DAY, 'A', '1w', { value: 640 / 1440, format: 'hh:mm' }, '5%']],
    });
    expect(await dataOf(bytes)).toEqual([
      { contributor: 'A', tenor: '1W', time: '10:40', offer: '0.05' },
    ]);
  });

  it("takes a formula's result", async () => {
    const bytes = await withAmountCell('<c r="D2"><f>2+5</f><v>7</v></c>');
    expect(await dataOf(bytes)).toMatchObject([{ amount: '7' }]);
  });

  it.each([
    [
      'f [Solduri]:2: Suma: holds the spreadsheet\'s error "#N/A"',
      '<c r="D2" t="e"><f>NA()</f><v>#N/A</v></c>',
    ],
    ['error "#FORMULA!"', '<c r="D2"><f>2+5</f></c>'],
    ['error "#FORMULA!"', '<c r="D2"><f>2+5</f><v></v></c>'],
    ['Delete stray cells', '<c r="XFD2"><v>1</v></c>'],
    ['Delete stray cells', '</row><row r="999999999"><c r="A999999999"><v>1</v></c>'],
  ])('is refused: %s', async (cause, cell) => {
    expect(await faultsIn(await withAmountCell(cell))).toContain(cause);
  });

  it('is refused for an account that has lost digits', async () => {
    const bytes = await workbook({ Solduri: [HEADER, [DAY, 22245100000000010, 'MDL', 5]] });
    expect(await faultsIn(bytes)).toContain('Format the column as text');
  });

  it('gives a hidden sheet only when it is named', async () => {
    const both = await workbook({ New: BALANCES, Old: [HEADER, [DAY, '1031', 'MDL', 4]] });
    const bytes = edited(both, 'workbook', 'name="Old"', 'name="Old" state="hidden"');
    expect(await dataOf(bytes)).toMatchObject([{ amount: '5' }]);
    expect(await dataOf(bytes, { sheet: 'old' })).toMatchObject([{ amount: '4' }]);
    expect(await faultsIn(bytes, { sheet: 'x' })).toContain('Its sheets are "New", "Old"');
  });

  it('is refused when cut short, when no workbook, and by its unpacked size', async () => {
    const bytes = await workbook({ Solduri: BALANCES });
    expect(await faultsIn(bytes.subarray(0, -40))).toContain('damaged or cut short');
    expect(await faultsIn(Buffer.from(zipSync({ 'a.csv': strToU8('a') })))).toContain('no xlsx');
    // In the archive's directory, a part's size stands 22 bytes before its name.
    const large = Buffer.from(zipSync({ 'xl/large.xml': new Uint8Array(randomBytes(1 << 20)) }));
    large.writeUInt32LE(MAX_UNPACKED_BYTES + 1, large.lastIndexOf('xl/large.xml') - 22);
    expect(await faultsIn(large)).toContain('unpacks to more than');
  });
});

describe.each(LANGUAGES)('the template in %s', (language) => {
  it('has sheets and headings that are read back, for every type', async () => {
    const bytes = await writeTemplate(language, Object.keys(EVENT_TYPES) as EventType[]);
    expect(await read(bytes)).toMatchObject({ events: [], faults: [], notes: [] });
  });

  it('can be filled in', async () => {
    const [guide, sheet] = await readWorkbook(await writeTemplate(language, ['balance.moved']));
    const filled = await workbook({
      Guide: guide?.data as SheetData,
      [sheet?.sheet ?? '']: [sheet?.data[0] as string[], [DAY, 'M1', '0103', 'MDL', 5]],
    });
    expect((await read(filled)).rows).toEqual([
      ['balance.moved', '2026-06-15', { account: '0103', currency: 'MDL', amount: '5' }],
    ]);
  });
});
