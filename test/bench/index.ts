// npm run bench [-- --exposures N] [--only cold,scaling,reading,server,history,backtest]
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { coldResults, loadBank, type Loaded, readingResults, scalingResults } from './cold';
import { backtestResults, historyResults } from './history';
import { LARGE } from './large-bank';
import { type Result } from './measure';
import { reweighingResults, serverResults } from './running';

function show({ work, measured, baseline = '', ratio, target }: Result): void {
  const verdict =
    ratio === undefined || target === undefined
      ? ''
      : `${ratio <= target ? 'within' : 'ABOVE'} ${target} ×`;
  const times = ratio === undefined ? '' : `${ratio.toFixed(2)} ×`;
  console.log(
    [work.padEnd(52), measured.padStart(9), baseline.padStart(26), times.padStart(8), verdict].join(
      '  ',
    ),
  );
}

async function main(scratch: string): Promise<void> {
  const { values } = parseArgs({
    options: { exposures: { type: 'string' }, only: { type: 'string' } },
  });
  const exposures = Number(values.exposures ?? LARGE.exposures);
  let loaded: Loaded | undefined;
  const large = (): Loaded => (loaded ??= loadBank(scratch, exposures));
  const benchmarks: Record<string, () => Result[] | Promise<Result[]>> = {
    cold: () => coldResults(large()),
    scaling: () => [
      ...coldResults(loadBank(scratch, exposures / 5)),
      ...scalingResults(loadBank(scratch, exposures / 10), large()),
    ],
    reading: () => readingResults(large()),
    server: async () => [...(await serverResults(large())), ...(await reweighingResults(large()))],
    history: () => historyResults(scratch, exposures / 10),
    backtest: () => backtestResults(scratch),
  };
  console.log(`Node ${process.version} on ${availableParallelism()} × ${cpus()[0]?.model}`);
  for (const name of values.only?.split(',') ?? Object.keys(benchmarks)) {
    const benchmark = benchmarks[name];
    if (benchmark === undefined)
      throw new Error(`--only takes ${Object.keys(benchmarks).join(', ')}`);
    (await benchmark()).forEach(show);
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'veghe-bench-'));
void main(scratch).finally(() => rmSync(scratch, { recursive: true, force: true }));
