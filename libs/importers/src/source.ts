import { open } from 'node:fs/promises';
import { inMebibytes, MAX_FILE_BYTES } from './limits';
import { Unreadable } from './unreadable';

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Input, with the name that messages give it. It is opened when its turn comes, and read once. */
export interface Source {
  readonly name: string;
  open(): Bytes;
}

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'is a folder. Name the files in it',
  EACCES: 'may not be read by this user',
};

function tooLarge(limit: number, what: string): Unreadable {
  return new Unreadable(`is larger than ${inMebibytes(limit)}, the limit for ${what}`);
}

async function* fileBytes(path: string): AsyncGenerator<Uint8Array> {
  try {
    const file = await open(path);
    try {
      if ((await file.stat()).size > MAX_FILE_BYTES) throw tooLarge(MAX_FILE_BYTES, 'a file');
      yield* file.createReadStream({ autoClose: false });
    } finally {
      await file.close();
    }
  } catch (error) {
    const problem = FILE_PROBLEMS[(error as NodeJS.ErrnoException).code ?? ''];
    throw problem === undefined ? error : new Unreadable(problem);
  }
}

/** `-` is standard input. */
export function fileSource(path: string): Source {
  return path === '-'
    ? { name: 'standard input', open: () => process.stdin }
    : { name: path, open: () => fileBytes(path) };
}

/** A request's body, say. What is already in memory is `[buffer]`. */
export function streamSource(name: string, bytes: Bytes): Source {
  return { name, open: () => bytes };
}

const CHUNK_BYTES = 64 * 1024;

/** The bytes in chunks of bounded size, up to a limit. */
export async function* limited(bytes: Bytes, limit: number, what: string): AsyncGenerator<Buffer> {
  let total = 0;
  for await (const { buffer, byteOffset, length } of bytes) {
    total += length;
    if (total > limit) throw tooLarge(limit, what);
    for (let at = 0; at < length; at += CHUNK_BYTES) {
      yield Buffer.from(buffer, byteOffset + at, Math.min(CHUNK_BYTES, length - at));
    }
  }
}

export async function readWhole(bytes: Bytes, limit: number, what: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of limited(bytes, limit, what)) chunks.push(chunk);
  return Buffer.concat(chunks);
}
