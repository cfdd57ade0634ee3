import { type Command, Option } from 'commander';
import { asOfOption, countArgument, dayArgument, lazily, subcommand } from '../../subcommand';

export function addJournalCommands(program: Command): void {
  subcommand(program, 'close', 'close every open day up to a date, and restate what changed', [
    'veghe close 2026-04-15',
  ])
    .argument('<date>', 'the last day to close', dayArgument)
    .action(lazily(async () => (await import('./close')).close));

  subcommand(program, 'snapshot', "print a closed day's figures, by default the last", [
    'veghe snapshot',
    'veghe snapshot 2026-03-26 --revision 1 --all',
    'veghe snapshot --from 2026-03-16 --to 2026-04-15 --json',
  ])
    .argument('[date]', 'the day', dayArgument)
    .addOption(
      new Option('--revision <n>', 'an earlier revision')
        .argParser(countArgument)
        .conflicts(['from', 'to', 'asOf']),
    )
    .option('--from <date>', 'the first day of a range', dayArgument)
    .option('--to <date>', 'the last day of a range', dayArgument)
    .addOption(asOfOption())
    .option('--all', 'list every figure with its key')
    .action(lazily(async () => (await import('./snapshot')).snapshot));

  subcommand(program, 'status', 'print the running figures, without closing anything', [
    'veghe status',
    'veghe status --date 2026-04-15 --json',
  ])
    .option('--date <date>', 'the day; by default the latest with business', dayArgument)
    .addOption(asOfOption())
    .option('--all', 'list every figure with its key')
    .action(lazily(async () => (await import('./status')).status));

  subcommand(program, 'alerts', 'list the open alerts', [
    'veghe alerts',
    'veghe alerts --all --json',
  ])
    .option('--all', 'add the cleared ones')
    .action(lazily(async () => (await import('./alerts')).alerts));

  subcommand(program, 'export', 'print the journal as JSON Lines, which ingest reads back', [
    'veghe export > journal.jsonl',
  ]).action(lazily(async () => (await import('./export')).exportJournal));

  subcommand(program, 'backup', 'copy the whole data folder, also while the server runs', [
    'veghe backup /backups/2026-04-15',
  ])
    .argument('<folder>', 'a new folder for the copy')
    .action(lazily(async () => (await import('./backup')).backup));

  subcommand(program, 'rules', "list the rulebook's numbers, with their citations and marks", [
    'veghe rules',
    'veghe rules ladder --json',
  ])
    .argument('[text]', 'only rules whose id, citation or mark holds this text')
    .action(lazily(async () => (await import('./rules')).rules));
}
