import { Engine } from '@veghe/engine';
import { type Day } from '@veghe/values';
import { commandActor, withBank } from '../../data-folder';
import { tell } from '../../output';
import { withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';
import { printReceipts } from '../../views/receipt';

export function close(date: Day, options: CommonOptions): Promise<void> {
  return withBank(options, async ({ bank }, journal) => {
    const engine = new Engine(journal);
    const receipts = await withProgress(({ onClosedDay }) =>
      engine.close(bank, date, { actor: commandActor(), onClosedDay }),
    );
    printReceipts(receipts, options);
    if (date > engine.today()) tell(`${date} has not come yet: its events will restate it.`);
  });
}
