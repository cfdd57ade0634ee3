import { AccessStore, type Caller, hasBank } from '@veghe/access';
import {
  listOf,
  newTokenSchema,
  offsetQuery,
  tokenRequestSchema,
  tokenSchema,
} from '@veghe/api-contract';
import { quoted } from '@veghe/values';
import { z } from 'zod';
import { inMemory, pageOf } from '../paging';
import { HttpProblem } from '../problems';
import { route } from '../route';

/** An admin of some banks has to do only with tokens that reach no other. */
function governs(admin: Caller, { banks }: Pick<Caller, 'banks'>): boolean {
  return banks === undefined
    ? admin.banks === undefined
    : banks.every((bank) => hasBank(admin, bank));
}

export const tokenRoutes = [
  route({
    id: 'listTokens',
    method: 'GET',
    path: '/v1/tokens',
    role: 'admin',
    summary: 'The tokens, without their secrets',
    query: offsetQuery,
    response: listOf(tokenSchema),
    handle: ({ caller, query, reply, use }) => {
      const tokens = use(AccessStore).tokens.list();
      return pageOf(query, reply, inMemory(tokens.filter((token) => governs(caller, token))));
    },
  }),
  route({
    id: 'createToken',
    method: 'POST',
    path: '/v1/tokens',
    role: 'admin',
    summary: 'Create a token',
    body: tokenRequestSchema,
    response: newTokenSchema,
    handle: ({ body, caller, use }) => {
      if (!governs(caller, body))
        throw new HttpProblem(403, "A token may have only the caller's own banks.");
      return use(AccessStore).tokens.create(body, caller.actor);
    },
  }),
  route({
    id: 'revokeToken',
    method: 'DELETE',
    path: '/v1/tokens/{id}',
    role: 'admin',
    summary: 'Revoke a token, with its sessions and streams',
    params: { id: z.string() },
    handle: ({ params: { id }, caller, use }) => {
      const { tokens } = use(AccessStore);
      const token = tokens.withId(id);
      if (token === undefined || !governs(caller, token)) {
        throw new HttpProblem(404, `There is no token ${quoted(id)}.`);
      }
      tokens.revoke(id);
      return undefined;
    },
  }),
];
