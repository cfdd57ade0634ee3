import { once } from 'node:events';

/** A name from an event must not move the cursor, recolour the terminal or forge a line. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A result, for people. */
export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

/** A result, for programs: one line. */
export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** A message beside the result. */
export function tell(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

const CHUNK_LENGTH = 64 * 1024;

/** Streams lines as they are, no faster than the reader takes them. */
export async function streamLines(
  lines: Iterable<string>,
  target: NodeJS.WritableStream = process.stdout,
): Promise<void> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!target.write(chunk)) await once(target, 'drain');
    chunk = '';
  }
  target.write(chunk);
}
