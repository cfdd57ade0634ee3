import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type Verdict } from './read-line';

/** The build makes it. From the sources, every line is read in the calling thread. */
const WORKER = join(__dirname, 'lines-worker.js');

interface Waiting {
  readonly resolve: (verdicts: Verdict[]) => void;
  readonly reject: (error: Error) => void;
}

/** Validates lines on a second core, while the first appends and folds those before them. */
export class LineChecker {
  private readonly worker = new Worker(WORKER);
  private readonly waiting: Waiting[] = [];
  private failure: Error | undefined;

  private constructor() {
    this.worker.on('message', (verdicts: Verdict[]) => this.waiting.shift()?.resolve(verdicts));
    this.worker.on('error', (error) => {
      this.failure = error;
      for (const { reject } of this.waiting.splice(0)) reject(error);
    });
  }

  /** Nothing, where a second thread cannot help. */
  static start(): LineChecker | undefined {
    return availableParallelism() > 1 && existsSync(WORKER) ? new LineChecker() : undefined;
  }

  check(lines: readonly string[]): Promise<Verdict[]> {
    if (this.failure !== undefined) return Promise.reject(this.failure);
    this.worker.postMessage(lines);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}
