import { type EventData } from '@veghe/events';
import { type ExposureClass, isGovernment, MOLDOVA } from '@veghe/risk-weights';

export interface Rated {
  readonly step?: number;
  readonly groupStep?: number;
}

/** A counterparty as 112/2018 sees it. */
export interface Party extends Rated {
  readonly id: string;
  readonly data: EventData<'counterparty.defined'>;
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

export function partyOf(
  data: EventData<'counterparty.defined'>,
  step: number | undefined,
  exposureClass: ExposureClass,
): Party {
  const { counterparty: id, kind, group, groupStep } = data;
  const isOrganisation = kind === 'international-organisation';
  const isZeroWeighted =
    isOrganisation || (kind === 'development-bank' && data.zeroWeighted === true);
  return {
    id,
    data,
    kind,
    step,
    group,
    groupStep,
    isGovernment: exposureClass === 'central-government' || isZeroWeighted,
    isMoldovanState: isGovernment(data) && data.country === MOLDOVA,
    isSupranational: isOrganisation || kind === 'development-bank',
  };
}
