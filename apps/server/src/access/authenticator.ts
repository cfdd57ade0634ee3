import { Injectable } from '@nestjs/common';
import { AccessStore, type Caller, hasExpired, OidcVerifier, TOKEN_PREFIX } from '@veghe/access';
import { type FastifyRequest } from 'fastify';
import { Settings } from '../base';
import { readOidcSettings } from './oidc-settings';
import { sessionOf } from './session-cookie';

export interface Credential {
  readonly caller: Caller;
  readonly isCookie: boolean;
  /** A stream outlives its request, and asks this before it sends. */
  readonly stillStands: () => boolean;
}

function lookedUp(find: () => Caller | undefined, isCookie: boolean): Credential | undefined {
  const caller = find();
  return caller && { caller, isCookie, stillStands: () => find() !== undefined };
}

/** Finds who is behind a request: by a token of ours, the company's OIDC token, or the cookie. */
@Injectable()
export class Authenticator {
  private readonly oidc: OidcVerifier | undefined;

  constructor(
    private readonly store: AccessStore,
    { env }: Settings,
  ) {
    const settings = readOidcSettings(env);
    this.oidc = settings && new OidcVerifier(settings);
  }

  async credentialOf(request: FastifyRequest): Promise<Credential | undefined> {
    const { tokens, sessions } = this.store;
    const bearer = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (bearer === undefined) {
      const session = sessionOf(request);
      return session === undefined ? undefined : lookedUp(() => sessions.callerOf(session), true);
    }
    if (bearer.startsWith(TOKEN_PREFIX)) return lookedUp(() => tokens.callerOf(bearer), false);
    const caller = await this.oidc?.callerOf(bearer);
    return (
      caller && { caller, isCookie: false, stillStands: () => !hasExpired(caller, new Date()) }
    );
  }
}
