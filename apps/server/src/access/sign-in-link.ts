import { AccessStore, type Caller, signInUrl } from '@veghe/access';
import type { RunningServer } from '../start-server';

/** A link that signs one browser in, once. It makes no token, so nothing is left to revoke. */
export function signInLink({ app, url }: RunningServer, who: Omit<Caller, 'actor'>): string {
  const caller = { ...who, actor: `link:${who.name}` };
  return signInUrl(url, app.get(AccessStore).sessions.createLink(caller));
}
