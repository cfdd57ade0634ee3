import { type Candidate } from '@veghe/events';
import { type JournalView, type Note, readSources, streamSource } from '@veghe/importers';
import { quoted } from '@veghe/values';
import { type Submission } from '../submissions';

function signedBy(signer: string, candidate: Candidate): Candidate {
  const { event, file, line } = candidate;
  if (event?.type !== 'alert.acknowledged' || event.data.by === signer) return candidate;
  const cause = `must be the caller's own name, ${quoted(signer)}`;
  return { faults: [{ field: 'data.by', cause }], file, line };
}

/** Adds to `notes` what the readers inferred or left out. */
export async function* candidatesOf(
  { bank, signer, input: { name, bytes, options } }: Submission,
  notes: string[],
  journal?: JournalView,
): AsyncGenerator<Candidate[]> {
  const onNote = ({ text, isNotable }: Note): void => void (isNotable && notes.push(text));
  const sources = [streamSource(name, [bytes])];
  for await (const batch of readSources(sources, { ...options, bank, journal, onNote })) {
    yield signer === undefined ? batch : batch.map((candidate) => signedBy(signer, candidate));
  }
}
