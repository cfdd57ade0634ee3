import { FEEDS } from '@veghe/fields';

export const CHANNELS = [...FEEDS, 'journal', 'snapshots', 'alerts', 'rejected'] as const;

/** A topic's name without the prefix. */
export type Channel = (typeof CHANNELS)[number];

export type Topics = Readonly<Record<Channel, string>>;

export function topicsUnder(prefix: string): Topics {
  return Object.fromEntries(CHANNELS.map((channel) => [channel, `${prefix}.${channel}`])) as Topics;
}

export interface TopicPartition {
  readonly topic: string;
  readonly partition: number;
}

/** `veghe.trades:3` */
export function nameOf({ topic, partition }: TopicPartition): string {
  return `${topic}:${partition}`;
}

/** The header of an inbound message that says who sent it. */
export const ACTOR_HEADER = 'actor';
