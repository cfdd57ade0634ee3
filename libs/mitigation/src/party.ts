import { type Entry, type EventData } from '@veghe/events';

export interface Rated {
  readonly step?: number;
  readonly groupStep?: number;
}

/** A counterparty as 112/2018 sees it. */
export interface Party extends Rated {
  readonly id: string;
  readonly entry: Entry<'counterparty.defined'>;
  readonly kind: EventData<'counterparty.defined'>['kind'];
  readonly group?: string;
  /** A central government or central bank, or a body that item 26 treats as one. */
  readonly isGovernment: boolean;
  /** Moldova's government or the NBM. */
  readonly isMoldovanState: boolean;
  readonly isSupranational: boolean;
}

/** On its own rating or its group's. */
export function isRatedAtLeast({ step, groupStep }: Rated, worst: number): boolean {
  return Math.min(step ?? Infinity, groupStep ?? Infinity) <= worst;
}

export function partyOf(entry: Entry<'counterparty.defined'>): Party {
  const { counterparty: id, kind, country, step, group } = entry.data;
  const isState = kind === 'central-government' || kind === 'central-bank';
  return {
    id,
    entry,
    kind,
    step,
    group,
    isGovernment: isState,
    isMoldovanState: isState && country === 'MD',
    isSupranational: kind === 'development-bank' || kind === 'international-organisation',
  };
}
