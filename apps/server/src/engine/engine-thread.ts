import { once } from 'node:events';
import { extname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type Remote, wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter';
import { Subject } from 'rxjs';
import type { OperationName, OperationParameters, OperationResult } from './operations';
import { carryErrorsWhole } from './portable-errors';
import type { EngineHost } from './worker/engine-host';

/** Tests run the sources, and a thread does not share their compiler. */
const WORKER =
  extname(__filename) === '.ts'
    ? { file: 'worker/main.ts', execArgv: ['-r', '@swc-node/register'] }
    : { file: 'engine-worker.js' };

/**
 * The engine in a thread of its own, so that a long close holds up neither HTTP nor heartbeats.
 * Calls wait their turn.
 */
export class EngineThread {
  /** Emits after each call, as any of them may have written. */
  readonly called = new Subject<void>();
  private readonly host: Remote<EngineHost>;
  private last: Promise<unknown> = Promise.resolve();
  private interrupt?: (error: Error) => void;
  private ending?: Error;

  private constructor(
    private readonly worker: Worker,
    onFailure: (error: Error) => void,
  ) {
    this.host = wrap(nodeEndpoint(worker));
    // Only a call keeps the process alive, so a start that fails halfway can still end.
    worker.unref();
    worker.on('error', (error) => {
      this.ending = error;
      this.interrupt?.(error);
      onFailure(error);
    });
  }

  static async start(folder: string, onFailure: (error: Error) => void): Promise<EngineThread> {
    carryErrorsWhole();
    const worker = new Worker(join(__dirname, WORKER.file), {
      workerData: folder,
      execArgv: WORKER.execArgv,
    });
    await once(worker, 'message');
    return new EngineThread(worker, onFailure);
  }

  /** Runs one of the `OPERATIONS` on the live engine. */
  run<Name extends OperationName>(
    name: Name,
    ...parameters: OperationParameters<Name>
  ): Promise<OperationResult<Name>> {
    return this.call((host) => host.run(name, parameters)) as Promise<OperationResult<Name>>;
  }

  call<Result>(work: (host: Remote<EngineHost>) => Promise<Result>): Promise<Result> {
    const result = this.last.then(
      () =>
        new Promise<Result>((resolve, reject) => {
          if (this.ending !== undefined) throw this.ending;
          this.interrupt = reject;
          this.worker.ref();
          work(this.host).then(resolve, reject);
        }),
    );
    this.last = result
      .catch(() => undefined)
      .then(() => {
        this.worker.unref();
        this.called.next();
      });
    return result;
  }

  /** Lets the calls that were already made finish. */
  async stop(): Promise<void> {
    await this.call((host) => {
      this.ending = new Error('The server is stopping.');
      return host.close();
    }).catch(() => undefined);
    this.worker.ref();
    await this.worker.terminate();
  }
}
