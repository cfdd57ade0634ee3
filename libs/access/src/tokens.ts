import { randomBytes } from 'node:crypto';
import type { NewToken, Token, TokenRequest } from '@veghe/api-contract';
import { type Sql } from '@veghe/journal';
import { Refusal } from '@veghe/values';
import { type Caller, hasExpired } from './caller';
import { hashOf, newSecret } from './secrets';

/** Lets a secret scanner, and the server, tell a token from other text. */
export const TOKEN_PREFIX = 'veghe_';

const ID_BYTES = 6;

export function stateOf(token: Token, now: Date): 'active' | 'expired' | 'revoked' {
  if (token.revokedAt !== undefined) return 'revoked';
  return hasExpired(token, now) ? 'expired' : 'active';
}

export function callerFor({ id, name, role, banks, expiresAt }: Token): Caller {
  return { name, actor: `token:${id} (${name})`, role, banks, expiresAt, tokenId: id };
}

/** API tokens. Only their hashes are stored. */
export class Tokens {
  constructor(
    private readonly sql: Sql,
    private readonly now: () => Date,
  ) {}

  create({ role, name, banks, expiresAt }: TokenRequest, createdBy: string): NewToken {
    if (hasExpired({ expiresAt }, this.now())) throw new Refusal(`${expiresAt} has passed.`);
    const id = randomBytes(ID_BYTES).toString('hex');
    const createdAt = this.now().toISOString();
    const record = {
      id,
      name: name ?? `token ${id}`,
      role,
      banks,
      createdAt,
      createdBy,
      expiresAt,
    };
    const token = `${TOKEN_PREFIX}${newSecret()}`;
    this.sql.run('INSERT INTO tokens VALUES (?, ?, ?)', id, hashOf(token), JSON.stringify(record));
    return { ...record, token };
  }

  /** Oldest first, the revoked and expired ones too. */
  list(): Token[] {
    return [...this.sql.bodies<Token>('SELECT body FROM tokens ORDER BY rowid')];
  }

  /** The record stays, as the journal names it. Returns nothing for an unknown id. */
  revoke(id: string): Token | undefined {
    const update = "UPDATE tokens SET body = json_insert(body, '$.revokedAt', ?) WHERE id = ?";
    this.sql.run(update, this.now().toISOString(), id);
    return this.withId(id);
  }

  isActive(id: string): boolean {
    const token = this.withId(id);
    return token !== undefined && stateOf(token, this.now()) === 'active';
  }

  callerOf(secret: string): Caller | undefined {
    const token = this.sql.body<Token>('SELECT body FROM tokens WHERE hash = ?', hashOf(secret));
    return token && stateOf(token, this.now()) === 'active' ? callerFor(token) : undefined;
  }

  withId(id: string): Token | undefined {
    return this.sql.body('SELECT body FROM tokens WHERE id = ?', id);
  }
}
