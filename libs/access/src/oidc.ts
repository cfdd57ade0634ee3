import { ROLES } from '@veghe/api-contract';
import { field } from '@veghe/fields';
import { createRemoteJWKSet, errors, type JWTPayload, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { z } from 'zod';
import { type Caller } from './caller';

export interface OidcSettings {
  readonly issuer: string;
  readonly audience: string;
  /** Left out, the issuer's discovery document names it. */
  readonly jwksUrl?: string;
  readonly rolesClaim: string;
  /** What the provider puts before a role, as in `veghe.write`. */
  readonly rolePrefix: string;
  readonly banksClaim: string;
}

/** The token could not be checked, which is no fault of its bearer. */
export class ProviderUnavailable extends Error {
  override readonly name = 'ProviderUnavailable';
}

const EVERY_BANK = '*';
const TIMEOUT_MILLISECONDS = 5000;
const CLOCK_TOLERANCE_SECONDS = 30;

/** Keys that travel in the clear could be swapped on the way. */
export const providerUrl = z
  .string()
  .regex(
    /^(https:\/\/.+|http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(\/.*)?)$/,
    'must be an https address',
  );

/** A claim by its whole name, or else by a path such as `realm_access.roles`. */
function listClaim(payload: JWTPayload, name: string): string[] {
  const child = (parent: unknown, key: string): unknown =>
    (parent as Record<string, unknown> | undefined)?.[key];
  const value = payload[name] ?? name.split('.').reduce(child, payload);
  if (typeof value === 'string') return value.split(' ');
  return Array.isArray(value) ? value.filter((each) => typeof each === 'string') : [];
}

/** Accepts the JSON Web Tokens of a company's OpenID Connect provider. */
export class OidcVerifier {
  private keys: Promise<JWTVerifyGetKey> | undefined;

  constructor(private readonly settings: OidcSettings) {}

  /** Nothing for a token that is forged, expired, meant for another audience or without a role. */
  async callerOf(token: string): Promise<Caller | undefined> {
    const { issuer, audience } = this.settings;
    try {
      const { payload } = await jwtVerify(token, this.keyFor, {
        issuer,
        audience,
        requiredClaims: ['sub', 'exp'],
        clockTolerance: CLOCK_TOLERANCE_SECONDS,
      });
      return this.callerFrom(payload);
    } catch (error) {
      if (error instanceof errors.JOSEError) return undefined;
      throw error;
    }
  }

  private callerFrom(payload: JWTPayload): Caller | undefined {
    const { rolesClaim, rolePrefix, banksClaim } = this.settings;
    const held = listClaim(payload, rolesClaim);
    const role = ROLES.findLast((each) => held.includes(`${rolePrefix}${each}`));
    const name = [payload['preferred_username'], payload['email'], payload.sub]
      .map((claim) => field.id.safeParse(claim).data)
      .find(Boolean);
    if (role === undefined || name === undefined) return undefined;
    const banks = listClaim(payload, banksClaim);
    return {
      name,
      actor: `oidc:${payload.sub} (${name})`,
      role,
      banks: banks.includes(EVERY_BANK) ? undefined : banks,
      expiresAt: new Date(Number(payload.exp) * 1000).toISOString(),
    };
  }

  private readonly keyFor: JWTVerifyGetKey = async (header, token) => {
    try {
      this.keys ??= this.findKeys().catch((error: unknown) => {
        this.keys = undefined;
        throw error;
      });
      return await (
        await this.keys
      )(header, token);
    } catch (error) {
      const isTokenAtFault =
        error instanceof errors.JWKSNoMatchingKey ||
        error instanceof errors.JWKSMultipleMatchingKeys ||
        error instanceof errors.JOSENotSupported;
      if (isTokenAtFault) throw error;
      throw new ProviderUnavailable("The identity provider's keys cannot be read.", {
        cause: error,
      });
    }
  };

  private async findKeys(): Promise<JWTVerifyGetKey> {
    const url = this.settings.jwksUrl ?? (await this.discoverJwksUrl());
    return createRemoteJWKSet(new URL(url), { timeoutDuration: TIMEOUT_MILLISECONDS });
  }

  private async discoverJwksUrl(): Promise<string> {
    const { issuer } = this.settings;
    const response = await fetch(`${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`, {
      signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
    });
    const discovery = z.object({ issuer: z.literal(issuer), jwks_uri: providerUrl });
    return discovery.parse(await response.json()).jwks_uri;
  }
}
