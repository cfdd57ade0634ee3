import { Engine } from '@veghe/engine';
import { type Day } from '@veghe/values';
import { withBank } from '../../data-folder';
import { print, printJson, tell } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { restatementLine } from '../../views/receipt';
import { snapshotLines } from '../../views/snapshot';

interface StatusOptions extends CommonOptions {
  readonly date?: Day;
  readonly all?: boolean;
}

export function status(options: StatusOptions): Promise<void> {
  return withBank(options, ({ bank }, journal) => {
    const running = new Engine(journal).status(bank, options.date);
    if (options.json) printJson(running);
    else print(snapshotLines(running));
    if (options.json && running.awaitingRestatement)
      tell(restatementLine(running.awaitingRestatement));
  });
}
