import { type DemoBank } from '@veghe/demo';
import { Engine } from '@veghe/engine';
import { type BankEvent, type Candidate } from '@veghe/events';
import { type Journal } from '@veghe/journal';
import { Refusal } from '@veghe/values';
import { commandActor } from '../../data-folder';
import { print, printJson } from '../../output';
import { withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';
import { alertRecordLines } from '../../views/alerts';
import { snapshotLines } from '../../views/snapshot';
import { indented } from '../../views/table';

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

async function ingestHistory(made: DemoBank, journal: Journal): Promise<void> {
  assertNotReal(journal, made.bank);
  try {
    await withProgress(({ onClosedDay }) =>
      new Engine(journal).ingest(oneByOne(made.history()), { actor: commandActor(), onClosedDay }),
    );
  } catch (error) {
    if (!(error instanceof Refusal) || error.faults[0]?.field !== 'id') throw error;
    throw new Refusal(
      `Bank "${made.bank}" is a demo of other days, rates or seed. Serve it with "veghe serve", or run this one in another folder or under another --bank.`,
    );
  }
}

export async function runDemo(
  made: DemoBank,
  journal: Journal,
  { json }: CommonOptions,
): Promise<void> {
  await ingestHistory(made, journal);
  const { snapshots, alerts } = journal.bank(made.bank);
  const { first, last } = made.story;
  const snapshot = snapshots.get(last);
  if (snapshot === undefined) throw new Error(`The demo did not close ${last}`);
  if (json) return printJson(snapshot);
  const past = alerts
    .all()
    .filter(({ clearedOn, severity }) => clearedOn !== undefined && severity === 'critical');
  print([
    `A made-up bank, ${first} to ${last}. Its reserve ratios and base rates are the NBM's, as known up to February 2026.`,
    '',
    ...snapshotLines(snapshot),
    '',
    'Critical alerts on the way',
    ...indented(alertRecordLines(past)),
  ]);
}
