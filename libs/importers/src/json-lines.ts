import { type Candidate, readEvent } from '@veghe/events';

export async function* readJsonLines(
  text: AsyncIterable<string>,
  file: string,
): AsyncGenerator<Candidate[]> {
  let line = 0;
  let rest = '';
  const read = (lines: string[]): Candidate[] =>
    lines.flatMap((each) => {
      line += 1;
      return each.trim() === '' ? [] : { ...readEvent(each), file, line };
    });
  for await (const chunk of text) {
    const lines = (rest + chunk).split('\n');
    rest = lines.pop() ?? '';
    yield read(lines);
  }
  yield read([rest]);
}
