import type { Settings } from '@veghe/importers';
import { DATE_ORDERS, DECIMAL_MARKS, DELIMITERS, ENCODINGS } from '@veghe/file-forms';
import { type Command, Option } from 'commander';
import { dayArgument } from '../../subcommand';

export interface ReadingFlags extends Settings {
  readonly bank?: string;
  /** The path of a mapping file. */
  readonly mapping?: string;
}

export function repeatable(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Adds the flags that say how to read a file. A `--date` that the command has already is kept. */
export function withReadingFlags(command: Command): Command {
  const choice = (flags: string, description: string, choices: readonly string[]): Option =>
    new Option(flags, description).choices(choices);
  const options = [
    new Option('--type <type>', "the event type of a table's rows"),
    new Option('--date <date>', 'the date of rows that have none').argParser(dayArgument),
    new Option('--mapping <file>', "a saved mapping of the bank's own columns and codes"),
    new Option('--ignore <heading>', 'leave a column out; may be repeated').argParser(repeatable),
    new Option('--sheet <name>', 'read only this sheet of a workbook'),
    choice('--decimal <mark>', 'settles a number such as 1,234', DECIMAL_MARKS),
    choice('--date-order <order>', 'settles a date such as 06/07/2026', DATE_ORDERS),
    choice('--encoding <name>', 'the encoding of text that has no mark', ENCODINGS),
    choice('--delimiter <name>', 'what separates the cells', Object.keys(DELIMITERS)),
  ];
  for (const option of options) {
    if (command.options.some(({ long }) => long === option.long)) continue;
    command.addOption(option.helpGroup('Reading tables:'));
  }
  return command;
}
