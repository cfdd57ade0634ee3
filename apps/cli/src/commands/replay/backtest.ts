import {
  backtest,
  type BacktestDay,
  type BacktestRequest,
  compareBacktest,
  type Comparison,
} from '@veghe/replay';
import { stringify } from 'csv-stringify/sync';
import { print, printJson } from '../../output';
import { type Progress, withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';
import { comparisonLines } from '../../views/comparison';
import { withEngine } from '../../with-engine';
import { type ReadingFlags } from '../files/reading-flags';
import { supposedFiles } from './supposed-files';

interface BacktestOptions extends CommonOptions, ReadingFlags, Omit<BacktestRequest, 'events'> {
  readonly events?: readonly string[];
  readonly summary?: boolean;
  readonly csv?: boolean;
  readonly figure?: readonly string[];
}

/** Each heading begins with a key of ours, so none can be taken for a formula. */
function csvOf({ figures, days }: Comparison): string {
  return stringify([
    ['date', ...figures.flatMap((key) => [`${key} actual`, `${key} tested`])],
    ...days.map(({ date, actual, tested }) => [
      date,
      ...figures.flatMap((key) => [actual[key], tested[key]]),
    ]),
  ]);
}

function* watched(days: Iterable<BacktestDay>, { show }: Progress): Generator<BacktestDay> {
  for (const day of days) {
    show(`Tested ${day.date}`);
    yield day;
  }
}

export async function backtestRange(options: BacktestOptions): Promise<void> {
  const { from, to, set } = options;
  const request = { from, to, set, events: await supposedFiles(options.events ?? [], options) };
  if (options.json && !options.summary) {
    return withEngine(options, (bank, today) => {
      for (const { tested } of backtest(bank, today, request)) printJson(tested);
    });
  }
  const comparison = await withProgress((progress) =>
    withEngine(options, (bank, today) =>
      compareBacktest(watched(backtest(bank, today, request), progress), options.figure),
    ),
  );
  if (options.json) printJson(comparison);
  else if (options.csv) process.stdout.write(csvOf(comparison));
  else print(comparisonLines(comparison, request));
}
