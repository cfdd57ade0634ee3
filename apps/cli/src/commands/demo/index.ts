import { type Command, Option } from 'commander';
import { countArgument, dayArgument, lazily, subcommand } from '../../subcommand';

export function addDemoCommand(program: Command): void {
  subcommand(program, 'demo', 'build a made-up bank, run it and show the result', [
    'veghe demo',
    'veghe demo --data books           (keeps it, for the other commands)',
    'veghe demo --rates history.csv    (on real rates)',
    'veghe demo --out events.jsonl',
  ])
    .option('--rates <file...>', "the NBM's rate files, to run on the last months that they cover")
    .option('--out <file>', 'write its events there as JSON Lines, and run nothing')
    .option('--months <n>', 'the length of its history (default: 7)', countArgument)
    .addOption(new Option('--to <date>', 'its last day').argParser(dayArgument).conflicts('rates'))
    .option('--seed <n>', 'another bank of the same shape', countArgument)
    .action(lazily(async () => (await import('./demo')).demo));
}
