import { Journal } from '@veghe/journal';
import { type SnapshotMismatch, type Verification, verify } from '@veghe/replay';
import { counted, MAX_LISTED_FAULTS, Refusal } from '@veghe/values';
import { using, withBank } from '../../data-folder';
import { print, printJson } from '../../output';
import { withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';

const VERDICTS: Readonly<Record<SnapshotMismatch['verdict'], string>> = {
  altered: 'was altered, or is not what its journal gives',
  missing: 'is missing',
  recalculated: 'was calculated differently',
};

function describe({ date, revision, verdict, figures }: SnapshotMismatch): string {
  const listed = figures.map(
    ({ key, stored = 'absent', replayed = 'absent' }) => `${key} ${stored} → ${replayed}`,
  );
  return `${date}, revision ${revision} ${VERDICTS[verdict]}${listed.length > 0 ? ': ' : ''}${listed.join('; ')}`;
}

function refusalOf({ bank, brokenAt, mismatches }: Verification): Refusal {
  if (brokenAt)
    return new Refusal(
      `The journal of ${bank} is broken: entry ${brokenAt.seq} ${brokenAt.cause}.`,
    );
  const damaged = mismatches.filter(({ verdict }) => verdict !== 'recalculated');
  return new Refusal(
    `The journal of ${bank} is whole, but ${counted(damaged.length, 'snapshot is', 'snapshots are')} not.`,
    damaged.slice(0, MAX_LISTED_FAULTS).map((mismatch) => ({ cause: describe(mismatch) })),
  );
}

function linesOf({ bank, entries, snapshots, mismatches }: Verification): string[] {
  const verified = `${bank}: ${counted(entries, 'entry', 'entries')} and ${counted(snapshots, 'snapshot')} verified. Nothing was altered.`;
  if (mismatches.length === 0) return [verified];
  return [
    verified,
    `This release calculates ${counted(mismatches.length, 'snapshot')} differently from the rulebook that made them. A close restates those days.`,
    ...mismatches.map((mismatch) => `  ${describe(mismatch)}`),
  ];
}

export function verifyJournal(options: CommonOptions): Promise<void> {
  return withBank(options, async (stored, journal) => {
    const result = await using(Journal.temporary(), (scratch) =>
      withProgress(({ onClosedDay }) => {
        scratch.begin();
        return journal.read(() => verify(stored, scratch.bank(stored.bank), onClosedDay));
      }),
    );
    if (options.json) printJson(result);
    if (!result.isIntact) throw refusalOf(result);
    if (!options.json) print(linesOf(result));
  });
}
