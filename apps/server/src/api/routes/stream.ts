import { bankId } from '@veghe/api-contract';
import { BANK_PATH, Media, route } from '../route';
import { Streams } from '../stream/streams';

const EVENT_STREAM = new Media(
  'Events named `status` (a Status), `alert` (`change`, `date` and an Alert), `snapshot` (`date` and `revision`), `reset` and `ping`. Send `Last-Event-ID` to resume.',
  { 'text/event-stream': { type: 'string' } },
);

export const streamRoutes = [
  // Not a bank route: a stream may be opened before the bank's first event.
  route({
    id: 'openStream',
    method: 'GET',
    path: `${BANK_PATH}/stream`,
    role: 'read',
    summary: 'Running figures, alerts and snapshots as server-sent events',
    params: { bank: bankId },
    response: EVENT_STREAM,
    handle: (call) => void call.use(Streams).open(call.params.bank, call),
  }),
];
