import {
  backtestRequest,
  comparisonSchema,
  diffQuery,
  diffSchema,
  explainQuery,
  explanationSchema,
  headroomQuery,
  headroomSchema,
  whatIfRequest,
  whatIfSchema,
} from '@veghe/api-contract';
import { type BankEvent, validateEvent } from '@veghe/events';
import { readSupposed } from '@veghe/replay';
import { Settings } from '../../base';
import { EngineThread } from '../../engine';
import { aside } from '../aside';
import { bankRoute } from '../route';

function supposedEvents(bank: string, events: readonly unknown[] = []): Promise<BankEvent[]> {
  return readSupposed(bank, [
    events.map((event, index) => ({ ...validateEvent(event), line: index + 1 })),
  ]);
}

/** None of these writes, so reading is all the right that they need. */
export const replayRoutes = [
  bankRoute({
    id: 'explain',
    method: 'GET',
    path: '/explain',
    role: 'read',
    summary: "A figure's formula, rules, parts and events",
    query: explainQuery,
    response: explanationSchema,
    handle: ({ bank }, { query, use }) => use(EngineThread).run('explain', bank, query),
  }),
  bankRoute({
    id: 'diff',
    method: 'GET',
    path: '/diff',
    role: 'read',
    summary: 'What moved between two days or revisions, and why',
    query: diffQuery,
    response: diffSchema,
    handle: ({ bank }, { query: { from, fromRevision, to, toRevision }, use }) =>
      aside(use(Settings).data, (thread) =>
        thread.run(
          'diff',
          bank,
          { date: from, revision: fromRevision },
          { date: to, revision: toRevision },
        ),
      ),
  }),
  bankRoute({
    id: 'whatIf',
    method: 'POST',
    path: '/what-if',
    role: 'read',
    summary: 'The running figures with hypothetical events or shocks',
    body: whatIfRequest,
    response: whatIfSchema,
    handle: async ({ bank }, { body, use }) =>
      use(EngineThread).run('whatIf', bank, {
        ...body,
        events: await supposedEvents(bank, body.events),
      }),
  }),
  bankRoute({
    id: 'headroom',
    method: 'GET',
    path: '/headroom',
    role: 'read',
    summary: 'The largest trade before the first limit',
    query: headroomQuery,
    response: headroomSchema,
    handle: ({ bank }, { query, use }) => use(EngineThread).run('headroom', bank, query),
  }),
  bankRoute({
    id: 'backtest',
    method: 'POST',
    path: '/backtest',
    role: 'read',
    summary: 'A range of days under other policy, settings, rules or events, beside what happened',
    body: backtestRequest,
    response: comparisonSchema,
    async handle({ bank }, { body, use }) {
      const request = { ...body, events: await supposedEvents(bank, body.events) };
      return aside(use(Settings).data, (thread) =>
        thread.run('backtest', bank, request, body.figures),
      );
    },
  }),
];
