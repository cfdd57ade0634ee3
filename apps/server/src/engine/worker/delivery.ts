import { type Candidate } from '@veghe/events';
import { type Feed } from '@veghe/fields';

/** What the consumers took in one transaction. */
export interface Activity {
  readonly bank: string;
  /** Duplicates too. */
  readonly events: Partial<Record<Feed, number>>;
  readonly closeSeconds: number[];
}

/** One bank's events on their way into an open transaction, from a request or the journal topic. */
export interface Delivery {
  readonly activity: Activity;
  /** A request is refused whole for a fault, and the topic sets the one event aside. */
  admit(candidates: readonly Candidate[]): void;
}

export function noActivity(bank: string): Activity {
  return { bank, events: {}, closeSeconds: [] };
}
