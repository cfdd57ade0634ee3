import { useMemo, useSyncExternalStore } from 'react';
import { address } from '../api/client';

/** What the address bar holds, so that every view can be reloaded and sent to a colleague. */
export interface Place {
  readonly page: string;
  readonly bank?: string;
  /** With neither `date` nor `asOf`, the page follows the running figures. */
  readonly date?: string;
  readonly revision?: string;
  readonly asOf?: string;
}

export const LATEST = { date: undefined, revision: undefined, asOf: undefined } as const;

function placeAt(href: string): Place {
  const { pathname, searchParams } = new URL(href);
  const [bank, date, revision, asOf] = ['bank', 'date', 'revision', 'asOf'].map(
    (name) => searchParams.get(name) || undefined,
  );
  return { page: pathname.slice(1), bank, date, revision, asOf };
}

function subscribe(notify: () => void): () => void {
  addEventListener('popstate', notify);
  return () => removeEventListener('popstate', notify);
}

export function usePlace(): Place {
  const href = useSyncExternalStore(subscribe, () => location.href);
  return useMemo(() => placeAt(href), [href]);
}

export function hrefOf({ page, ...query }: Place): string {
  return address(`/${page}`, query);
}

export function go(change: Partial<Place>): void {
  history.pushState(null, '', hrefOf({ ...placeAt(location.href), ...change }));
  dispatchEvent(new PopStateEvent('popstate'));
}
