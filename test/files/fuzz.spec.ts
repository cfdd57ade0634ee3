import { validateEvent } from '@veghe/events';
import { addDays, parseDay } from '@veghe/values';
import fc from 'fast-check';
import writeWorkbook from 'write-excel-file/node';
import { dataOf, rateXml, read } from './reading';

const SEED = 20260615;
const date = parseDay('2026-06-15');

const SAMPLES: Record<string, string> = {
  'JSON Lines':
    `{"id":"a","type":"balance.reported","bank":"b","date":"2026-06-15","data":{"account":"1","currency":"MDL","amount":1.5e3}}\n`.repeat(
      2,
    ),
  'a JSON array': `[{"id":"a","type":"bank.configured","bank":"b","date":"2026-06-15","data":{"name":"\\"}","convertibleCurrencies":["USD"]}}]`,
  'a table':
    'Titlu\nData;Expunere;Tip;Debitor;Valuta;Sold;property.kind;property.value;findings\n15.06.2026;"A";loan;C;MDL;1 234,50;locativ;5;litigation\nTotal;;;;;1\n',
  'a table of several types':
    'type,date,baseRate,trade,value,presentValues\npolicy.set,6/15/2026,5%,,,\ntrade.valued,46188,,T,(1.5),[]\n',
  'rates as XML': rateXml('02.03.2026', [
    ['EUR', '1', '20.1234'],
    ['JPY', '100', '11.5'],
  ]),
  'daily rates':
    '"Official exchange rate:";02.03.2026;;;\nValuta;Cod;Abr;Rata;Cursul\nEuro;978;EUR;1;20,1\nOra:;10:05\n',
  'a history of rates': 'Data;"Euro-Leu moldovenesc"\n01.03.2026;20.1\n02.03.2026;20.2\n',
};

const SPLINTERS = [
  ...'"\',;\t\n\r\0{}[]<>&/\\-+().%:=e09ăЖ\ufeff',
  '__proto__',
  'constructor',
  '9'.repeat(40),
  '<!DOCTYPE a [<!ENTITY b "c">]>',
  '1e999999999',
  'sep="\n',
];

const edit = fc.record({
  at: fc.nat(),
  drop: fc.nat(6),
  insert: fc.oneof(
    fc.constantFrom(...SPLINTERS).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 3 }),
  ),
});

function damaged(sample: Buffer) {
  return fc.array(edit, { minLength: 1, maxLength: 4 }).map((edits) =>
    edits.reduce((bytes, { at, drop, insert }) => {
      const start = at % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, start), insert, bytes.subarray(start + drop)]);
    }, sample),
  );
}

/** A crash rejects the promise, and a hang ends in the test's timeout. */
async function isReadOrRefused(content: string | Buffer) {
  const { events, faults } = await read(content, { date });
  for (const event of events) expect(validateEvent(event)).toEqual({ event });
  for (const fault of faults) expect(fault).toMatch(/^f\b.*: \S/s);
}

const check = <T>(input: fc.Arbitrary<T>, holds: (value: T) => Promise<void>, numRuns: number) =>
  fc.assert(fc.asyncProperty(input, holds), { seed: SEED, numRuns });

const cell = (characters: string) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength: 14 });

describe('every input is read or refused', () => {
  it.each(Object.entries(SAMPLES))('damaged from %s', async (_name, sample) => {
    expect(await read(sample)).toMatchObject({
      faults: [],
      events: expect.arrayContaining([expect.anything()]),
    });
    await check(damaged(Buffer.from(sample)), isReadOrRefused, 150);
  });

  it('damaged from a workbook', async () => {
    const bytes = await writeWorkbook([
      ['account', 'currency', 'amount'],
      ['1', 'MDL', 5],
    ]).toBuffer();
    await check(damaged(bytes), isReadOrRefused, 60);
  });

  it('as bytes at random', async () => {
    await check(
      fc.uint8Array({ maxLength: 60 }).map((bytes) => Buffer.from(bytes)),
      isReadOrRefused,
      200,
    );
  });

  it.each([
    ['amounts', 'account;currency;amount', 'MDL;', "0129.,-+() %e'−"],
    [
      'ratios',
      'instrument;kind;currency;issuer;maturity;coupon',
      'bond;MDL;I;2030-01-01;',
      '0129.,-() %e',
    ],
    ['dates', 'account;currency;amount;date', 'MDL;1;', '01269./-: TZ+mai'],
  ])('as %s: one event or a fault for each row', async (_name, header, between, characters) => {
    await check(
      fc.array(cell(characters), { minLength: 200, maxLength: 200 }),
      async (cells) => {
        const text = [header, ...cells.map((each, n) => `k${n};${between}${each}`)].join('\n');
        const { events, faults } = await read(text, { date });
        expect(events.length + faults.length).toBe(cells.length);
      },
      15,
    );
  });
});

describe('what is written in any accepted form is read back', () => {
  it('amounts', async () => {
    const amount = fc.tuple(fc.bigInt(0n, 10n ** 18n - 1n), fc.stringMatching(/^\d\d$/), fc.nat(3));
    const style = fc.constantFrom(
      ['', '.'],
      [',', '.'],
      [' ', '.'],
      ['', ','],
      ['.', ','],
      ['\xa0', ','],
    );
    await check(
      fc.tuple(fc.array(amount, { minLength: 30, maxLength: 30 }), style),
      async ([amounts, [group, mark]]) => {
        const rows = amounts.map(([whole, cents, sign], n) => {
          const digits = `${String(whole).replace(/\B(?=(\d{3})+$)/g, group)}${mark}${cents}`;
          return `${n};MDL;${[digits, `-${digits}`, `(${digits})`, `${digits}-`][sign]}`;
        });
        expect(
          await dataOf(['account;currency;amount', ...rows].join('\n'), { date }),
        ).toMatchObject(
          amounts.map(([whole, cents, sign]) => ({
            amount: `${sign ? '-' : ''}${whole}.${cents}`,
          })),
        );
      },
      30,
    );
  });

  it('dates', async () => {
    // 2000-01-01 is a spreadsheet's day 36526.
    await check(
      fc.nat(36_000),
      async (offset) => {
        const day = addDays(parseDay('2000-01-01'), offset);
        const [y, m, d] = day.split('-');
        const forms = [
          `${d}.${m}.${y}`,
          `${Number(m)}/${Number(d)}/${y}`,
          `${y}${m}${d}`,
          36526 + offset,
        ];
        for (const [n, form] of forms.entries()) {
          const text = `date,account,currency,amount\n${form},1,MDL,1`;
          const { events } = await read(text, {
            type: 'balance.reported',
            dateOrder: n === 1 ? 'mdy' : undefined,
          });
          expect(events[0]?.date).toBe(day);
        }
      },
      40,
    );
  });
});
