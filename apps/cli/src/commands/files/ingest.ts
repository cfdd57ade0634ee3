import { admitAll, Engine, type Transaction } from '@veghe/engine';
import { type Journal } from '@veghe/journal';
import { businessDayAt } from '@veghe/values';
import { commandActor } from '../../data-folder';
import { print, printJson } from '../../output';
import { withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';
import { printReceipts } from '../../views/receipt';
import { outlookLine, rehearse } from './dry-run';
import { writeJournal } from './first-journal';
import { defaultBank, readFiles } from './read-files';
import { type ReadingFlags } from './reading-flags';
import { Understanding } from './understanding';

interface IngestFlags extends CommonOptions, ReadingFlags {
  readonly dryRun?: boolean;
}

function admitFiles(
  files: readonly string[],
  flags: IngestFlags,
  transaction: Transaction,
  journal: Journal,
  understanding?: Understanding,
): Promise<void> {
  const candidates = readFiles(files, flags, {
    journal,
    bank: defaultBank(flags, journal),
    ...(understanding && { onNote: (note) => understanding.notes.push(note) }),
  });
  const receivedAt = new Date();
  const origin = { actor: commandActor(), receivedAt, today: businessDayAt(receivedAt) };
  return withProgress((progress) =>
    admitAll(understanding?.watch(candidates) ?? candidates, transaction, {
      ...origin,
      ...progress,
    }),
  );
}

async function dryRun(files: readonly string[], flags: IngestFlags): Promise<void> {
  const understanding = new Understanding();
  const receipts = await rehearse(flags.data, (transaction, journal) =>
    admitFiles(files, flags, transaction, journal, understanding),
  ).finally(() => {
    // Also before a refusal, which is when it helps most.
    if (!flags.json) print([...understanding.lines(), '']);
  });
  if (flags.json) printJson({ ...understanding.toJSON(), receipts });
  else print([...receipts.map(outlookLine), 'This was a dry run: nothing was changed.']);
}

export async function ingest(files: string[], flags: IngestFlags): Promise<void> {
  if (flags.dryRun) return dryRun(files, flags);
  const receipts = await writeJournal(flags.data, (journal) =>
    new Engine(journal).write((transaction) => admitFiles(files, flags, transaction, journal)),
  );
  printReceipts(receipts, flags);
}
