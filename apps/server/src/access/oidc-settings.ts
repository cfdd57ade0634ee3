import { type OidcSettings, providerUrl } from '@veghe/access';
import { z } from 'zod';
import { type Environment, readEnvironment } from '../base';

const schema = z.object({
  VEGHE_OIDC_ISSUER: providerUrl,
  VEGHE_OIDC_AUDIENCE: z.string({ error: 'must be set with VEGHE_OIDC_ISSUER' }),
  VEGHE_OIDC_JWKS_URL: providerUrl.optional(),
  VEGHE_OIDC_ROLES_CLAIM: z.string().default('roles'),
  VEGHE_OIDC_ROLE_PREFIX: z.string().default('veghe.'),
  VEGHE_OIDC_BANKS_CLAIM: z.string().default('veghe_banks'),
});

export function readOidcSettings(env: Environment): OidcSettings | undefined {
  if (!env['VEGHE_OIDC_ISSUER']) return undefined;
  const values = readEnvironment(schema, env);
  return {
    issuer: values.VEGHE_OIDC_ISSUER,
    audience: values.VEGHE_OIDC_AUDIENCE,
    jwksUrl: values.VEGHE_OIDC_JWKS_URL,
    rolesClaim: values.VEGHE_OIDC_ROLES_CLAIM,
    rolePrefix: values.VEGHE_OIDC_ROLE_PREFIX,
    banksClaim: values.VEGHE_OIDC_BANKS_CLAIM,
  };
}
