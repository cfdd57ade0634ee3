import { encodeRecord } from '@veghe/topics';
import { type NewMessage } from '../client/broker';
import { partitionOf } from '../client/partitioning';
import { type Accepted } from './arrival';
import { type Lane } from './lane';
import { type Passed } from './merge';

/** With one more event of the largest size, and at three bytes a character, under a megabyte. */
const FULL_LENGTH = 200_000;

interface Draft {
  readonly lane: Lane;
  readonly first: Accepted;
  readonly entries: string[];
  length: number;
}

/** Packs the events into records. A close ends its record, so an engine can commit after it. */
export function recordsOf(passed: readonly Passed[], partitions: number): NewMessage[] {
  const drafts: Draft[] = [];
  const open = new Map<string, Draft>();
  for (const { lane, arrival } of passed) {
    if (arrival.rejection) continue;
    let draft = open.get(arrival.bank);
    if (draft?.lane !== lane || draft.first.actor !== arrival.actor) {
      draft = { lane, first: arrival, entries: [], length: 0 };
      drafts.push(draft);
      open.set(arrival.bank, draft);
    }
    draft.entries.push(arrival.entry);
    draft.length += arrival.entry.length;
    if (arrival.isClose || draft.length >= FULL_LENGTH) open.delete(arrival.bank);
  }
  const receivedAt = new Date().toISOString();
  return drafts.map(({ lane: { share }, first: { bank, actor }, entries }) => ({
    key: bank,
    partition: partitionOf(bank, partitions),
    value: encodeRecord(
      { bank, topic: share.topic, partition: share.partition, actor, receivedAt },
      entries,
    ),
  }));
}
