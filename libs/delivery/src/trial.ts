import { randomUUID } from 'node:crypto';
import { businessDayAt } from '@veghe/values';
import { attempt, destinationsOf } from './destinations';
import { type Message, messageId } from './message';
import { type Channel } from './settings';

export interface Trial {
  readonly destination: string;
  readonly type: Channel['type'];
  readonly delivered: boolean;
  readonly failure?: string;
}

/** Sends each channel one test message, whatever its routing, and past the outbox. */
export function tryChannels(channels: readonly Channel[], bank: string): Promise<Trial[]> {
  const date = businessDayAt(new Date());
  const message: Message = {
    id: messageId(randomUUID()),
    change: 'test',
    date,
    alert: {
      id: `delivery.test//${date}/1`,
      bank,
      kind: 'delivery.test',
      subject: '',
      severity: 'info',
      message: "This channel receives Veghe's alerts. Nothing is wrong, and nothing needs doing.",
      openedOn: date,
    },
  };
  return Promise.all(
    channels.flatMap(destinationsOf).map(async (destination) => {
      const failure = await attempt(destination, message);
      const { name, channel } = destination;
      return {
        destination: name,
        type: channel.type,
        delivered: !failure,
        failure: failure?.cause,
      };
    }),
  );
}
