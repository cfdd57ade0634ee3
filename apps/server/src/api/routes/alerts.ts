import {
  acknowledgementSchema,
  alertSchema,
  alertsQuery,
  breachNoticeQuery,
  breachNoticeSchema,
  deliverySchema,
  type Feed,
  feedSchema,
  listOf,
  offsetQuery,
} from '@veghe/api-contract';
import { BREACH_KIND, draftBreachNotice, hasBreach, Outbox } from '@veghe/delivery';
import { type AlertRecord } from '@veghe/engine';
import { FEEDS } from '@veghe/fields';
import { type BankJournal } from '@veghe/journal';
import { businessDayAt, quoted } from '@veghe/values';
import { type Deadlines, SILENT_FEED } from '../../delivery/clock/conditions';
import { ClockWatch } from '../../delivery/clock/clock-watch';
import { Intake } from '../intake';
import { inMemory, pageOf } from '../paging';
import { HttpProblem } from '../problems';
import { bankRoute } from '../route';
import { statusOf } from './figures';

function alertWithId({ alerts }: BankJournal, id: string): AlertRecord {
  const alert = alerts.get(id);
  if (alert === undefined) throw new HttpProblem(404, `There is no alert ${quoted(id)}.`);
  return alert;
}

function feedsOf(bank: BankJournal, { silenceHours }: Deadlines): Feed[] {
  const { feeds } = bank.progress();
  const silent = bank.alerts.open().filter(({ kind }) => kind === SILENT_FEED);
  return FEEDS.map((feed) => {
    const last = feeds?.[feed];
    return {
      feed,
      lastEvent: last && { date: last.date, receivedAt: new Date(last.receivedAt).toISOString() },
      late: silent.some(({ subject }) => subject === feed),
      lateAfterHours: silenceHours[feed],
    };
  });
}

export const alertRoutes = [
  bankRoute({
    id: 'listAlerts',
    method: 'GET',
    path: '/alerts',
    role: 'read',
    summary: 'The open alerts, newest first',
    query: alertsQuery,
    response: listOf(alertSchema),
    handle: ({ alerts }, { query, reply }) =>
      pageOf(query, reply, query.all ? (page) => alerts.all(page) : inMemory(alerts.open())),
    fromCluster: async (shared, { params, query, reply }) => {
      const open = query.all ? undefined : await shared.openAlerts(params.bank);
      return open && pageOf(query, reply, inMemory(open));
    },
  }),
  bankRoute({
    id: 'acknowledgeAlert',
    method: 'POST',
    path: '/acknowledgements',
    role: 'write',
    summary: 'Record that the caller has seen an open alert',
    body: acknowledgementSchema,
    response: alertSchema,
    mayQueue: true,
    handle: async (bank, call) => {
      const alert = alertWithId(bank, call.body.alert);
      const { id, kind, subject, clearedOn, acknowledged } = alert;
      if (acknowledged !== undefined) return alert;
      if (clearedOn !== undefined) throw new HttpProblem(409, `The alert cleared on ${clearedOn}.`);
      const data = { kind, subject, by: call.caller.name, note: call.body.note };
      const date = businessDayAt(new Date());
      const event = { type: 'alert.acknowledged', bank: bank.bank, date, data } as const;
      const outcome = await call.use(Intake).submitEvent(event, call);
      return 'queued' in outcome ? outcome : alertWithId(bank, id);
    },
  }),
  bankRoute({
    id: 'listFeeds',
    method: 'GET',
    path: '/feeds',
    role: 'read',
    summary: "Each feed's last event, and whether it is late",
    response: listOf(feedSchema),
    handle: (bank, { use }) => feedsOf(bank, use(ClockWatch).deadlines),
  }),
  bankRoute({
    id: 'getBreachNotice',
    method: 'GET',
    path: '/breach-notice',
    role: 'read',
    summary: 'A draft of the notice of a 6% breach that 109/2018, item 137 requires',
    query: breachNoticeQuery,
    response: breachNoticeSchema,
    handle: async (bank, call) => {
      const date =
        call.query.date ?? bank.alerts.all().find(({ kind }) => kind === BREACH_KIND)?.openedOn;
      if (date === undefined) throw new HttpProblem(404, 'The bank has had no breach of 6%.');
      const { name, changedFrom } = bank.progress();
      const isSettled = changedFrom === undefined || date < changedFrom;
      const day = (isSettled && bank.snapshots.get(date)) || (await statusOf(bank, date, call));
      if (!hasBreach(day)) throw new HttpProblem(404, `${date} has no breach of 6%.`);
      return draftBreachNotice(date, day, name);
    },
  }),
  bankRoute({
    id: 'listDeliveries',
    method: 'GET',
    path: '/deliveries',
    role: 'admin',
    summary: 'The messages about alerts, sent and waiting, newest first',
    query: offsetQuery,
    response: listOf(deliverySchema),
    handle: ({ bank }, { query, reply, use }) =>
      pageOf(query, reply, (page) => use(Outbox).deliveries(bank, page)),
  }),
];
