import { type RunningServer, type ServerOptions, startServer } from '../../../../server/src';
import { print, printJson } from '../../output';
import { type CommonOptions } from '../../subcommand';

/** Kubernetes kills a process 30 seconds after it has asked it to stop. */
const STOP_MILLISECONDS = 25_000;

function askedToStop(): Promise<undefined> {
  return new Promise((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => resolve(undefined));
  });
}

/** Ends the process when it is told to stop, or when the server has failed. */
export async function serveUntilStopped({ log, failure, close }: RunningServer): Promise<never> {
  const err = await Promise.race([askedToStop(), failure]);
  if (err === undefined) log.info('Stopping');
  else log.error({ err }, 'Stopping after a failure');
  setTimeout(() => {
    log.error('Stopping took too long. What was not committed is done again at the next start');
    process.exit(1);
  }, STOP_MILLISECONDS);
  await close();
  log.info('Stopped');
  process.exit(err === undefined ? 0 : 1);
}

export async function serve(options: CommonOptions & ServerOptions): Promise<void> {
  const server = await startServer(options);
  const stopped = serveUntilStopped(server);
  if (options.json) printJson({ url: server.url });
  else print([`Veghe is listening on ${server.url}`]);
  await stopped;
}
