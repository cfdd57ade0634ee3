import { type Candidate } from '@veghe/events';
import { readJsonLines } from './json/json-lines';
import { readJsonValues } from './json/json-values';
import { MAX_FILE_BYTES } from './limits';
import { type ReadOptions } from './options';
import { peek } from './peek';
import { Reading } from './reading';
import { limited, type Source } from './source';
import { decode, markedEncoding } from './text/decode';
import { Unreadable } from './unreadable';

const HEAD_BYTES = 4096;

/** What people send by mistake, by its first bytes. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\xd0\xcf\x11\xe0/, 'is an xls workbook, or has a password. Save it as xlsx, without one'],
  [/^%PDF/, 'is a PDF. Export the table as CSV or xlsx'],
  [/^\x1f\x8b/, 'is compressed. Unpack it first'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'is UTF-32. Save it as UTF-8'],
];

async function* readText(
  bytes: AsyncGenerator<Buffer>,
  head: Buffer,
  reading: Reading,
): AsyncGenerator<Candidate[]> {
  const encoding = markedEncoding(head) ?? reading.options.encoding;
  const start = new TextDecoder(encoding).decode(head).trimStart();
  if (start.includes('\0')) throw new Unreadable('is neither text nor an xlsx workbook');

  if (/^(\{|\[\s*([{\]]|$)|$)/.test(start)) {
    // JSON is Unicode by its standard, so no code page is inferred for it.
    const text = decode(bytes, encoding ?? 'utf-8', reading);
    const isLines = !/^(\[|\{\s*\n|.*[,{]\s*\n\s*")/.test(start);
    reading.explain(isLines ? 'JSON Lines.' : 'JSON.');
    yield* (isLines ? readJsonLines : readJsonValues)(text, reading.file);
  } else if (start.startsWith('<')) {
    const { readRateXml } = await import('./rates/rate-xml');
    yield await readRateXml(decode(bytes, encoding, reading), reading);
  } else {
    throw new Unreadable('is not JSON or XML');
  }
}

async function* readSource(source: Source, reading: Reading): AsyncGenerator<Candidate[]> {
  const bytes = limited(source.open(), MAX_FILE_BYTES, 'a file');
  try {
    const peeked = await peek(bytes, HEAD_BYTES);
    const head = Buffer.concat(peeked.head);
    const signature = head.toString('latin1', 0, 4);
    const other = OTHER_FORMATS.find(([pattern]) => pattern.test(signature));
    if (other !== undefined) throw new Unreadable(other[1]);
    yield* readText(peeked.all, head, reading);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    yield [{ faults: [{ cause: error.message }], file: reading.file, line: error.line }];
  } finally {
    await bytes.return(undefined);
  }
}

/**
 * The one way in for files: JSON, tables, workbooks and the NBM's rates, each known by its content.
 * What is wrong with a file comes out as faults among the candidates, and is never thrown.
 */
export async function* readSources(
  sources: Iterable<Source>,
  options: ReadOptions = {},
): AsyncGenerator<Candidate[]> {
  let place = 0;
  for (const source of sources) {
    place += 1;
    yield* readSource(source, new Reading(source.name, options, String(place)));
  }
}
