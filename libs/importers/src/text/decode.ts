import { isAscii, isUtf8 } from 'node:buffer';
import { type Encoding } from '@veghe/file-forms';
import { MAX_ROW_BYTES } from '../limits';
import { type Reading } from '../reading';
import { Unreadable } from '../unreadable';
import { codePageOf, decodeAs, readsAlike } from './code-pages';

const BYTE_ORDER_MARK = /^\ufeff+/;
const FIRST_LETTER = 0x41;

/** The encoding that a byte-order mark, the zeros of UTF-16 or an XML declaration gives away. */
export function markedEncoding(head: Buffer): Encoding | undefined {
  const start = head.toString('latin1', 0, 100);
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(start)) return 'utf-16le';
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(start)) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["'](windows-125[01])/i.exec(start)?.[1];
  return isUtf8(head) ? undefined : (declared?.toLowerCase() as Encoding | undefined);
}

export function countLineBreaks(text: string): number {
  let breaks = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) breaks += 1;
  return breaks;
}

async function* decodeUtf16(bytes: AsyncIterable<Buffer>, name: Encoding): AsyncGenerator<string> {
  const decoder = new TextDecoder(name, { fatal: true });
  const decode = (chunk?: Buffer): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new Unreadable(`is not valid ${name.toUpperCase()}. It may be cut short`);
    }
  };
  for await (const chunk of bytes) yield decode(chunk);
  yield decode();
}

/** Cuts the stream between words, so that no character or word lies in two chunks. */
async function* wholeWords(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of bytes) {
    const end = chunk.findLastIndex((byte) => byte < FIRST_LETTER) + 1;
    if (end > 0) yield Buffer.concat([rest, chunk.subarray(0, end)]);
    rest = end > 0 ? chunk.subarray(end) : Buffer.concat([rest, chunk]);
    if (rest.length > MAX_ROW_BYTES) throw new Unreadable('holds a line that is too long');
  }
  yield rest;
}

function notUtf8(chunk: Buffer, firstLine: number, advice: string): Unreadable {
  const lines = chunk.toString('latin1').split('\n');
  const index = lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  return new Unreadable(`is not valid UTF-8. ${advice}`, firstLine + Math.max(index, 0));
}

const NAME_THE_PAGE =
  'Save the file as UTF-8, or add --encoding windows-1250 (Romanian) or --encoding windows-1251 (Russian)';

/** Without a known encoding, the first text beyond ASCII decides. */
async function* decodeBytes(
  bytes: AsyncIterable<Buffer>,
  known: Encoding | undefined,
  reading: Reading,
): AsyncGenerator<string> {
  let encoding = known;
  let line = 1;
  const decode = (chunk: Buffer): string => {
    if (isAscii(chunk)) return chunk.toString('latin1');
    if (encoding === undefined && isUtf8(chunk)) encoding = 'utf-8';
    if (encoding === undefined) {
      if (readsAlike(chunk)) return decodeAs('windows-1250', chunk);
      if (hasUtf8Letters(chunk)) throw notUtf8(chunk, line, 'The file mixes two encodings');
      encoding = codePageOf(chunk);
      if (encoding) reading.warn(`Read as ${encoding}, by its words. --encoding names another.`);
    }
    if (encoding === 'windows-1250' || encoding === 'windows-1251') {
      return decodeAs(encoding, chunk);
    }
    if (!isUtf8(chunk)) throw notUtf8(chunk, line, NAME_THE_PAGE);
    return chunk.toString();
  };
  for await (const chunk of wholeWords(bytes)) {
    const text = decode(chunk);
    line += countLineBreaks(text);
    yield text;
  }
}

/** Two Cyrillic letters in a row, or a Romanian one beside a Latin one. No code page gives these. */
function hasUtf8Letters(chunk: Buffer): boolean {
  return /[а-я]{2}|[a-z][ăâîșțşţ]|[ăâîșțşţ][a-z]/i.test(chunk.toString());
}

/** Bytes as text, without a byte-order mark. Bytes that the encoding does not have are refused. */
export async function* decode(
  bytes: AsyncIterable<Buffer>,
  encoding: Encoding | undefined,
  reading: Reading,
): AsyncGenerator<string> {
  const isUtf16 = encoding === 'utf-16le' || encoding === 'utf-16be';
  let isStart = true;
  for await (const text of isUtf16
    ? decodeUtf16(bytes, encoding)
    : decodeBytes(bytes, encoding, reading)) {
    yield isStart ? text.replace(BYTE_ORDER_MARK, '') : text;
    isStart &&= text === '';
  }
}
