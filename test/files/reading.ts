import { type BankEvent } from '@veghe/events';
import { type ReadOptions, readSources, streamSource } from '@veghe/importers';
import { describeFault } from '@veghe/values';

export interface Read {
  readonly events: BankEvent[];
  /** The events without their ids and bank: `[type, date, data]`. */
  readonly rows: unknown[][];
  readonly faults: string[];
  readonly notes: string[];
}

function* inChunks(bytes: Buffer, size: number): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** Reads one file, called `f`, for the bank `test`. */
export async function read(
  content: string | Buffer,
  options: ReadOptions = {},
  chunkBytes = 1 << 16,
): Promise<Read> {
  const result: Read = { events: [], rows: [], faults: [], notes: [] };
  const source = streamSource('f', inChunks(Buffer.from(content), chunkBytes));
  const batches = readSources([source], {
    bank: 'test',
    onNote: ({ text, isNotable }) => isNotable && result.notes.push(text),
    ...options,
  });
  for await (const batch of batches) {
    for (const { event, faults = [], file, line } of batch) {
      result.faults.push(...faults.map((fault) => describeFault({ file, line, ...fault })));
      if (event === undefined) continue;
      result.events.push(event);
      result.rows.push([event.type, event.date, event.data]);
    }
  }
  return result;
}

/** The `data` of a file that must have no fault. */
export async function dataOf(content: string | Buffer, options?: ReadOptions): Promise<object[]> {
  const { events, faults } = await read(content, options);
  expect(faults).toEqual([]);
  return events.map(({ data }) => data);
}

export async function faultsIn(content: string | Buffer, options?: ReadOptions): Promise<string> {
  return (await read(content, options)).faults.join('\n');
}

/** Text in a single-byte code page. */
export function encoded(text: string, page: string): Buffer {
  const characters = new TextDecoder(page).decode(Uint8Array.from({ length: 256 }, (_, n) => n));
  return Buffer.from([...text].map((character) => characters.indexOf(character)));
}

/** A made-up file in the layout of the NBM's daily rates. */
export function rateXml(
  date: string,
  quotes: readonly (readonly [code: string, nominal: string, value: string])[],
  { root = 'ValCurs', item = 'Valute', name = 'Official exchange rate' } = {},
): string {
  const items = quotes.map(
    ([code, nominal, value]) =>
      `<${item} ID="1"><CharCode>${code}</CharCode><Nominal>${nominal}</Nominal><Value>${value}</Value></${item}>`,
  );
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  return [declaration, `<${root} Date="${date}" name="${name}">`, ...items, `</${root}>`].join(
    '\n',
  );
}

export const METALS = { root: 'MetalPrice', item: 'Metal', name: 'The price of precious metals' };
