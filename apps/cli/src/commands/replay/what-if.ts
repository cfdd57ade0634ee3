import { parseShocks, whatIf } from '@veghe/replay';
import { type Command } from 'commander';
import { print, printJson } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { alertMoveLines, changeLines } from '../../views/changes';
import { wrapped } from '../../views/table';
import { withEngine } from '../../with-engine';
import { type ReadingFlags } from '../files/reading-flags';
import { supposedFiles } from './supposed-files';

interface WhatIfOptions extends CommonOptions, ReadingFlags {
  readonly shock?: Readonly<Record<string, string>>;
  readonly all?: boolean;
}

export async function showWhatIf(
  files: string[],
  options: WhatIfOptions,
  command: Command,
): Promise<void> {
  if (files.length === 0 && options.shock === undefined)
    command.error('error: name a file or a --shock');
  const shocks = parseShocks(options.shock ?? {});
  const events = await supposedFiles(files, options);
  const result = await withEngine(options, (bank, today) =>
    whatIf(bank, today, { events, shocks, date: options.date }),
  );
  if (options.json) return printJson(result);
  print([
    `${result.bank}, ${result.date}: what if. Nothing was written.`,
    ...result.assumptions.flatMap((assumption) => wrapped(assumption)),
    '',
    ...changeLines(result.changes, { headings: ['Now', 'Would be'], showsAll: options.all }),
    '',
    ...alertMoveLines(result),
  ]);
}
