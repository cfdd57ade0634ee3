import { type Command, Option } from 'commander';
import { countArgument, dayArgument, lazily, subcommand } from '../../subcommand';

export function addReportCommands(program: Command): void {
  subcommand(program, 'report [name]', 'write a report of closed days, or list the reports', [
    'veghe report',
    'veghe report summary --out summary.xlsx',
    'veghe report reserves-mdl --date 2026-04-15 --language ro --out rezerve.xlsx',
    'veghe report capital --format csv',
  ])
    .option('--date <day>', 'the closed day to report (default: the last)', dayArgument)
    .option('--revision <n>', "an earlier revision of that day's snapshot", countArgument)
    .addOption(new Option('--language <code>', 'the language').choices(['en', 'ro']).default('en'))
    .option('--out <file>', 'write this file, in the format that its extension names')
    .addOption(
      new Option('--format <format>', 'the format, whatever the extension').choices([
        'xlsx',
        'csv',
        'json',
      ]),
    )
    .action(lazily(async () => (await import('./report')).report));
}
