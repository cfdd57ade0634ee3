import { type Feed } from '@veghe/fields';
import { ACTOR_HEADER, type Outgoing } from '@veghe/topics';
import { groupBy } from '@veghe/values';
import { type Broker } from './client/broker';

export interface Publication {
  readonly actor: string;
  /**
   * Set it where a close or an acknowledgement is among the events. Their place matters, and topics
   * have no order among themselves, so then all go through `control`.
   */
  readonly isOrdered: boolean;
}

/** What to tell the sender where `publish` has failed. */
export const PUBLISH_AGAIN =
  'Kafka failed, and may have taken a part. Send the same again: repeats are skipped.';

export function needsOrder({ feed }: Outgoing): boolean {
  return feed === 'control';
}

/** Sends events to the inbound topics, and returns once the brokers have them all. */
export async function publish(
  broker: Broker,
  events: readonly Outgoing[],
  { actor, isOrdered }: Publication,
): Promise<void> {
  const headers = { [ACTOR_HEADER]: actor };
  const routed = groupBy(events, ({ feed }): Feed => (isOrdered ? 'control' : feed));
  for (const [feed, same] of routed) {
    const messages = same.map(({ bank, text }) => ({ key: bank, value: text, headers }));
    await broker.send(broker.topics[feed], messages);
  }
}
