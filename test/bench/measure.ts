import { spawnSync } from 'node:child_process';
import { closeSync, openSync, writeSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const VEGHE = resolve(__dirname, '../../dist/veghe.js');

/** One line of the benchmark's table. */
export interface Result {
  readonly work: string;
  readonly measured: string;
  readonly baseline?: string;
  readonly ratio?: number;
  /** The highest ratio that is aimed at. */
  readonly target?: number;
}

export interface Run {
  readonly seconds: number;
  readonly peakMegabytes: number;
  readonly stdout: string;
}

export function seconds(value: number): string {
  return value < 1 ? `${(value * 1000).toFixed(0)} ms` : `${value.toFixed(2)} s`;
}

export function against(
  work: string,
  measured: number,
  [name, baseline]: [string, number],
  target?: number,
): Result {
  return {
    work,
    measured: seconds(measured),
    baseline: `${name} ${seconds(baseline)}`,
    ratio: measured / baseline,
    target,
  };
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export function medianOf(runs: number, measure: (run: number) => number): number {
  return median(Array.from({ length: runs }, (_, run) => measure(run)));
}

/** Times a whole Node process, with its default settings. */
export function node(...args: string[]): Run {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['-r', join(__dirname, 'report-peak.cjs'), ...args],
    {
      encoding: 'utf8',
      maxBuffer: 1 << 30,
    },
  );
  const elapsed = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return { seconds: elapsed, peakMegabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024, stdout };
}

/** The time to read a file and `JSON.parse` each line, without the start of the process. */
export function floorOf(file: string): number {
  return medianOf(3, () => Number(node(join(__dirname, 'floor.cjs'), file).stdout));
}

/** Returns how many lines there were. */
export function writeLines(path: string, ...parts: Iterable<string>[]): number {
  const descriptor = openSync(path, 'w');
  let count = 0;
  for (const lines of parts) {
    for (const line of lines) {
      writeSync(descriptor, `${line}\n`);
      count += 1;
    }
  }
  closeSync(descriptor);
  return count;
}
