import { Command, CommanderError } from 'commander';
import { addDemoCommand } from './commands/demo';
import { addFileCommands } from './commands/files';
import { addJournalCommands } from './commands/journal';
import { addReplayCommands } from './commands/replay';
import { addReportCommands } from './commands/reports';
import { addServerCommands } from './commands/server';
import { addClusterCommands } from './commands/cluster';
import { reportFailure } from './failure';
import { examples } from './subcommand';
import { version } from './version';

const DONE = 0;
const REFUSED = 1;
const WRONG_USAGE = 2;

/** Each command loads what it needs when it runs, so that reading a snapshot starts quickly. */
export function buildProgram(): Command {
  const program = new Command('veghe')
    .description("A daily risk engine for banks under the National Bank of Moldova's regulations.")
    .version(version())
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage and examples.')
    .addHelpText(
      'after',
      examples([
        'veghe demo',
        'veghe ingest --data books events.jsonl rates.xml',
        'veghe close --data books 2026-04-15',
        'veghe snapshot --data books',
      ]),
    );
  addDemoCommand(program);
  addFileCommands(program);
  addJournalCommands(program);
  addReplayCommands(program);
  addReportCommands(program);
  addServerCommands(program);
  addClusterCommands(program);
  return program;
}

export async function run(argv: readonly string[]): Promise<number> {
  try {
    await buildProgram().parseAsync(argv);
    return DONE;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? DONE : WRONG_USAGE;
    reportFailure(error);
    return REFUSED;
  }
}
