import type { Status } from '@veghe/api-contract';
import { useEffect, useState } from 'react';
import { type BankApi, ME, read } from './routes';

/** The server pings every 15 seconds. A cut cable raises no error, so silence has to tell. */
const SILENCE_MILLISECONDS = 40_000;
const RETRY_MILLISECONDS = 2000;

export interface Stream {
  readonly connection: 'connecting' | 'live' | 'lost';
  readonly lostAt?: string;
  readonly status?: Status;
  /** These count up whenever what they name has to be read again. */
  readonly connections: number;
  readonly alerts: number;
  readonly snapshots: number;
}

type Update = (change: (last: Stream) => Partial<Stream>) => void;

/** Each connection starts afresh and has everything read again, so nothing can be missed. */
function follow(url: string, update: Update): () => void {
  let source: EventSource;
  let timer: number;

  function schedule(next: () => void, milliseconds: number): void {
    clearTimeout(timer);
    timer = window.setTimeout(next, milliseconds);
  }

  function drop(): void {
    source.close();
    update(({ lostAt }) => ({ connection: 'lost', lostAt: lostAt ?? new Date().toISOString() }));
    // A stream does not say why it failed. This shows whether the session has ended.
    read(ME).catch(() => undefined);
    schedule(connect, RETRY_MILLISECONDS);
  }

  function on(name: string, change: (last: Stream, data: string) => Partial<Stream>): void {
    source.addEventListener(name, ({ data }: MessageEvent<string>) => {
      schedule(drop, SILENCE_MILLISECONDS);
      update((last) => change(last, data));
    });
  }

  function connect(): void {
    source = new EventSource(url);
    schedule(drop, SILENCE_MILLISECONDS);
    source.addEventListener('error', drop);
    on('open', ({ connections, alerts, snapshots }) => ({
      connection: 'live',
      lostAt: undefined,
      connections: connections + 1,
      alerts: alerts + 1,
      snapshots: snapshots + 1,
    }));
    on('ping', () => ({}));
    on('status', (_last, data) => ({ status: JSON.parse(data) as Status }));
    on('alert', ({ alerts }) => ({ alerts: alerts + 1 }));
    on('snapshot', ({ snapshots }) => ({ snapshots: snapshots + 1 }));
  }

  connect();
  return () => {
    source.close();
    clearTimeout(timer);
  };
}

export function useStream(api: BankApi): Stream {
  const [stream, setStream] = useState<Stream>({
    connection: 'connecting',
    connections: 0,
    alerts: 0,
    snapshots: 0,
  });
  useEffect(
    () => follow(api.stream(), (change) => setStream((last) => ({ ...last, ...change(last) }))),
    [api],
  );
  return stream;
}
