import type * as Api from '@veghe/api-contract';
import { address, post, type Query, send } from './client';

/** An address to read, with the type of its answer. */
export type Source<Answer> = string & { readonly answer?: Answer };

/** In a cluster a write is only queued. */
export type Written = Api.Receipt | Api.Queued;

export const ME: Source<Api.Me> = '/v1/me';
export const REPORTS: Source<Api.ReportListing[]> = '/v1/reports';

export function read<Answer>(source: Source<Answer>): Promise<Answer> {
  return send(source);
}

export function signIn(token: string): Promise<Api.Me> {
  return send('/v1/session', { method: 'POST', headers: { authorization: `Bearer ${token}` } });
}

export function signOut(): Promise<void> {
  return send('/v1/session', { method: 'DELETE' });
}

/** One bank's routes. */
export class BankApi {
  constructor(readonly bank: string) {}

  stream(): string {
    return this.at('stream');
  }

  status(query?: Query): Source<Api.Status> {
    return this.at('status', query);
  }

  snapshot(date: string, revision?: string): Source<Api.Status> {
    return this.at(`snapshots/${encodeURIComponent(date)}`, { revision });
  }

  revisions(date: string): Source<Api.Revision[]> {
    return this.at(`snapshots/${encodeURIComponent(date)}/revisions`);
  }

  history(figure: readonly string[], from: string, to: string): Source<Api.HistoryPoint[]> {
    return this.at('history', { figure, from, to, limit: 400 });
  }

  alerts(query?: Query): Source<Api.Alert[]> {
    return this.at('alerts', query);
  }

  feeds(): Source<Api.Feed[]> {
    return this.at('feeds');
  }

  breachNotice(date: string): Source<Api.BreachNotice> {
    return this.at('breach-notice', { date });
  }

  explain(query: Query): Source<Api.Explanation> {
    return this.at('explain', query);
  }

  diff(query: Query): Source<Api.Diff> {
    return this.at('diff', query);
  }

  headroom(query: Query): Source<Api.Headroom> {
    return this.at('headroom', query);
  }

  report(name: Api.ReportName, query: Query): Source<Api.Report> {
    return this.at(`reports/${name}`, query);
  }

  whatIf(request: Api.WhatIfRequest): Promise<Api.WhatIf> {
    return post(this.at('what-if'), request);
  }

  backtest(request: { [Name in keyof Api.BacktestRequest]: unknown }): Promise<Api.Comparison> {
    return post(this.at('backtest'), request);
  }

  acknowledge(request: Api.Acknowledgement): Promise<Api.Alert | Api.Queued> {
    return post(this.at('acknowledgements'), request);
  }

  close(date: string): Promise<Written> {
    return post(this.at('closes'), { date });
  }

  upload(file: File, options: Query): Promise<Written> {
    return send(this.at('uploads', { ...options, name: file.name }), {
      method: 'POST',
      headers: { 'content-type': 'application/octet-stream' },
      body: file,
    });
  }

  private at(path: string, query?: Query): string {
    return address(`/v1/banks/${encodeURIComponent(this.bank)}/${path}`, query);
  }
}
