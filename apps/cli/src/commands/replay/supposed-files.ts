import { type BankEvent } from '@veghe/events';
import { readSupposed } from '@veghe/replay';
import { withBank } from '../../data-folder';
import { type CommonOptions } from '../../subcommand';
import { readFiles } from '../files/read-files';
import { type ReadingFlags } from '../files/reading-flags';

export function supposedFiles(
  files: readonly string[],
  options: CommonOptions & ReadingFlags,
): Promise<BankEvent[]> {
  return withBank(options, ({ bank }, journal) =>
    readSupposed(bank, readFiles(files, options, { bank, journal })),
  );
}
