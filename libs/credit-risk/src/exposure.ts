import { type Entry, type EventData } from '@veghe/events';
import { type Decimal, decimal, type DecimalText, ZERO } from '@veghe/values';

export type ExposureEntry = Entry<'exposure.reported'>;
export type Exposure = EventData<'exposure.reported'>;
export type OffBalanceRisk = NonNullable<Exposure['offBalance']>;

/** An exposure with its amount parsed, for the length of one calculation. */
export interface Position {
  readonly exposure: Exposure;
  readonly amount: Decimal;
}

export function positionOf(exposure: Exposure): Position {
  return { exposure, amount: decimal(exposure.amount) };
}

export function orZero(amount: DecimalText | undefined): Decimal {
  return amount === undefined ? ZERO : decimal(amount);
}

const NOT_ZERO = /[1-9]/;

export function isLive({ amount }: Exposure): boolean {
  return NOT_ZERO.test(amount);
}

export function isOnBalance({ kind, offBalance }: Exposure): boolean {
  return offBalance === undefined && kind !== 'commitment';
}

/** False for things that the bank owns, and that no debtor can fail to repay. */
export function isClaim({ kind, specialItem }: Exposure): boolean {
  if (kind === 'cash' || kind === 'fixed-asset' || kind === 'required-reserve') return false;
  return specialItem === undefined || specialItem === 'securitisation';
}
