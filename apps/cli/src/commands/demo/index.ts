import { type Command, Option } from 'commander';
import { countArgument, dayArgument, lazily, portArgument, subcommand } from '../../subcommand';

export function addDemoCommand(program: Command): void {
  subcommand(program, 'demo', 'build a made-up bank, run it and show the result', [
    'veghe demo',
    'veghe demo --data books           (keeps it, for the other commands)',
    'veghe demo --rates history.csv    (on real rates)',
    'veghe demo --serve                (with the dashboard)',
    'veghe demo --out events.jsonl',
  ])
    .option('--rates <file...>', "the NBM's rate files, to run on the last months that they cover")
    .option('--out <file>', 'write its events there as JSON Lines, and run nothing')
    .option('--months <n>', 'the length of its history (default: 7)', countArgument)
    .addOption(new Option('--to <date>', 'its last day').argParser(dayArgument).conflicts('rates'))
    .option('--seed <n>', 'another bank of the same shape', countArgument)
    .addOption(
      new Option('--serve', 'then serve it, still trading, and print a sign-in link').conflicts([
        'out',
        'rates',
        'json',
      ]),
    )
    .option('--port <n>', 'with --serve; by default a free one', portArgument)
    .action(lazily(async () => (await import('./demo')).demo));
}
