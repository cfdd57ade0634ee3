import { hash } from 'node:crypto';

export const GENESIS_HASH = '0'.repeat(64);

/** SHA-256 over the hash before, in hexadecimal, and the event's JSON. */
export function chainedHash(previous: string, body: string): string {
  return hash('sha256', previous + body);
}
