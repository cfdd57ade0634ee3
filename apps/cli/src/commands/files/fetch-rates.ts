import { Engine } from '@veghe/engine';
import { fetchRates, readSources } from '@veghe/importers';
import { Journal } from '@veghe/journal';
import { businessDayAt, counted, type Day, Refusal } from '@veghe/values';
import { commandActor, withBank } from '../../data-folder';
import { tell } from '../../output';
import { withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';
import { printReceipts } from '../../views/receipt';
import { writeJournal } from './first-journal';

interface FetchFlags extends CommonOptions {
  readonly from?: Day;
  readonly to?: Day;
  readonly url: string;
  readonly metals: boolean;
  readonly timeout: number;
  readonly attempts: number;
}

async function bankOf(flags: FetchFlags): Promise<string> {
  if (flags.bank !== undefined) return flags.bank;
  if (!Journal.exists(flags.data)) throw new Refusal('Say whose rates these are with --bank.');
  return withBank(flags, ({ bank }) => bank);
}

export async function fetchAndIngest(flags: FetchFlags): Promise<void> {
  const bank = await bankOf(flags);
  const { to = businessDayAt(new Date()), from = to } = flags;
  const { sources, withoutMetals } = await withProgress(({ show }) =>
    fetchRates({
      site: flags.url,
      from,
      to,
      withMetals: flags.metals,
      timeoutMilliseconds: flags.timeout * 1000,
      attempts: flags.attempts,
      onDay: (day) => show(`Fetching ${day}`),
    }),
  );
  const receipts = await writeJournal(flags.data, (journal) =>
    new Engine(journal).ingest(readSources(sources, { bank, journal }), { actor: commandActor() }),
  );
  printReceipts(receipts, flags);
  const [first] = withoutMetals;
  if (first === undefined) return;
  tell(`No prices of metals for ${counted(withoutMetals.length, 'day')}, the first ${first}.`);
}
