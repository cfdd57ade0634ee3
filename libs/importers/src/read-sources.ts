import { type Candidate } from '@veghe/events';
import { readJsonLines } from './json/json-lines';
import { readJsonValues } from './json/json-values';
import { MAX_FILE_BYTES } from './limits';
import { type ReadOptions, withSavedSettings } from './options';
import { peek } from './peek';
import { Reading } from './reading';
import { limited, type Source } from './source';
import { decode, markedEncoding } from './text/decode';
import { Unreadable, withFaults } from './unreadable';

const HEAD_BYTES = 4096;
const ZIP_SIGNATURE = 'PK\x03\x04';

/** An array, an object that runs over several lines, or lines that end in a bare CR. */
const NOT_JSON_LINES = /^(\[|.*[,{][ \t]*\r?\n\s*"|.*\r[^\n])/;

/** What people send by mistake, by its first bytes. */
const OTHER_FORMATS: readonly (readonly [signature: string, cause: string])[] = [
  ['\xd0\xcf\x11\xe0', 'is an xls workbook, or has a password. Save it as xlsx, without one'],
  ['%PDF', 'is a PDF. Export the table as CSV or xlsx'],
  ['\x1f\x8b', 'is compressed. Unpack it first'],
  ['\xff\xfe\0\0', 'is UTF-32. Save it as UTF-8'],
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
    const isLines = !NOT_JSON_LINES.test(start);
    reading.explain(isLines ? 'JSON Lines.' : 'JSON.');
    yield* (isLines ? readJsonLines : readJsonValues)(text, reading.file);
  } else if (start.startsWith('<')) {
    const { readRateXml } = await import('./rates/rate-xml');
    yield await readRateXml(decode(bytes, encoding, reading), reading);
  } else {
    const { readDelimitedTable } = await import('./tables/read-delimited');
    yield* readDelimitedTable(decode(bytes, encoding, reading), reading);
  }
}

async function* readSource(source: Source, reading: Reading): AsyncGenerator<Candidate[]> {
  const bytes = limited(source.open(), MAX_FILE_BYTES, 'a file');
  try {
    const peeked = await peek(bytes, HEAD_BYTES);
    const head = Buffer.concat(peeked.head);
    if (head.length === 0) reading.warn('The file is empty.');
    const signature = head.toString('latin1', 0, 4);
    const other = OTHER_FORMATS.find(([start]) => signature.startsWith(start));
    if (other !== undefined) throw new Unreadable(other[1]);
    if (signature === ZIP_SIGNATURE) {
      const { readWorkbook } = await import('./workbooks/read-workbook');
      yield* readWorkbook(peeked.all, reading);
    } else {
      yield* readText(peeked.all, head, reading);
    }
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
    const reading = new Reading(source.name, withSavedSettings(options), String(place));
    yield* withFaults(readSource(source, reading), source.name);
  }
}
