import { admitAll, Engine, type Transaction } from '@veghe/engine';
import { type Journal } from '@veghe/journal';
import { businessDayAt } from '@veghe/values';
import { commandActor } from '../../data-folder';
import { print, printJson, tell } from '../../output';
import { withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';
import { printReceipts } from '../../views/receipt';
import { countsLine, WholeBook } from './complete';
import { outlookLine, rehearse } from './dry-run';
import { writeJournal } from './first-journal';
import { defaultBank, readFiles } from './read-files';
import { type ReadingFlags } from './reading-flags';
import { Understanding } from './understanding';

interface IngestFlags extends CommonOptions, ReadingFlags {
  readonly dryRun?: boolean;
  readonly complete?: boolean;
}

/** One run of the command: a dry run takes the same steps as a real one, and is then undone. */
class Ingestion {
  private readonly understanding = new Understanding();
  private book: WholeBook | undefined;

  constructor(
    private readonly files: readonly string[],
    private readonly flags: IngestFlags,
  ) {}

  async write(): Promise<void> {
    const { flags } = this;
    const receipts = await writeJournal(flags.data, (journal) =>
      new Engine(journal).write((transaction) => this.admit(transaction, journal)),
    );
    printReceipts(receipts, flags);
    if (this.book?.counts) tell(countsLine(this.book.counts));
  }

  async rehearse(): Promise<void> {
    const { flags, understanding } = this;
    const receipts = await rehearse(flags.data, (transaction, journal) =>
      this.admit(transaction, journal),
    ).finally(() => {
      // Also before a refusal, which is when it helps most.
      if (!flags.json) print([...understanding.lines(), '']);
    });
    const extract = this.book?.counts;
    if (flags.json) return printJson({ ...understanding.toJSON(), extract, receipts });
    print([
      ...(extract ? [countsLine(extract)] : []),
      ...receipts.map(outlookLine),
      'This was a dry run: nothing was changed.',
    ]);
  }

  private admit(transaction: Transaction, journal: Journal): Promise<void> {
    const { files, flags, understanding } = this;
    let candidates = readFiles(files, flags, {
      journal,
      bank: defaultBank(flags, journal),
      ...(flags.dryRun && { onNote: (note) => understanding.notes.push(note) }),
    });
    if (flags.dryRun) candidates = understanding.watch(candidates);
    if (flags.complete) {
      this.book = new WholeBook(transaction);
      candidates = this.book.differences(candidates);
    }
    const receivedAt = new Date();
    const origin = { actor: commandActor(), receivedAt, today: businessDayAt(receivedAt) };
    return withProgress((progress) =>
      admitAll(candidates, transaction, { ...origin, ...progress }),
    );
  }
}

export function ingest(files: string[], flags: IngestFlags): Promise<void> {
  const ingestion = new Ingestion(files, flags);
  return flags.dryRun ? ingestion.rehearse() : ingestion.write();
}
