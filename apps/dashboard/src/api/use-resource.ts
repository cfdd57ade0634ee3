import { useEffect, useRef, useState } from 'react';
import { read, type Source } from './routes';

/** Neither field is set while the first answer is awaited. */
export interface Resource<Answer> {
  readonly data?: Answer;
  readonly error?: Error;
}

/** Runs one load at a time. Calls that come meanwhile make one more load, however many they are. */
function coalesced(load: () => Promise<void>): () => void {
  let isBusy = false;
  let isStale = false;
  const run = (): void => {
    isStale = isBusy;
    if (isBusy) return;
    isBusy = true;
    void load().finally(() => {
      isBusy = false;
      if (isStale) run();
    });
  };
  return run;
}

/**
 * Reads a source, and again whenever `version` changes. The last answer stays meanwhile, so that
 * nothing flickers, but the answer of another source is never given.
 */
export function useResource<Answer>(
  source: Source<Answer> | undefined,
  version?: number | string,
): Resource<Answer> {
  const [held, setHeld] = useState<Resource<Answer> & { source?: string }>({});
  const reload = useRef<() => void>(undefined);

  useEffect(() => {
    if (source === undefined) return;
    let isWanted = true;
    reload.current = coalesced(async () => {
      try {
        const data = await read(source);
        if (isWanted) setHeld({ source, data });
      } catch (error) {
        if (!isWanted) return;
        setHeld((last) => ({ ...(last.source === source && last), source, error: error as Error }));
      }
    });
    return () => {
      isWanted = false;
      reload.current = undefined;
    };
  }, [source]);

  useEffect(() => reload.current?.(), [source, version]);

  return held.source === source ? held : {};
}
