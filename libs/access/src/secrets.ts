import { createHash, randomBytes } from 'node:crypto';

const SECRET_BYTES = 32;

export function newSecret(): string {
  return randomBytes(SECRET_BYTES).toString('base64url');
}

/** A secret of 256 random bits cannot be guessed from its hash, so it needs no salt or stretching. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
