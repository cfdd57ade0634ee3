import { EngineThread } from '../engine';
import { HttpProblem } from './problems';

/** Each job loads a book of its own, so they run one at a time, and few may wait. */
const MAX_JOBS = 4;

let last: Promise<unknown> = Promise.resolve();
let jobs = 0;

/** Runs long work in a thread that ends with it, so that events and alerts never wait for it. */
export async function aside<Result>(
  folder: string,
  work: (thread: EngineThread) => Promise<Result>,
): Promise<Result> {
  if (jobs >= MAX_JOBS)
    throw new HttpProblem(503, 'Other backtests are waiting. Try again shortly.');
  jobs += 1;
  const result = last.then(async () => {
    // A failure of the thread also rejects the call that it was running.
    const thread = await EngineThread.start(folder, () => undefined);
    return work(thread).finally(() => thread.stop());
  });
  last = result.catch(() => undefined).then(() => (jobs -= 1));
  return result;
}
