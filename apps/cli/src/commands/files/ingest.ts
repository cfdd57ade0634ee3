import { Engine } from '@veghe/engine';
import { commandActor } from '../../data-folder';
import { withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';
import { printReceipts } from '../../views/receipt';
import { writeJournal } from './first-journal';
import { defaultBank, readFiles } from './read-files';
import { type ReadingFlags } from './reading-flags';

export async function ingest(files: string[], flags: CommonOptions & ReadingFlags): Promise<void> {
  const receipts = await writeJournal(flags.data, (journal) =>
    withProgress((progress) => {
      const candidates = readFiles(files, flags, { journal, bank: defaultBank(flags, journal) });
      return new Engine(journal).ingest(candidates, { actor: commandActor(), ...progress });
    }),
  );
  printReceipts(receipts, flags);
}
