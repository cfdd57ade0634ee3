import { join } from 'node:path';
import {
  bankId,
  closeSchema,
  entriesQuery,
  type Entry,
  entrySchema,
  listOf,
  receiptSchema,
  uploadQuery,
} from '@veghe/api-contract';
import { type StoredEntry } from '@veghe/engine';
import { fileSource, type Mapping, readMapping } from '@veghe/importers';
import { Settings } from '../../base';
import { Intake } from '../intake';
import { linkNext } from '../paging';
import { BANK_PATH, bankRoute, Media, route } from '../route';

const EVENT = { $ref: '#/components/schemas/Event' };

const EVENTS = new Media('A JSON array of events, or JSON Lines.', {
  'application/json': { type: 'array', items: EVENT },
  'application/x-ndjson': EVENT,
});

const FILE = new Media("The file's bytes: anything that `veghe ingest` reads.", {
  'application/octet-stream': {},
});

/** What the routes that append share. */
const APPENDING = {
  method: 'POST',
  role: 'write',
  params: { bank: bankId },
  response: receiptSchema,
  mayQueue: true,
} as const;

async function savedMapping(folder: string, name?: string): Promise<Mapping | undefined> {
  if (name === undefined) return undefined;
  const file = `mappings/${name}.json`;
  return readMapping({ ...fileSource(join(folder, file)), name: file });
}

function entryOf({ seq, hash, actor, receivedAt, body }: StoredEntry): Entry {
  const event = JSON.parse(body) as Entry['event'];
  return { seq, hash, actor, receivedAt: receivedAt.toISOString(), event };
}

export const journalRoutes = [
  route({
    ...APPENDING,
    id: 'postEvents',
    path: `${BANK_PATH}/events`,
    summary: 'Append events, all or none',
    body: EVENTS,
    handle: (call) =>
      call.use(Intake).submit(call.params.bank, { name: 'body', bytes: call.body }, call),
  }),
  route({
    ...APPENDING,
    id: 'uploadFile',
    path: `${BANK_PATH}/uploads`,
    summary: "Append a file's events, all or none",
    query: uploadQuery,
    body: FILE,
    handle: async (call) => {
      const { name, mapping, ...settings } = call.query;
      const options = {
        ...settings,
        mapping: await savedMapping(call.use(Settings).data, mapping),
      };
      return call.use(Intake).submit(call.params.bank, { name, bytes: call.body, options }, call);
    },
  }),
  bankRoute({
    ...APPENDING,
    id: 'closeDay',
    path: '/closes',
    summary: 'Close every open day up to a date, and restate what changed',
    body: closeSchema,
    handle: ({ bank }, call) =>
      call
        .use(Intake)
        .submitEvent({ type: 'day.closed', bank, date: call.body.date, data: {} }, call),
  }),
  bankRoute({
    id: 'listEntries',
    method: 'GET',
    path: '/entries',
    role: 'read',
    summary: 'The journal, with who handed each event in and when',
    query: entriesQuery,
    response: listOf(entrySchema),
    handle: ({ entries }, { query: { after, limit }, reply }) => {
      const head = entries.head().seq;
      const through = Math.min(after + limit, head);
      if (through < head) linkNext(reply, { after: through });
      return Array.from(entries.all({ after, through }), entryOf);
    },
  }),
];
