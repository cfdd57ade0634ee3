import { createWriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { DEMO_BANK, DemoBank } from '@veghe/demo';
import { BANK_ID_PATTERN, type BankEvent, FIRST_EVENT_DAY, LAST_EVENT_DAY } from '@veghe/events';
import { Journal } from '@veghe/journal';
import { readSupposed } from '@veghe/replay';
import { addDays, businessDayAt, type Day, quoted, Refusal } from '@veghe/values';
import { type Command } from 'commander';
import { using } from '../../data-folder';
import { streamLines, tell } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { readFiles } from '../files/read-files';
import { runDemo } from './run-demo';

interface DemoFlags extends CommonOptions {
  readonly rates?: readonly string[];
  readonly out?: string;
  readonly months?: number;
  readonly to?: Day;
  readonly seed?: number;
  readonly serve?: boolean;
  readonly port?: number;
}

const MAX_MONTHS = 36;

async function realRates(
  files: readonly string[],
  bank: string,
): Promise<BankEvent<'fx-rate.published'>[]> {
  const events = await readSupposed(bank, readFiles(files, { bank }));
  return events.filter((event) => event.type === 'fx-rate.published');
}

async function demoBankOf({
  bank = DEMO_BANK,
  rates,
  months,
  to,
  seed,
}: DemoFlags): Promise<DemoBank> {
  if (months !== undefined && months > MAX_MONTHS)
    throw new Refusal(`The demo runs for at most ${MAX_MONTHS} months.`);
  if (!BANK_ID_PATTERN.test(bank))
    throw new Refusal(
      `${quoted(bank)} is no bank's id. Use letters, digits, dots, dashes or underscores.`,
    );
  const made = new DemoBank({
    bank,
    months,
    seed,
    last: to,
    rates: rates && (await realRates(rates, bank)),
  });
  const { first, last } = made.story;
  // A bank that is served trades on the day after its history.
  if (first >= FIRST_EVENT_DAY && last < LAST_EVENT_DAY) return made;
  throw new Refusal(
    `The demo would run from ${first} to ${last}. Its days must lie between ${FIRST_EVENT_DAY} and ${LAST_EVENT_DAY}.`,
  );
}

async function writeEvents(events: Iterable<BankEvent>, path: string): Promise<void> {
  const file = createWriteStream(path);
  const lines = Array.from(events, (event) => JSON.stringify(event));
  await Promise.all([finished(file), streamLines(lines, file).then(() => file.end())]);
  tell(`Wrote the events of a made-up bank to ${path}.`);
}

export async function demo(flags: DemoFlags, command: Command): Promise<void> {
  // A bank that is served is still trading, so its history reaches up to yesterday.
  const to = flags.to ?? (flags.serve ? addDays(businessDayAt(new Date()), -1) : undefined);
  const made = await demoBankOf({ ...flags, to });
  if (flags.out !== undefined) return writeEvents(made.history(), flags.out);
  const isKept = command.getOptionValueSource('data') !== 'default';
  if (flags.serve) return (await import('./serve-demo')).serveDemo(made, { ...flags, isKept });

  const journal = isKept ? Journal.openOrCreate(flags.data) : Journal.temporary();
  await using(journal, () => runDemo(made, journal, flags));
  if (!isKept && !flags.json) tell('Nothing was kept. To explore it: veghe demo --data veghe-data');
}
