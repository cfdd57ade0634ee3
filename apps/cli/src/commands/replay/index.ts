import { type Command, InvalidArgumentError, Option } from 'commander';
import { asOfOption, countArgument, dayArgument, lazily, subcommand } from '../../subcommand';
import { withReadingFlags } from '../files/reading-flags';

/** Collects repeated `NAME=VALUE` options. */
function assignment(text: string, before: Record<string, string> = {}): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('It must be NAME=VALUE.');
  return { ...before, [text.slice(0, at)]: text.slice(at + 1) };
}

function collected(text: string, before: readonly string[] = []): string[] {
  return [...before, text];
}

/** `2026-04-15`, or `2026-04-15@2` for a revision. */
function sideArgument(text: string): { date: string; revision?: number } {
  const [date = '', revision] = text.split(/@(.*)/s);
  return {
    date: dayArgument(date),
    revision: revision === undefined ? undefined : countArgument(revision),
  };
}

function addExplain(program: Command): void {
  subcommand(program, 'explain', "show a figure's formula, rule, parts and events", [
    'veghe explain reserves.MDL.fine 2026-04-15',
    'veghe explain credit.riskWeighted 2026-04-15 --part 2.1 --page 3',
    'veghe explain reserves.MDL.required 2026-03-26 --revision 1 --depth 3',
  ])
    .argument('<key>', "the figure's key")
    .argument('<date>', 'the day', dayArgument)
    .addOption(
      new Option('--revision <n>', 'an earlier revision')
        .argParser(countArgument)
        .conflicts('asOf'),
    )
    .addOption(asOfOption())
    .option('--part <place>', 'open one of its parts, such as 2.1')
    .option('--depth <n>', 'how many levels to show', countArgument, 2)
    .option('--limit <n>', 'parts and events on a page', countArgument, 10)
    .option('--page <n>', 'a later page of a large set', countArgument, 1)
    .action(lazily(async () => (await import('./explain')).explainFigure));
}

function addDiff(program: Command): void {
  subcommand(program, 'diff', 'show what moved between two days or revisions, and why', [
    'veghe diff 2026-04-14 2026-04-15',
    'veghe diff 2026-03-26@1 2026-03-26@2 --figure reserves.MDL',
  ])
    .argument('<a>', 'a day, or DAY@REVISION', sideArgument)
    .argument('<b>', 'another', sideArgument)
    .option('--figure <prefix>', 'only keys that begin so; may be repeated', collected)
    .option('--all', 'every figure that moved, not only the main ones')
    .action(lazily(async () => (await import('./diff')).diffDays));
}

function addBacktest(program: Command): void {
  const command = subcommand(
    program,
    'backtest',
    'rerun history under other policy, settings or events',
    [
      'veghe backtest --from 2026-01-01 --to 2026-06-30 --set reserveRatioMdl=0.3',
      'veghe backtest --from 2026-01-01 --to 2026-06-30 --events hedge.jsonl --csv',
    ],
  )
    .requiredOption('--from <date>', 'the first day', dayArgument)
    .requiredOption('--to <date>', 'the last day', dayArgument)
    .option(
      '--set <name=value>',
      'hold a policy field, setting or rule; may be repeated',
      assignment,
    )
    .option('--events <file>', 'events to add; may be repeated', collected)
    .option('--summary', 'with --json, the comparison in place of a snapshot a line')
    .addOption(new Option('--csv', 'a row for each day, as it was and as tested').conflicts('json'))
    .option('--figure <key>', 'a figure for --csv and --summary; may be repeated', collected);
  withReadingFlags(command).action(lazily(async () => (await import('./backtest')).backtestRange));
}

function addWhatIf(program: Command): void {
  const command = subcommand(
    program,
    'whatif',
    'show the status with hypothetical events or shocks',
    [
      'veghe whatif trade.jsonl',
      'veghe whatif --shock leu=-20% --shock bonds=-5% --shock deposits=-10%',
    ],
  )
    .argument('[file...]', 'events, in any form that ingest reads')
    .option('--date <date>', 'the day; by default the latest with business', dayArgument)
    .option('--shock <name=change>', 'leu, a currency, bonds, equities or deposits', assignment)
    .option('--all', 'every figure that would move, not only the main ones');
  withReadingFlags(command).action(lazily(async () => (await import('./what-if')).showWhatIf));

  subcommand(program, 'headroom', 'find the largest purchase before the first limit', [
    'veghe headroom EUR',
    'veghe headroom MD-GOV-2029 --price 99.5 --critical',
  ])
    .argument('<what>', "an instrument's id, or a currency")
    .option('--date <date>', 'the day; by default the latest with business', dayArgument)
    .option('--price <price>', "the instrument's price; by default the market's")
    .option('--sell', 'the largest sale instead')
    .option('--critical', 'go past warnings, up to the first breach')
    .action(lazily(async () => (await import('./headroom')).showHeadroom));
}

export function addReplayCommands(program: Command): void {
  addExplain(program);
  addDiff(program);
  addBacktest(program);
  addWhatIf(program);
  subcommand(program, 'replay', 'check the hash chain, and recompute every snapshot', [
    'veghe replay --verify',
  ])
    .requiredOption('--verify', 'compare the replay with what is stored')
    .action(lazily(async () => (await import('./verify')).verifyJournal));
}
