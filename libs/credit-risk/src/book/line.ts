import { type Party } from '@veghe/risk-weights';
import { type Known } from '@veghe/values';
import { type Classification } from '../classification/ceiling';
import { type ExposureEntry } from '../exposure';
import { type Situation } from '../standing/review';
import { type Cell } from './cell';

/** A part other than the last, which takes what is left. */
export interface CarvedPart {
  readonly cell: Cell;
  readonly amount: string;
}

/**
 * What is kept for each live exposure. It holds no decimal, as one takes more memory than all of
 * this: the amounts that it added to the totals are worked out again when they are taken away.
 */
export interface Line {
  readonly entry: ExposureEntry;
  readonly debtor: Debtor;
  isLive: boolean;
  /** Nothing until its debtor has been reviewed. */
  classification: Known<Classification> | undefined;
  situation: Known<Situation> | undefined;
  /** Where its last part is counted. Nothing while it is in no total. */
  cell: Cell | undefined;
  carved: readonly CarvedPart[] | undefined;
}

export interface Debtor {
  /** Nothing for the exposures that have no counterparty. */
  readonly id: string | undefined;
  /** Ended lines stay until the next review. */
  lines: Line[];
  /** Nothing while it is not defined. */
  party: Party | undefined;
  isDue: boolean;
}
