import { type Candidate } from '@veghe/events';

/** Ends the reading of one file or sheet. */
export class Unreadable extends Error {
  override readonly name = 'Unreadable';
  readonly causes: readonly string[];

  constructor(
    causes: string | readonly string[],
    readonly line?: number,
  ) {
    super([causes].flat().join('; '));
    this.causes = [causes].flat();
  }
}

/** Ends the candidates with the faults of an `Unreadable`, so that the next file is still read. */
export async function* withFaults(
  candidates: AsyncIterable<Candidate[]>,
  file: string,
): AsyncGenerator<Candidate[]> {
  try {
    yield* candidates;
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    yield [{ faults: error.causes.map((cause) => ({ cause })), file, line: error.line }];
  }
}
