import type { Alert, BankSummary, Feed, Me, Status } from '@veghe/api-contract';
import { type ReactNode, useMemo } from 'react';
import { BankApi, ME } from '../api/routes';
import { type Resource, useResource } from '../api/use-resource';
import { type Stream, useStream } from '../api/use-stream';
import { requiredContext } from './context';

/** The chosen bank as it stands now, whichever day is shown. */
export interface Bank extends BankSummary {
  readonly api: BankApi;
  readonly me: Me;
  readonly mayWrite: boolean;
  readonly stream: Stream;
  readonly running: Resource<Status>;
  readonly alerts: Resource<Alert[]>;
  readonly feeds: Resource<Feed[]>;
}

const [BankContext, useBank] = requiredContext<Bank>('bank');
export { useBank };

const MOST_ALERTS = 1000;

/** A request and the stream can overtake each other. */
function newest(pushed: Status | undefined, fetched: Resource<Status>): Resource<Status> {
  const isNewer = pushed !== undefined && pushed.journal.seq >= (fetched.data?.journal.seq ?? 0);
  return isNewer ? { data: pushed } : fetched;
}

interface Props {
  readonly bank: string;
  readonly me: Me;
  readonly children: ReactNode;
}

export function BankProvider({ bank, me: signedIn, children }: Props): ReactNode {
  const api = useMemo(() => new BankApi(bank), [bank]);
  const stream = useStream(api);
  const running = newest(stream.status, useResource(api.status(), stream.connections));
  const alerts = useResource(api.alerts({ limit: MOST_ALERTS }), stream.alerts);
  const feeds = useResource(api.feeds(), `${stream.alerts} ${running.data?.journal.seq}`);
  const me = useResource(ME, `${stream.snapshots} ${running.data?.date}`).data ?? signedIn;
  const summary = me.banks.find((each) => each.bank === bank);
  const mayWrite = me.role !== 'read';
  return (
    <BankContext value={{ ...summary, bank, api, me, mayWrite, stream, running, alerts, feeds }}>
      {children}
    </BankContext>
  );
}
