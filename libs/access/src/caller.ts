import { type Role, ROLES } from '@veghe/api-contract';

/** Someone whose credential was accepted. */
export interface Caller {
  /** For people. An acknowledgement carries it. */
  readonly name: string;
  /** For the journal. It tells two callers of the same name apart. */
  readonly actor: string;
  readonly role: Role;
  /** Left out, every bank. */
  readonly banks?: readonly string[];
  readonly expiresAt?: string;
  /** The token whose revocation ends this access. */
  readonly tokenId?: string;
}

export function hasRole({ role }: Caller, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}

export function hasBank({ banks }: Pick<Caller, 'banks'>, bank: string): boolean {
  return banks?.includes(bank) ?? true;
}

export function hasExpired({ expiresAt }: Pick<Caller, 'expiresAt'>, now: Date): boolean {
  return expiresAt !== undefined && new Date(expiresAt) <= now;
}
