import { join } from 'node:path';
import { DemoBank } from '@veghe/demo';
import { addDays } from '@veghe/values';
import { loadBank } from './cold';
import { FIRST_DAY } from './large-bank';
import { against, medianOf, node, type Result, VEGHE, writeLines } from './measure';

/** Enough days to average over the cycle of whole and partial checkpoints. */
const TIMED_CLOSES = 11;

/** `veghe close` from a cold start, so that opening the journal is part of it. */
export function historyResults(scratch: string, exposures: number): Result[] {
  const { bank, data } = loadBank(scratch, exposures);
  const file = join(data, 'days.jsonl');
  let day = 0;
  const ingest = (...days: Iterable<string>[]): void => {
    writeLines(file, ...days);
    node(VEGHE, 'ingest', file, '--data', data);
  };
  const closeAfter = (days: number): number => {
    ingest(...Array.from({ length: days - day }, () => bank.ordinaryDay(++day)));
    return medianOf(TIMED_CLOSES, () => {
      ingest(bank.ordinaryDay(++day, { closes: false }));
      return node(VEGHE, 'close', addDays(FIRST_DAY, day), '--data', data).seconds;
    });
  };
  const early = closeAfter(25);
  return [
    against(
      `a close after 250 days, ${exposures} exposures`,
      closeAfter(250),
      ['after 25', early],
      1.2,
    ),
  ];
}

export function backtestResults(scratch: string): Result[] {
  const demo = new DemoBank({ months: 12 });
  const file = join(scratch, 'year.jsonl');
  writeLines(
    file,
    Array.from(demo.history(), (event) => JSON.stringify(event)),
  );
  const ingested = medianOf(
    3,
    (run) => node(VEGHE, 'ingest', file, '--data', join(scratch, `year-${run}`)).seconds,
  );
  const range = [
    '--from',
    demo.story.first,
    '--to',
    demo.story.last,
    '--data',
    join(scratch, 'year-0'),
  ];
  const tested = medianOf(
    3,
    () => node(VEGHE, 'backtest', ...range, '--set', 'reserveRatioMdl=0.3').seconds,
  );
  return [against('a year of the demo bank backtested', tested, ['its ingest', ingested], 1)];
}
