/**
 * An event id as a 52-bit number (two multiplicative hashes). An index of these is a third the size
 * of one on UUIDs, which decides how many pages a day's random ids touch. It is part of the format.
 */
export function idKeyOf(bankNumber: number, id: string): number {
  let low = 0x811c9dc5 ^ bankNumber;
  let high = 0x9e3779b9;
  for (let index = 0; index < id.length; index += 1) {
    const code = id.charCodeAt(index);
    low = Math.imul(low ^ code, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ code, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}
