import { type EventTypeDefinition, type Feed } from '@veghe/fields';
import { type Day } from '@veghe/values';
import { type z } from 'zod';
import { capitalEvents } from './types/capital';
import { controlEvents } from './types/control';
import { counterpartyEvents } from './types/counterparty';
import { creditEvents } from './types/credit';
import { ledgerEvents } from './types/ledger';
import { marketEvents } from './types/market';
import { mitigationEvents } from './types/mitigation';
import { partyEvents } from './types/parties';
import { rateEvents } from './types/rates';
import { reserveEvents } from './types/reserves';
import { settingEvents } from './types/settings';
import { statisticsEvents } from './types/statistics';

const definitions = {
  ...settingEvents,
  ...ledgerEvents,
  ...rateEvents,
  ...reserveEvents,
  ...partyEvents,
  ...marketEvents,
  ...counterpartyEvents,
  ...creditEvents,
  ...mitigationEvents,
  ...capitalEvents,
  ...statisticsEvents,
  ...controlEvents,
};

export type EventType = keyof typeof definitions;

export const EVENT_TYPES: Readonly<Record<EventType, EventTypeDefinition>> = definitions;

export type EventData<Type extends EventType> = z.infer<(typeof definitions)[Type]['data']>;

interface Envelope<Type extends EventType> {
  readonly id: string;
  readonly type: Type;
  readonly bank: string;
  /** The business day from which the event counts. */
  readonly date: Day;
  readonly data: EventData<Type>;
}

/** A validated event. Without an argument, the union that `type` discriminates. */
export type BankEvent<Type extends EventType = EventType> = { [T in Type]: Envelope<T> }[Type];

/** An event with its place in the bank's journal. */
export type Entry<Type extends EventType = EventType> = {
  [T in Type]: Envelope<T> & { readonly seq: number };
}[Type];

export function isEventType(type: string): type is EventType {
  return Object.hasOwn(definitions, type);
}

export function feedOf(type: EventType): Feed {
  return EVENT_TYPES[type].feed;
}

export function opensBook(type: EventType): boolean {
  return EVENT_TYPES[type].opensBook === true;
}

/**
 * When an event is folded within its day. Definitions, settings and official rates come first, so
 * that only the order within one feed can change a figure. Control events are not folded at all.
 */
export type Phase = 'opening' | 'business' | 'control';

const PHASES: Readonly<Record<Feed, Phase>> = {
  reference: 'opening',
  'fx-rates': 'opening',
  balances: 'business',
  trades: 'business',
  control: 'control',
};

export function phaseOf(type: EventType): Phase {
  return PHASES[feedOf(type)];
}
