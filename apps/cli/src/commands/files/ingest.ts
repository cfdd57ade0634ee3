import { createReadStream } from 'node:fs';
import { Engine } from '@veghe/engine';
import { type Candidate } from '@veghe/events';
import { readJsonLines } from '@veghe/importers';
import { Journal } from '@veghe/journal';
import { commandActor, using } from '../../data-folder';
import { withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';
import { printReceipts } from '../../views/receipt';

async function* candidatesOf(files: readonly string[]): AsyncGenerator<Candidate[]> {
  for (const file of files) {
    const stream = file === '-' ? process.stdin : createReadStream(file);
    yield* readJsonLines(stream.setEncoding('utf8'), file);
  }
}

export function ingest(files: string[], options: CommonOptions): Promise<void> {
  return using(Journal.openOrCreate(options.data), async (journal) => {
    const receipts = await withProgress((progress) =>
      new Engine(journal).ingest(candidatesOf(files), { actor: commandActor(), ...progress }),
    );
    printReceipts(receipts, options);
  });
}
