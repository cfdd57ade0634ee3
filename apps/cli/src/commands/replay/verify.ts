import { verify } from '@veghe/engine';
import { Journal } from '@veghe/journal';
import { counted, MAX_LISTED_FAULTS, Refusal } from '@veghe/values';
import { using, withBank } from '../../data-folder';
import { print, printJson } from '../../output';
import { withProgress } from '../../progress';
import { type CommonOptions } from '../../subcommand';

export function verifyJournal(options: CommonOptions): Promise<void> {
  return withBank(options, async (stored, journal) => {
    const result = await using(Journal.temporary(), (scratch) =>
      withProgress(({ onClosedDay }) => {
        scratch.begin();
        return journal.read(() => verify(stored, scratch.bank(stored.bank), onClosedDay));
      }),
    );
    const { bank, entries, snapshots, brokenAt, mismatches } = result;
    if (options.json) printJson(result);
    if (brokenAt)
      throw new Refusal(
        `The journal of ${bank} is broken: entry ${brokenAt.seq} ${brokenAt.cause}.`,
      );
    if (mismatches.length > 0) {
      throw new Refusal(
        `The hash chain is whole, but the replay disagrees with ${counted(mismatches.length, 'snapshot')}.`,
        mismatches
          .slice(0, MAX_LISTED_FAULTS)
          .map(({ date, revision, cause }) => ({ field: `${date}, revision ${revision}`, cause })),
      );
    }
    if (options.json) return;
    print([
      `${bank}: ${counted(entries, 'entry', 'entries')} and ${counted(snapshots, 'snapshot')} verified.`,
    ]);
  });
}
