import { type Sql } from '@veghe/journal';
import { type Caller, hasExpired } from './caller';
import { hashOf, newSecret } from './secrets';
import { type Tokens } from './tokens';

const MINUTE = 60_000;

export const SESSION_MINUTES = 12 * 60;
export const LINK_MINUTES = 15;

type Kind = 'session' | 'link';

/** Browser sessions, and the one-time links that start one. Only their hashes are stored. */
export class Sessions {
  constructor(
    private readonly sql: Sql,
    private readonly tokens: Tokens,
    private readonly now: () => Date,
  ) {}

  /** Returns the cookie's value. A session never outlasts the credential that began it. */
  start(caller: Caller): string {
    const end = this.inMinutes(SESSION_MINUTES);
    const expiresAt = hasExpired(caller, end) ? caller.expiresAt : end.toISOString();
    return this.add('session', { ...caller, expiresAt }, end);
  }

  callerOf(secret: string): Caller | undefined {
    const query = "SELECT body FROM sessions WHERE hash = ? AND kind = 'session'";
    return this.ifStanding(this.sql.body(query, hashOf(secret)));
  }

  end(secret: string): void {
    this.sql.run('DELETE FROM sessions WHERE hash = ?', hashOf(secret));
  }

  /** Returns the code of a link that signs this caller in, once. */
  createLink(caller: Caller): string {
    return this.add('link', caller, this.inMinutes(LINK_MINUTES));
  }

  redeemLink(code: string): Caller | undefined {
    const take = `DELETE FROM sessions WHERE hash = ? AND kind = 'link' AND ends_at > ?
      RETURNING body`;
    return this.ifStanding(this.sql.body(take, hashOf(code), this.now().getTime()));
  }

  private add(kind: Kind, caller: Caller, end: Date): string {
    this.sql.run('DELETE FROM sessions WHERE ends_at <= ?', this.now().getTime());
    const secret = newSecret();
    const insert = 'INSERT INTO sessions VALUES (?, ?, ?, ?)';
    this.sql.run(insert, hashOf(secret), kind, end.getTime(), JSON.stringify(caller));
    return secret;
  }

  private ifStanding(caller: Caller | undefined): Caller | undefined {
    if (caller === undefined || hasExpired(caller, this.now())) return undefined;
    const { tokenId } = caller;
    return tokenId === undefined || this.tokens.isActive(tokenId) ? caller : undefined;
  }

  private inMinutes(minutes: number): Date {
    return new Date(this.now().getTime() + minutes * MINUTE);
  }
}

export const SIGN_IN_PATH = '/sign-in';

export function signInUrl(serverUrl: string, code: string): string {
  return new URL(`${SIGN_IN_PATH}?code=${code}`, serverUrl).href;
}
