import { type Candidate } from '@veghe/events';
import {
  fileSource,
  type Note,
  type ReadOptions,
  readMapping,
  readSources,
} from '@veghe/importers';
import { type Journal } from '@veghe/journal';
import { tell } from '../../output';
import { type ReadingFlags } from './reading-flags';

function tellNotable({ file, text, isNotable }: Note): void {
  if (isNotable) tell(`${file}: ${text}`);
}

/** The bank of rows that name none: `--bank`, or else the journal's only one. */
export function defaultBank({ bank }: ReadingFlags, journal?: Journal): string | undefined {
  const banks = journal?.banks() ?? [];
  return bank ?? (banks.length === 1 ? banks[0] : undefined);
}

/** Streams the files that a command was given. What was inferred or skipped goes to stderr. */
export async function* readFiles(
  files: readonly string[],
  flags: ReadingFlags,
  options: ReadOptions = {},
): AsyncGenerator<Candidate[]> {
  const mapping =
    flags.mapping === undefined ? undefined : await readMapping(fileSource(flags.mapping));
  yield* readSources(files.map(fileSource), {
    ...flags,
    mapping,
    onNote: tellNotable,
    ...options,
  });
}
