import { type Snapshot } from '@veghe/figures';
import { RESERVE_REGIMES } from '@veghe/rulebook';
import { type ReservePeriod, reservePeriodOn } from './periods';

export const FORCED_REGIME_NOTICE = 'reserve.forced-regime';
export const BLOCKED_ACCOUNT_NOTICE = 'reserve.blocked-account';

/** The period that a snapshot's figures belong to. Its notices tell what the bank had chosen. */
export function reservePeriodOf({
  date,
  notices,
}: Pick<Snapshot, 'date' | 'notices'>): ReservePeriod {
  const forced = notices.find(({ kind }) => kind === FORCED_REGIME_NOTICE)?.subject;
  return reservePeriodOn(date, {
    regime: RESERVE_REGIMES.find((regime) => regime === forced),
    isBlocked: notices.some(({ kind }) => kind === BLOCKED_ACCOUNT_NOTICE),
  });
}
