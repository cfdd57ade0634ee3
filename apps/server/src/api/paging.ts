import { type BankJournal } from '@veghe/journal';
import { type Snapshot } from '@veghe/figures';
import { addDays, type Day, earlier, later } from '@veghe/values';
import { type FastifyReply } from 'fastify';
import { HttpProblem } from './problems';

/** Names the next page in the `Link` header of RFC 8288: this request, with these values changed. */
export function linkNext(reply: FastifyReply, changed: Record<string, string | number>): void {
  const next = new URL(reply.request.url, 'http://any');
  for (const [name, value] of Object.entries(changed)) next.searchParams.set(name, String(value));
  reply.header('link', `<${next.pathname}${next.search}>; rel="next"`);
}

export interface Page {
  readonly offset: number;
  readonly limit: number;
}

/** Reads one item more than the page holds, to learn whether another page follows. */
export function pageOf<Item>(
  { offset, limit }: Page,
  reply: FastifyReply,
  read: (page: Page) => readonly Item[],
): Item[] {
  const items = read({ offset, limit: limit + 1 });
  if (items.length > limit) linkNext(reply, { offset: offset + limit });
  return items.slice(0, limit);
}

export function inMemory<Item>(items: readonly Item[]): (page: Page) => Item[] {
  return ({ offset, limit }) => items.slice(offset, offset + limit);
}

/** The latest revisions of a page of closed days. */
export function pageOfDays(
  { snapshots }: BankJournal,
  asked: { readonly from?: Day; readonly to?: Day; readonly limit: number },
  reply: FastifyReply,
): Iterable<Snapshot> {
  if (asked.from !== undefined && asked.to !== undefined && asked.from > asked.to) {
    throw new HttpProblem(400, '"from" is after "to".');
  }
  const held = snapshots.range();
  if (held === undefined) return [];
  const last = earlier(asked.to ?? held.to, held.to);
  const from = later(asked.from ?? addDays(last, 1 - asked.limit), held.from);
  const to = earlier(last, addDays(from, asked.limit - 1));
  if (to < last) linkNext(reply, { from: addDays(to, 1) });
  return snapshots.between({ from, to });
}
