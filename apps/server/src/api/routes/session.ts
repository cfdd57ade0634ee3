import { AccessStore, hasBank } from '@veghe/access';
import { type Me, meSchema } from '@veghe/api-contract';
import { Journal } from '@veghe/journal';
import { businessDayAt } from '@veghe/values';
import { clearSession, sessionOf, setSession } from '../../access/session-cookie';
import { type Call, route } from '../route';

function describeCaller({ caller, use }: Call): Me {
  const journal = use(Journal);
  const banks = journal
    .banks()
    .filter((bank) => hasBank(caller, bank))
    .map((bank) => {
      const { name, firstDay, closedThrough } = journal.bank(bank).progress();
      return { bank, name, firstDay, closedThrough };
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
