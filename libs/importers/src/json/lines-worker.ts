import { parentPort } from 'node:worker_threads';
import { verdictOn } from './read-line';

parentPort?.on('message', (lines: readonly string[]) =>
  parentPort?.postMessage(lines.map(verdictOn)),
);
