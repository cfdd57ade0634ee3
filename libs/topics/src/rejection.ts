import { describeFault, type Fault } from '@veghe/values';
import { type TopicPartition } from './topics';

export const EXCERPT_LENGTH = 2000;

export interface MessagePlace extends TopicPartition {
  readonly offset: number;
}

/** A message of the topic `rejected`. */
export interface Rejection extends MessagePlace {
  readonly bank?: string;
  /** The faults as one text. */
  readonly cause: string;
  readonly faults: readonly Fault[];
  /** How the message began. The whole of it is still at its offset. */
  readonly excerpt: string;
}

export function rejectionOf(
  { topic, partition, offset }: MessagePlace,
  faults: readonly Fault[],
  { bank, text }: { readonly bank?: string; readonly text: string },
): Rejection {
  const cause = faults.map(describeFault).join('; ');
  return { topic, partition, offset, bank, cause, faults, excerpt: text.slice(0, EXCERPT_LENGTH) };
}
