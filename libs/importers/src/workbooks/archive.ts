import { unzipSync } from 'fflate';
import { inMebibytes, MAX_UNPACKED_BYTES } from '../limits';
import { Unreadable } from '../unreadable';

export const DAMAGED = 'is not a readable xlsx workbook. It may be damaged or cut short';

const PARTS = /^xl\/.*\.xml(\.rels)?$/;

function unzip(
  bytes: Buffer,
  isWanted: (name: string, size: number) => boolean,
): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter: ({ name, originalSize }) => isWanted(name, originalSize) });
  } catch {
    throw new Unreadable(DAMAGED);
  }
}

/** A workbook's XML parts. Each unpacks into the size that it declares, and no further. */
export function unpack(bytes: Buffer): Record<string, Uint8Array> {
  let total = 0;
  unzip(bytes, (name, size) => {
    if (PARTS.test(name)) total += size;
    return false;
  });
  if (total > MAX_UNPACKED_BYTES) {
    throw new Unreadable(`unpacks to more than ${inMebibytes(MAX_UNPACKED_BYTES)}. Save it as CSV`);
  }
  const parts = unzip(bytes, (name) => PARTS.test(name));
  if (parts['xl/workbook.xml'] === undefined) {
    throw new Unreadable('is a zip archive, but no xlsx workbook. Unpack it, or save it as xlsx');
  }
  return parts;
}
