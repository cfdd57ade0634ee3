import { type BankJournal } from '@veghe/journal';
import { withBank } from '../../data-folder';
import { streamLines } from '../../output';
import { type CommonOptions } from '../../subcommand';

function* bodiesOf({ entries }: BankJournal): Generator<string> {
  for (const { body } of entries.all()) yield body;
}

export function exportJournal(options: CommonOptions): Promise<void> {
  return withBank(options, (bank) => streamLines(bodiesOf(bank)));
}
