import { type Entry } from '@veghe/events';
import { type Day } from '@veghe/values';

/**
 * A fold over a bank's events. It reads no clock, disk or network, and keeps what it remembers in
 * the store's tables; any other field must be a cache that follows them through `watch`.
 */
export interface Projection {
  /** Called before each day's events. Days before the bank's first position may be skipped. */
  startDay?(day: Day): void;
  /** Called for every event, by date, then phase, then sequence number. */
  apply(entry: Entry): void;
  /** Called when tables were rewound within the open day, which no `startDay` follows. */
  catchUp?(): void;
}
