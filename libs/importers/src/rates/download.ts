import { setTimeout as pause } from 'node:timers/promises';
import { counted, Refusal } from '@veghe/values';
import { MAX_RATE_FILE_BYTES } from '../limits';
import { readWhole } from '../source';
import { Unreadable } from '../unreadable';

export interface DownloadOptions {
  /** For one attempt, from connecting to the last byte. */
  readonly timeoutMilliseconds: number;
  readonly attempts: number;
}

const FIRST_PAUSE_MILLISECONDS = 250;
const LONGEST_PAUSE_MILLISECONDS = 30_000;

const NOT_FOUND = 404;
const PASSING_STATUSES = new Set([408, 425, 429, 500, 502, 503, 504]);

interface Failure {
  readonly cause: string;
  readonly mayPass: boolean;
  readonly waitMilliseconds?: number;
}

function failureOf(error: unknown, { timeoutMilliseconds }: DownloadOptions): Failure {
  if (error instanceof Unreadable) return { cause: `the reply ${error.message}`, mayPass: false };
  const { name, message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
  return name === 'TimeoutError'
    ? { cause: `no whole reply within ${timeoutMilliseconds / 1000} s`, mayPass: true }
    : { cause: cause?.code ?? cause?.message ?? message, mayPass: true };
}

async function attempt(url: URL, options: DownloadOptions): Promise<Buffer | undefined | Failure> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(options.timeoutMilliseconds) });
    const { ok, status, headers, body } = response;
    if (ok) return await readWhole(body ?? [], MAX_RATE_FILE_BYTES, 'a rate file');
    await body?.cancel();
    if (status === NOT_FOUND) return undefined;
    const waitMilliseconds = Number(headers.get('retry-after')) * 1000 || undefined;
    const cause = `the server answered ${status}`;
    return { cause, mayPass: PASSING_STATUSES.has(status), waitMilliseconds };
  } catch (error) {
    return failureOf(error, options);
  }
}

/** The reply's body, or nothing where the server has no such page. Passing failures are retried. */
export async function download(url: URL, options: DownloadOptions): Promise<Buffer | undefined> {
  for (let made = 1; ; made += 1) {
    const result = await attempt(url, options);
    if (result === undefined || Buffer.isBuffer(result)) return result;
    if (!result.mayPass || made >= options.attempts) {
      const after = counted(made, 'attempt');
      throw new Refusal(
        `Could not get ${url.href} in ${after}: ${result.cause}. Nothing was changed.`,
      );
    }
    const wait = result.waitMilliseconds ?? FIRST_PAUSE_MILLISECONDS * 2 ** (made - 1);
    await pause(Math.min(Math.max(wait, 0), LONGEST_PAUSE_MILLISECONDS));
  }
}
