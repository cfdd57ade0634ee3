import {
  day,
  historyPointSchema,
  historyQuery,
  listOf,
  matchesKey,
  offsetQuery,
  type Revision,
  revisionSchema,
  snapshotQuery,
  snapshotSchema,
  snapshotsQuery,
  statusQuery,
  statusSchema,
} from '@veghe/api-contract';
import { type Snapshot, type Status } from '@veghe/figures';
import { type BankJournal } from '@veghe/journal';
import { changesBetween, knownAsOf } from '@veghe/replay';
import { counted, type Day, Refusal } from '@veghe/values';
import { EngineThread } from '../../engine';
import { inMemory, pageOf, pageOfDays } from '../paging';
import { HttpProblem } from '../problems';
import { bankRoute, type Call } from '../route';
import { storedStatus } from '../running-figures';

/** What is stored answers at once, even during a long close. Only the rest waits for the engine. */
export async function statusOf(
  bank: BankJournal,
  date: Day | undefined,
  { use }: Call,
): Promise<Status> {
  const stored = storedStatus(bank);
  if (stored !== undefined && (date ?? stored.date) === stored.date) return stored;
  try {
    return await use(EngineThread).run('status', bank.bank, date);
  } catch (error) {
    throw error instanceof Refusal ? new HttpProblem(404, error.message) : error;
  }
}

/** The latest revision, unless one is named. Answers 404 if there is none. */
export function snapshotOf({ snapshots }: BankJournal, date: Day, revision?: number): Snapshot {
  const found = snapshots.get(date, revision);
  if (found !== undefined) return found;
  const latest = snapshots.get(date);
  if (latest)
    throw new HttpProblem(404, `${date} has only ${counted(latest.revision, 'revision')}.`);
  const held = snapshots.range();
  const closed = held ? `The closed days are ${held.from} to ${held.to}.` : 'No day is closed yet.';
  throw new HttpProblem(404, `There is no snapshot for ${date}. ${closed}`);
}

/** The revision that was the latest then. */
function revisionAsOf(bank: BankJournal, date: Day, asOf: string): number {
  const revision = bank.snapshots.knownAt(date, knownAsOf(bank, asOf))?.revision;
  if (revision === undefined) throw new HttpProblem(404, `${date} had not been closed by then.`);
  return revision;
}

function revisionsOf({ snapshots, entries }: BankJournal, date: Day): Revision[] {
  return snapshots.revisionsOf(date).map((snapshot, index, all) => {
    const { revision, journal, rulebook } = snapshot;
    const close = entries.at(journal.seq);
    if (close === undefined) throw new Error(`Entry ${journal.seq} is missing from the journal`);
    const changes = changesBetween(all[index - 1] ?? snapshot, snapshot);
    const closedAt = close.receivedAt.toISOString();
    return { revision, journal, rulebook, closedBy: close.actor, closedAt, changes };
  });
}

const READING = { method: 'GET', role: 'read' } as const;

export const figureRoutes = [
  bankRoute({
    ...READING,
    id: 'getStatus',
    path: '/status',
    summary: 'The running figures',
    query: statusQuery,
    response: statusSchema,
    handle: (bank, call) => {
      const { date, asOf } = call.query;
      return asOf === undefined
        ? statusOf(bank, date, call)
        : call.use(EngineThread).run('statusAsOf', bank.bank, asOf, date);
    },
    fromCluster: (shared, { params, query }) =>
      (query.date ?? query.asOf) ? undefined : shared.status(params.bank),
  }),
  bankRoute({
    ...READING,
    id: 'listSnapshots',
    path: '/snapshots',
    summary: 'The latest revision of each closed day in a range',
    query: snapshotsQuery,
    response: listOf(snapshotSchema),
    handle: (bank, { query, reply }) => [...pageOfDays(bank, query, reply)],
  }),
  bankRoute({
    ...READING,
    id: 'getSnapshot',
    path: '/snapshots/{date}',
    summary: "A closed day's figures",
    params: { date: day },
    query: snapshotQuery,
    response: snapshotSchema,
    handle: (bank, { params: { date }, query: { revision, asOf } }) =>
      snapshotOf(
        bank,
        date,
        revision ?? (asOf === undefined ? undefined : revisionAsOf(bank, date, asOf)),
      ),
    fromCluster: (shared, { params, query }) =>
      (query.revision ?? query.asOf) ? undefined : shared.snapshot(params.bank, params.date),
  }),
  bankRoute({
    ...READING,
    id: 'listRevisions',
    path: '/snapshots/{date}/revisions',
    summary: "A day's revisions: who closed each, and what it changed",
    params: { date: day },
    query: offsetQuery,
    response: listOf(revisionSchema),
    handle: (bank, { params, query, reply }) =>
      pageOf(query, reply, inMemory(revisionsOf(bank, snapshotOf(bank, params.date).date))),
  }),
  bankRoute({
    ...READING,
    id: 'getHistory',
    path: '/history',
    summary: 'Some figures on each closed day in a range',
    query: historyQuery,
    response: listOf(historyPointSchema),
    handle: (bank, { query, reply }) =>
      Array.from(pageOfDays(bank, query, reply), ({ date, revision, figures }) => {
        const wanted = Object.entries(figures).filter(([key]) =>
          query.figure.some((pattern) => matchesKey(pattern, key)),
        );
        return { date, revision, figures: Object.fromEntries(wanted) };
      }),
  }),
];
