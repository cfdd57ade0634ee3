import { AccessStore, hasBank } from '@veghe/access';
import { type Me, meSchema } from '@veghe/api-contract';
import { Journal } from '@veghe/journal';
import { businessDayAt } from '@veghe/values';
import { clearSession, sessionOf, setSession } from '../../access/session-cookie';
import { Holdings } from '../../engine';
import { type Call, route } from '../route';

async function describeCaller({ caller, use }: Call): Promise<Me> {
  const [journal, holdings] = [use(Journal), use(Holdings)];
  // A node that is rebuilding has not met every bank yet, and knows old dates of the others.
  const known = new Set([...journal.banks(), ...((await holdings.shared?.banks()) ?? [])]);
  const banks = [...known]
    .filter((bank) => hasBank(caller, bank))
    .sort()
    .map((bank) => {
      const { name, firstDay, closedThrough } = journal.bank(bank).progress();
      return holdings.isCurrent(bank) ? { bank, name, firstDay, closedThrough } : { bank, name };
    });
  const { name, role, expiresAt } = caller;
  return { name, role, expiresAt, today: businessDayAt(new Date()), banks };
}

export const sessionRoutes = [
  route({
    id: 'getMe',
    method: 'GET',
    path: '/v1/me',
    role: 'read',
    summary: 'The caller, and their banks',
    response: meSchema,
    handle: describeCaller,
  }),
  route({
    id: 'signIn',
    method: 'POST',
    path: '/v1/session',
    role: 'read',
    summary: "Exchange the request's token for a session cookie",
    response: meSchema,
    handle: (call) => {
      setSession(call.reply, call.use(AccessStore).sessions.start(call.caller));
      return describeCaller(call);
    },
  }),
  route({
    id: 'signOut',
    method: 'DELETE',
    path: '/v1/session',
    role: 'read',
    summary: 'End the session',
    handle: ({ reply, use }) => {
      const session = sessionOf(reply.request);
      if (session !== undefined) use(AccessStore).sessions.end(session);
      clearSession(reply);
      return undefined;
    },
  }),
];
