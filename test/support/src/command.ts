import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../../..');

/** The built command. */
export const VEGHE = join(ROOT, 'dist/veghe.js');

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function veghe(args: readonly string[], options: SpawnSyncOptions = {}): Outcome {
  return spawnSync(process.execPath, [VEGHE, ...args], {
    maxBuffer: 1 << 30,
    ...options,
    encoding: 'utf8',
  });
}

export function jsonLinesOf<Line>(text: string): Line[] {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line) as Line);
}

export function writeJsonLines(file: string, events: readonly object[]): string {
  writeFileSync(file, events.map((event) => `${JSON.stringify(event)}\n`).join(''));
  return file;
}

/** Call it at the top of a test file. The folders that it makes are removed after the last test. */
export function scratchFolders(): () => string {
  const made: string[] = [];
  afterAll(() => {
    for (const folder of made) rmSync(folder, { recursive: true, force: true });
  });
  return () => {
    const folder = mkdtempSync(join(tmpdir(), 'veghe-test-'));
    made.push(folder);
    return folder;
  };
}
