import { type Day, isDay } from '@veghe/values';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** The options that every subcommand takes. */
export interface CommonOptions {
  readonly data: string;
  readonly bank?: string;
  readonly json?: boolean;
}

export function examples(lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

export function subcommand(
  parent: Command,
  usage: string,
  description: string,
  exampleLines: readonly string[],
): Command {
  return parent
    .command(usage)
    .description(description)
    .addOption(
      new Option('--data <dir>', 'the data folder').env('VEGHE_DATA').default('veghe-data'),
    )
    .option('--bank <id>', 'the bank, where the folder holds several')
    .option('--json', 'print JSON for programs')
    .addHelpText('after', examples(exampleLines));
}

export function dayArgument(text: string): Day {
  if (!isDay(text)) throw new InvalidArgumentError('It must be a day in the form YYYY-MM-DD.');
  return text;
}

export function countArgument(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text))
    throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(text);
}

export function portArgument(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be a whole number from 0 to 65535.');
  return Number(text);
}

export function asOfOption(): Option {
  return new Option(
    '--as-of <entry|time>',
    "as known at an entry's number, or at a time such as 2026-04-15T18:00",
  );
}

type Action = (...parameters: never[]) => void | Promise<void>;

/** An action whose module is loaded only when it runs. */
export function lazily(load: () => Promise<Action>): (...parameters: unknown[]) => Promise<void> {
  return async (...parameters) => (await load())(...(parameters as never[]));
}
