import { type Candidate, feedOf } from '@veghe/events';
import { type Feed } from '@veghe/fields';
import { BatchTransport } from '../../base/transport';
import { type Delivery } from './delivery';

/** Hands each run of events of one feed to that feed's consumer, and so keeps their order. */
export class FeedTransport extends BatchTransport {
  constructor() {
    super(Symbol('feeds'));
  }

  async deliver(candidates: readonly Candidate[], delivery: Delivery): Promise<void> {
    const runs: { feed?: Feed; members: Candidate[] }[] = [];
    for (const candidate of candidates) {
      const feed = candidate.event && feedOf(candidate.event.type);
      const last = runs.at(-1);
      if (last !== undefined && last.feed === feed) last.members.push(candidate);
      else runs.push({ feed, members: [candidate] });
    }
    for (const { feed, members } of runs) {
      // What is not a valid event belongs to no feed.
      if (feed === undefined) delivery.admit(members);
      else await this.dispatch(feed, members, delivery);
    }
  }
}
