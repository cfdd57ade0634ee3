import { type z } from 'zod';

/** The stream that an event belongs to. Each has its own inbound topic. */
export const FEEDS = ['reference', 'fx-rates', 'balances', 'trades', 'control'] as const;
export type Feed = (typeof FEEDS)[number];

export interface EventTypeDefinition {
  readonly feed: Feed;
  /** Whether the bank's history, and so its snapshots, can begin with such an event. */
  readonly opensBook?: boolean;
  /** Strict, and with no defaults: the journal holds what was sent and nothing else. */
  readonly data: z.ZodType;
}

export type EventTypeDefinitions = Readonly<Record<string, EventTypeDefinition>>;
