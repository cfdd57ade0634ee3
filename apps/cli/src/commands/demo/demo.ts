import { createWriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { DEMO_BANK, DemoBank } from '@veghe/demo';
import { Engine } from '@veghe/engine';
import { type BankEvent, type Candidate } from '@veghe/events';
import { Journal } from '@veghe/journal';
import { readSupposed } from '@veghe/replay';
import { type Day, Refusal } from '@veghe/values';
import { type Command } from 'commander';
import { commandActor, using } from '../../data-folder';
import { print, printJson, streamLines, tell } from '../../output';
import { withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';
import { alertRecordLines } from '../../views/alerts';
import { snapshotLines } from '../../views/snapshot';
import { indented } from '../../views/table';
import { readFiles } from '../files/read-files';

export interface DemoFlags extends CommonOptions {
  readonly rates?: readonly string[];
  readonly out?: string;
  readonly months?: number;
  readonly to?: Day;
  readonly seed?: number;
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
  return new DemoBank({
    bank,
    months,
    seed,
    last: to,
    rates: rates && (await realRates(rates, bank)),
  });
}

async function writeEvents(events: Iterable<BankEvent>, path: string): Promise<void> {
  const file = createWriteStream(path);
  const lines = Array.from(events, (event) => JSON.stringify(event));
  await Promise.all([finished(file), streamLines(lines, file).then(() => file.end())]);
  tell(`Wrote the events of a made-up bank to ${path}.`);
}

function* oneByOne(events: Iterable<BankEvent>): Generator<Candidate[]> {
  for (const event of events) yield [{ event }];
}

/** Made-up events could never be taken out of a real bank's journal again. */
function assertNotReal(journal: Journal, bank: string): void {
  const first = journal.bank(bank).entries.at(1);
  if (first !== undefined && first.id !== 'demo-1') {
    throw new Refusal(
      `Bank "${bank}" has events of its own. Run the demo in another folder, or under another --bank.`,
    );
  }
}

export async function runDemo(
  made: DemoBank,
  journal: Journal,
  { json }: Pick<DemoFlags, 'json'>,
): Promise<void> {
  assertNotReal(journal, made.bank);
  await withProgress(({ onClosedDay }) =>
    new Engine(journal).ingest(oneByOne(made.history()), { actor: commandActor(), onClosedDay }),
  );
  const { snapshots, alerts } = journal.bank(made.bank);
  const { first, last } = made.story;
  const snapshot = snapshots.get(last);
  if (snapshot === undefined) throw new Error(`The demo did not close ${last}`);
  if (json) return printJson(snapshot);
  const past = alerts
    .all()
    .filter(({ clearedOn, severity }) => clearedOn !== undefined && severity === 'critical');
  print([
    `A made-up bank, ${first} to ${last}. Its reserve ratios and base rates are the NBM's.`,
    '',
    ...snapshotLines(snapshot),
    '',
    'Critical alerts on the way',
    ...indented(alertRecordLines(past)),
  ]);
}

export async function demo(flags: DemoFlags, command: Command): Promise<void> {
  const made = await demoBankOf(flags);
  if (flags.out !== undefined) return writeEvents(made.history(), flags.out);
  const isKept = command.getOptionValueSource('data') !== 'default';
  await using(isKept ? Journal.openOrCreate(flags.data) : Journal.temporary(), (journal) =>
    runDemo(made, journal, flags),
  );
  if (!isKept && !flags.json) tell('Nothing was kept. To explore it: veghe demo --data veghe-data');
}
