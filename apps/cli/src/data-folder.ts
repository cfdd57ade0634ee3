import { userInfo } from 'node:os';
import { type BankJournal, Journal } from '@veghe/journal';
import { quoted, Refusal } from '@veghe/values';
import { type CommonOptions } from './subcommand';

/** The bank that `--bank` names, or the folder's only one. */
export function chooseBank(journal: Journal, { bank, data }: CommonOptions): string {
  const banks = journal.banks();
  const [only] = banks;
  if (only === undefined) throw new Refusal(`The journal in ${data} holds no events yet.`);
  if (bank === undefined && banks.length === 1) return only;
  if (bank !== undefined && banks.includes(bank)) return bank;
  const problem =
    bank === undefined ? 'Name a bank with --bank' : `There is no bank ${quoted(bank)}`;
  throw new Refusal(`${problem}. The journal in ${data} holds: ${banks.join(', ')}.`);
}

export async function using<Result>(
  journal: Journal,
  work: (journal: Journal) => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work(journal);
  } finally {
    journal.close();
  }
}

/** Opens the data folder, which must exist, for the chosen bank. */
export function withBank<Result>(
  options: CommonOptions,
  work: (bank: BankJournal, journal: Journal) => Result | Promise<Result>,
): Promise<Result> {
  return using(Journal.open(options.data), (journal) =>
    work(journal.bank(chooseBank(journal, options)), journal),
  );
}

/** Who the journal records for what the command appends. */
export function commandActor(): string {
  try {
    return `command:${userInfo().username}`;
  } catch {
    // A container's user may have no name.
    return 'command';
  }
}
