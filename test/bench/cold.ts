import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { LARGE, LargeBank } from './large-bank';
import {
  against,
  floorOf,
  medianOf,
  node,
  type Result,
  type Run,
  VEGHE,
  writeLines,
} from './measure';

export interface Loaded {
  readonly exposures: number;
  readonly bank: LargeBank;
  readonly data: string;
  readonly events: number;
  readonly floor: number;
  readonly run: Run;
}

/** A smaller bank keeps the large one's trades for each exposure, and its whole ledger. */
export function loadBank(scratch: string, exposures: number): Loaded {
  const bank = new LargeBank({
    ...LARGE,
    exposures,
    trades: (LARGE.trades * exposures) / LARGE.exposures,
  });
  const data = mkdtempSync(join(scratch, `bank-${exposures}-`));
  const file = join(data, 'opening.jsonl');
  const events = writeLines(file, bank.opening());
  const floor = floorOf(file);
  const run = node(VEGHE, 'ingest', file, '--data', data);
  const { figures } = JSON.parse(node(VEGHE, 'snapshot', '--json', '--data', data).stdout);
  if (!('capital.ratio.total' in figures))
    throw new Error('The large bank has a gap, so its close did not do all the work');
  return { exposures, bank, data, events, floor, run };
}

export function coldResults({ exposures, events, floor, run }: Loaded): Result[] {
  return [
    against(
      `cold ingest and first close, ${exposures} exposures`,
      run.seconds,
      ['floor', floor],
      12,
    ),
    { work: `  its ${events} events, a second`, measured: (events / run.seconds).toFixed(0) },
    memoryResult('  its peak memory', run.peakMegabytes),
  ];
}

export function memoryResult(work: string, megabytes: number): Result {
  return {
    work,
    measured: `${megabytes.toFixed(0)} MB`,
    baseline: '1500 MB',
    ratio: megabytes / 1500,
    target: 1,
  };
}

export function scalingResults(small: Loaded, large: Loaded): Result[] {
  const [from, to] = [small.run.peakMegabytes, large.run.peakMegabytes];
  return [
    against('10 × the exposures: time', large.run.seconds, ['a tenth', small.run.seconds], 12),
    {
      work: '10 × the exposures: memory',
      measured: `${to.toFixed(0)} MB`,
      baseline: `a tenth ${from.toFixed(0)} MB`,
      ratio: to / from,
      target: 10,
    },
  ];
}

export function readingResults({ data }: Loaded): Result[] {
  const empty = medianOf(11, () => node('-e', '').seconds);
  return ['snapshot', 'alerts'].map((command) =>
    against(
      `veghe ${command}`,
      medianOf(11, () => node(VEGHE, command, '--data', data).seconds),
      ['empty Node', empty],
      4,
    ),
  );
}
