import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import { type Sessions, SIGN_IN_PATH } from '@veghe/access';
import { type FastifyInstance } from 'fastify';
import { z } from 'zod';
import { setSession } from '../access/session-cookie';
import { type Gate } from './gate';
import { HttpProblem } from './problems';

const INDEX = 'index.html';

/** The build names these files by their content. */
const LASTING = { maxAge: '365d', immutable: true };

const linkQuery = z.object({ code: z.string() });

/** The dashboard's files, which hold no bank's data and so need no token. */
export async function serveDashboard(server: FastifyInstance, root: string): Promise<void> {
  await server.register(fastifyStatic, { root, serve: false, dotfiles: 'ignore' });
  server.get('/*', (request, reply) => {
    const file = (request.params as { '*': string })['*'];
    if (/^v1(\/|$)/.test(file)) return reply.callNotFound();
    if (file.includes('.')) return reply.sendFile(file, file.startsWith('assets/') ? LASTING : {});
    // The page has addresses of its own, which a browser may reload.
    if (file !== '' && !request.headers.accept?.includes('text/html')) return reply.callNotFound();
    if (existsSync(join(root, INDEX))) return reply.sendFile(INDEX);
    throw new HttpProblem(404, 'The dashboard is not built. Run: npm run build');
  });
}

/** Turns a one-time link into a session, and takes its code out of the address bar. */
export function serveSignInLinks(server: FastifyInstance, gate: Gate, sessions: Sessions): void {
  server.get(SIGN_IN_PATH, { exposeHeadRoute: false }, async (request, reply) => {
    await gate.admitAnyone(reply);
    const code = linkQuery.safeParse(request.query).data?.code;
    const caller = code === undefined ? undefined : sessions.redeemLink(code);
    if (caller !== undefined) setSession(reply, sessions.start(caller));
    return reply.header('cache-control', 'no-store').redirect(caller ? '/' : '/?link=expired', 303);
  });
}
