import { type Candidate, MAX_EVENT_BYTES, OVERSIZED_EVENT, readEvent } from '@veghe/events';
import { Unreadable } from '../unreadable';

export async function* readJsonLines(
  text: AsyncIterable<string>,
  file: string,
): AsyncGenerator<Candidate[]> {
  let line = 0;
  const read = (lines: readonly string[]): Candidate[] => {
    const batch: Candidate[] = [];
    for (const each of lines) {
      line += 1;
      // Trimming also drops the byte-order marks of files that were joined.
      const json = each.trim();
      if (json === '') continue;
      const { event, faults } = readEvent(json);
      batch.push(event ? { event, file, line } : { faults, file, line });
    }
    return batch;
  };

  let rest = '';
  for await (const chunk of text) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() ?? '';
    yield read(lines);
    if (rest.length > MAX_EVENT_BYTES) throw new Unreadable(OVERSIZED_EVENT, line + 1);
  }
  yield read([rest]);
}
