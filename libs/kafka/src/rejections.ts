import { nameOf, type Rejection } from '@veghe/topics';
import { type Broker } from './client/broker';

/** The key names the inbound message, so it is the same if that is rejected again. */
export function sendRejections(broker: Broker, rejections: readonly Rejection[]): Promise<void> {
  const messages = rejections.map((rejection) => ({
    key: `${nameOf(rejection)}:${rejection.offset}`,
    value: JSON.stringify(rejection),
  }));
  return broker.send(broker.topics.rejected, messages);
}
