import { LANGUAGES } from '@veghe/file-forms';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { countArgument, dayArgument, lazily, subcommand } from '../../subcommand';
import { repeatable, withReadingFlags } from './reading-flags';

const NBM_SITE = 'https://www.bnm.md/en';

function siteArgument(text: string): string {
  if (/^https?:\/\/[^@?#]+$/.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('It must be an http or https address, with no user and no query.');
}

function addIngest(program: Command): void {
  const ingest = subcommand(program, 'ingest', 'append events from files, all or none', [
    'veghe ingest events.jsonl rates.xml',
    'veghe ingest --bank mybank --type balance.reported --date 2026-06-15 trial-balance.csv',
    'veghe ingest --dry-run --mapping core-system.json loans.xlsx',
    'veghe ingest --complete --date 2026-06-15 loans.csv',
  ])
    .argument('<file...>', "JSON Lines, CSV, TSV, xlsx or the NBM's rates; - is standard input")
    .option('--complete', "the exposures are one day's whole book: end those that are missing")
    .option('--dry-run', 'show what was understood, and change nothing')
    .action(lazily(async () => (await import('./ingest')).ingest));
  withReadingFlags(ingest);
}

function addTemplate(program: Command): void {
  subcommand(program, 'template', 'write a workbook to fill in', [
    'veghe template',
    'veghe template solduri.xlsx --language ro --type account.defined --type balance.reported',
  ])
    .argument('[file]', 'the workbook', 'veghe-template.xlsx')
    .option('--type <type>', 'a sheet for this event type; may be repeated', repeatable)
    .addOption(new Option('--language <code>', 'of the headings').choices(LANGUAGES).default('en'))
    .action(lazily(async () => (await import('./template')).template));
}

function addRates(program: Command): void {
  const rates = program.command('rates').description("the NBM's official rates");
  subcommand(rates, 'fetch', "download the NBM's daily and metal rates, and append them", [
    'veghe rates fetch',
    'veghe rates fetch --from 2026-04-01 --to 2026-04-15',
  ])
    .option('--from <date>', 'the first day; by default the last', dayArgument)
    .option('--to <date>', 'the last day; by default today', dayArgument)
    .option('--no-metals', 'leave out gold and silver')
    .addOption(
      new Option('--url <address>', "the NBM's site, or a mirror")
        .env('VEGHE_RATES_URL')
        .default(NBM_SITE)
        .argParser(siteArgument),
    )
    .option('--timeout <seconds>', 'for one request', countArgument, 20)
    .option('--attempts <n>', 'for one request', countArgument, 4)
    .action(lazily(async () => (await import('./fetch-rates')).fetchAndIngest));
}

export function addFileCommands(program: Command): void {
  addIngest(program);
  addTemplate(program);
  addRates(program);
}
