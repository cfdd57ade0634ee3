import { type BankEvent, type Candidate, MAX_EVENT_BYTES, OVERSIZED_EVENT } from '@veghe/events';
import { Unreadable } from '../unreadable';
import { LineChecker } from './line-checker';
import { readLine, type Verdict } from './read-line';

/** A smaller file is done before a second thread would have started. */
const LINES_READ_ALONE = 20_000;

/** Enough to keep that thread busy, and no more in memory. */
const BATCHES_AHEAD = 16;

export async function* readJsonLines(
  text: AsyncIterable<string>,
  file: string,
): AsyncGenerator<Candidate[]> {
  const ahead: Promise<Candidate[]>[] = [];
  let checker: LineChecker | undefined;
  let count = 0;

  const queue = (lines: readonly string[]): void => {
    const first = count + 1;
    count += lines.length;
    if (count > LINES_READ_ALONE) checker ??= LineChecker.start();
    const checked = checker?.check(lines).then((verdicts) => fromVerdicts(verdicts, file, first));
    // It is awaited in its turn, unless an earlier batch ends the reading.
    checked?.catch(() => undefined);
    ahead.push(checked ?? Promise.resolve(fromLines(lines, file, first)));
  };

  try {
    let rest = '';
    for await (const chunk of text) {
      const lines = (rest + chunk).split('\n');
      rest = lines.pop() ?? '';
      queue(lines);
      if (rest.length > MAX_EVENT_BYTES) break;
      if (checker === undefined || ahead.length > BATCHES_AHEAD) yield* ahead.splice(0, 1);
    }
    const isOversized = rest.length > MAX_EVENT_BYTES;
    if (!isOversized) queue([rest]);
    yield* ahead;
    if (isOversized) throw new Unreadable(OVERSIZED_EVENT, count + 1);
  } finally {
    await checker?.stop();
  }
}

function fromLines(lines: readonly string[], file: string, first: number): Candidate[] {
  return lines.flatMap((text, index): Candidate | [] => {
    const [read, line] = [readLine(text), first + index];
    if (read === undefined) return [];
    return read.event ? { event: read.event, file, line } : { faults: read.faults, file, line };
  });
}

function fromVerdicts(verdicts: readonly Verdict[], file: string, first: number): Candidate[] {
  const batch: Candidate[] = [];
  verdicts.forEach((verdict, index) => {
    const line = first + index;
    if (typeof verdict === 'string')
      batch.push({ event: JSON.parse(verdict) as BankEvent, body: verdict, file, line });
    else if (verdict !== undefined) batch.push({ faults: verdict, file, line });
  });
  return batch;
}
