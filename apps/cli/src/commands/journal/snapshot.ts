import type { DayRange, Snapshot } from '@veghe/figures';
import { type BankJournal } from '@veghe/journal';
import { counted, type Day, Refusal } from '@veghe/values';
import { type Command } from 'commander';
import { withBank } from '../../data-folder';
import { print, streamLines } from '../../output';
import { type CommonOptions } from '../../subcommand';
import { snapshotLines } from '../../views/snapshot';

interface SnapshotOptions extends CommonOptions {
  readonly revision?: number;
  readonly from?: Day;
  readonly to?: Day;
  readonly all?: boolean;
}

function noSnapshot(asked: string, { from, to }: DayRange): Refusal {
  return new Refusal(`There is no snapshot for ${asked}. The closed days are ${from} to ${to}.`);
}

function chosen(
  { bank, snapshots }: BankJournal,
  date: Day | undefined,
  options: SnapshotOptions,
): Iterable<Snapshot> {
  const held = snapshots.range();
  if (held === undefined)
    throw new Refusal(`Bank "${bank}" has no closed day yet. Run: veghe close DATE`);

  if (options.from !== undefined || options.to !== undefined) {
    const { from = held.from, to = held.to } = options;
    if (from > held.to || to < held.from) throw noSnapshot('those days', held);
    return snapshots.between({ from, to });
  }
  const day = date ?? held.to;
  const found = snapshots.get(day, options.revision);
  if (found !== undefined) return [found];
  const latest = snapshots.get(day);
  throw latest
    ? new Refusal(`${day} has only ${counted(latest.revision, 'revision')}.`)
    : noSnapshot(day, held);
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
  if (date !== undefined && (from ?? to) !== undefined)
    command.error('error: give a date or a range, not both');
  if (from !== undefined && to !== undefined && from > to)
    command.error('error: --from is after --to');

  return withBank(options, async (bank) => {
    const snapshots = chosen(bank, date, options);
    if (options.json) return streamLines(asJson(snapshots));
    for (const each of snapshots) print(snapshotLines(each));
  });
}
