import { type Candidates } from '@veghe/events';
import { type JournalView, readSources, streamSource } from '@veghe/importers';
import { type Submission } from '../submissions';

export function candidatesOf({ bank, input }: Submission, journal?: JournalView): Candidates {
  const { name, bytes, options } = input;
  return readSources([streamSource(name, [bytes])], { ...options, bank, journal });
}
