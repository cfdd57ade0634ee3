import { MAX_EVENT_BYTES } from '@veghe/events';
import { readSources, streamSource } from '@veghe/importers';
import { encoded, faultsIn, read } from './reading';

const party = (id: string, name: string) => ({
  id,
  type: 'counterparty.defined',
  bank: 'own',
  date: '2026-06-15',
  data: { counterparty: id, name, kind: 'corporate', country: 'MD' },
});
const EVENTS = [party('a', 'Țesătoria "}, {" \\'), party('b', 'Завод 🏭')];
const LINES = EVENTS.map((event) => JSON.stringify(event));
const TEXT = `${LINES.join('\n')}\n`;

describe('JSON', () => {
  it.each<[string, string | Buffer]>([
    ['lines', TEXT],
    ['CRLF, blank lines and no last break', `\r\n${LINES.join('\r\n\r\n')}`],
    ['a byte-order mark on each of two joined files', `\ufeff${LINES.join('\n\ufeff')}`],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
    ['lines that end in a bare CR', LINES.join('\r')],
    ['an array', JSON.stringify(EVENTS)],
    ['an indented array', JSON.stringify(EVENTS, null, 2)],
    ['indented objects', EVENTS.map((event) => JSON.stringify(event, null, 2)).join('\n')],
  ])('reads %s, however it is cut, and keeps its bank', async (_form, content) => {
    for (const chunkBytes of [1, 7, 1 << 16]) {
      expect(await read(content, {}, chunkBytes)).toMatchObject({ events: EVENTS, faults: [] });
    }
  });

  it('keeps every digit of a number in an array', async () => {
    const text = `[{"id":"a","type":"balance.reported","bank":"b","date":"2026-06-15",
      "data":{"account":"1","currency":"MDL","amount":90071992547409.93}}]`;
    expect((await read(text)).events[0]?.data).toMatchObject({ amount: '90071992547409.93' });
  });

  it('names the line of each fault, and reads on', async () => {
    const { events, faults } = await read(`${LINES[0]}\n\n{oops\n${LINES[1]}\n[]\n`);
    expect(events).toHaveLength(2);
    expect(faults).toEqual([
      expect.stringMatching(/^f:3: cannot be read/),
      expect.stringMatching(/^f:5: /),
    ]);
  });

  it.each([
    [`[${LINES[0]}`, 'ends too early'],
    [`[${LINES[0]},]`, 'expected "{", not "]"'],
    [`[${LINES.join(' ')}]`, 'expected "," or "]"'],
  ])('refuses a broken array', async (text, cause) => {
    expect(await faultsIn(text)).toContain(cause);
  });

  it('refuses bytes that are not UTF-8, unless the code page is named', async () => {
    const bytes = encoded(`\n${JSON.stringify(party('a', 'Завод'))}`, 'windows-1251');
    expect(await faultsIn(bytes)).toMatch(/^f:2: is not valid UTF-8.*--encoding/);
    expect((await read(bytes, { encoding: 'windows-1251' })).events).toEqual([party('a', 'Завод')]);
  });

  it.each(['{"id":"', '[{"id":"', 'date,account\n'])(
    'stops in a line without end after %j',
    async (start) => {
      let sent = 0;
      function* endless() {
        yield Buffer.from(start);
        for (; ; sent += 4096) yield Buffer.alloc(4096, '1');
      }
      const faults = [];
      for await (const batch of readSources([streamSource('f', endless())])) faults.push(...batch);
      expect(JSON.stringify(faults)).toMatch(/(larger|longer|more) than/);
      expect(sent).toBeLessThan(5 * MAX_EVENT_BYTES);
    },
  );

  it.each([
    ['%PDF-1.7', 'is a PDF'],
    ['\xd0\xcf\x11\xe0\xa1\xb1', 'xls workbook'],
    ['\x1f\x8b\x08', 'compressed'],
    ['\x7fELF\0\0\0', 'neither text nor'],
  ])('says what else a file is', async (start, cause) => {
    expect(await faultsIn(Buffer.from(start, 'latin1'))).toContain(cause);
  });
});
