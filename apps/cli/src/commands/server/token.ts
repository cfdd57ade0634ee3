import { AccessStore, callerFor, hasBank, LINK_MINUTES, signInUrl, stateOf } from '@veghe/access';
import { parseOrRefuse, type Role, type Token, tokenRequestSchema } from '@veghe/api-contract';
import { quoted, Refusal } from '@veghe/values';
import { commandActor } from '../../data-folder';
import { print, printJson, tell } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { table } from '../../views/table';

interface CreateOptions extends CommonOptions {
  readonly role: Role;
  readonly name?: string;
  readonly expires?: string;
  readonly link?: string;
}

function withAccess<Result>(folder: string, work: (access: AccessStore) => Result): Result {
  const access = new AccessStore(folder);
  try {
    return work(access);
  } finally {
    access.close();
  }
}

/** The tokens of a folder. Looking does not create the file. */
function tokensIn(folder: string): Token[] {
  return AccessStore.exists(folder) ? withAccess(folder, ({ tokens }) => tokens.list()) : [];
}

export function createToken({ data, bank, json, role, name, expires, link }: CreateOptions): void {
  const wanted = { role, name, banks: bank?.split(','), expiresAt: expires };
  const request = parseOrRefuse(tokenRequestSchema, wanted, 'No token was created.');
  withAccess(data, ({ tokens, sessions }) => {
    const created = tokens.create(request, commandActor());
    const signInLink = link && signInUrl(link, sessions.createLink(callerFor(created)));
    if (json) return printJson({ ...created, signInLink });
    print([created.token]);
    tell(`Token ${created.id} was created. Keep it now: it cannot be shown again.`);
    if (signInLink) tell(`Sign in once, within ${LINK_MINUTES} minutes: ${signInLink}`);
  });
}

function cellsOf(token: Token): string[] {
  const { id, name, role, banks, createdAt, expiresAt } = token;
  const minute = (instant: string): string => `${instant.slice(0, 16).replace('T', ' ')} UTC`;
  const ends = expiresAt === undefined ? 'never' : minute(expiresAt);
  const state = stateOf(token, new Date());
  return [id, name, role, banks?.join(',') ?? 'all', minute(createdAt), ends, state];
}

export function listTokens({ data, bank, json }: CommonOptions): void {
  const tokens = tokensIn(data).filter((token) => bank === undefined || hasBank(token, bank));
  const headings = ['Id', 'Name', 'Role', 'Banks', 'Created', 'Expires', 'State'];
  if (json) tokens.forEach(printJson);
  else if (tokens.length > 0) print(table([headings, ...tokens.map(cellsOf)]));
  else print([`There is no token in ${data}. Run: veghe token create --role read`]);
}

export function revokeToken(id: string, { data, json }: CommonOptions): void {
  const revoked = AccessStore.exists(data) && withAccess(data, ({ tokens }) => tokens.revoke(id));
  if (!revoked)
    throw new Refusal(`There is no token ${quoted(id)} in ${data}. Run: veghe token list`);
  if (json) printJson(revoked);
  else print([`Token ${id} (${revoked.name}) is revoked.`]);
}
