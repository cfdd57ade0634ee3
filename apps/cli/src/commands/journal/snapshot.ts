import type { DayRange, Snapshot } from '@veghe/figures';
import { type BankJournal } from '@veghe/journal';
import { counted, type Day, eachDay, earlier, later, Refusal } from '@veghe/values';
import { type Command } from 'commander';
import { withBank } from '../../data-folder';
import { print, streamLines } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { snapshotLines } from '../../views/snapshot';

interface SnapshotOptions extends CommonOptions {
  readonly revision?: number;
  readonly asOf?: string;
  readonly from?: Day;
  readonly to?: Day;
  readonly all?: boolean;
}

/** The closed days, and how to get one's snapshot: today's view of them, or an earlier one. */
interface Shelf {
  readonly held: DayRange;
  readonly get: (day: Day) => Snapshot | undefined;
}

async function shelfOf(bank: BankJournal, { revision, asOf }: SnapshotOptions): Promise<Shelf> {
  const { snapshots } = bank;
  const known =
    asOf === undefined ? undefined : (await import('@veghe/replay')).knownAsOf(bank, asOf);
  const held = snapshots.range(known);
  if (held !== undefined) {
    return {
      held,
      get: (day) =>
        known === undefined ? snapshots.get(day, revision) : snapshots.knownAt(day, known),
    };
  }
  throw new Refusal(
    known === undefined
      ? `Bank "${bank.bank}" has no closed day yet. Run: veghe close DATE`
      : `No day had been closed by entry ${known}.`,
  );
}

function* snapshotsIn(
  { from, to }: DayRange,
  { held, get }: Shelf,
  bank: BankJournal,
): Generator<Snapshot> {
  if (from > held.to || to < held.from) {
    const asked = from === to ? from : 'those days';
    throw new Refusal(
      `There is no snapshot for ${asked}. The closed days are ${held.from} to ${held.to}.`,
    );
  }
  for (const day of eachDay(later(from, held.from), earlier(to, held.to))) {
    const found = get(day);
    if (found === undefined) {
      throw new Refusal(
        `${day} has ${counted(bank.snapshots.get(day)?.revision ?? 0, 'revision')}.`,
      );
    }
    yield found;
  }
}

function* asJson(snapshots: Iterable<Snapshot>): Generator<string> {
  for (const each of snapshots) yield JSON.stringify(each);
}

export function snapshot(
  date: Day | undefined,
  options: SnapshotOptions,
  command: Command,
): Promise<void> {
  const { from, to } = options;
  const isRange = (from ?? to) !== undefined;
  if (date !== undefined && isRange) command.error('error: give a date or a range, not both');
  if (from !== undefined && to !== undefined && from > to)
    command.error('error: --from is after --to');

  return withBank(options, async (bank) => {
    const shelf = await shelfOf(bank, options);
    const last = date ?? to ?? shelf.held.to;
    const snapshots = snapshotsIn(
      { from: isRange ? (from ?? shelf.held.from) : last, to: last },
      shelf,
      bank,
    );
    if (options.json) return streamLines(asJson(snapshots));
    for (const each of snapshots)
      print([...snapshotLines(each, options), ...(isRange ? [''] : [])]);
  });
}
