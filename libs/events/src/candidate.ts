import { type Validation } from './validate';

/** What a reader made of one line or row, and where that was. */
export type Candidate = Validation & {
  readonly file?: string;
  readonly line?: number;
  /** The event as JSON, where the reader has that already. */
  readonly body?: string;
};

/** Input as readers stream it: in batches, so that a large file is neither held nor slow. */
export type Candidates = AsyncIterable<readonly Candidate[]> | Iterable<readonly Candidate[]>;
