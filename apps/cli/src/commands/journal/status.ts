import { statusAsOf } from '@veghe/replay';
import { type Day } from '@veghe/values';
import { print, printJson, tell } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { restatementLine } from '../../views/receipt';
import { snapshotLines } from '../../views/snapshot';
import { withEngine } from '../../with-engine';

interface StatusOptions extends CommonOptions {
  readonly date?: Day;
  readonly asOf?: string;
  readonly all?: boolean;
}

export async function status(options: StatusOptions): Promise<void> {
  const { date, asOf } = options;
  const running = await withEngine(options, (bank, today) =>
    asOf === undefined ? bank.status(today, date) : statusAsOf(bank, today, asOf, date),
  );
  if (!options.json) return print(snapshotLines(running, options));
  printJson(running);
  if (running.awaitingRestatement) tell(restatementLine(running.awaitingRestatement));
}
