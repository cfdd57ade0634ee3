import { RESERVE_TRANSITION_2018, RESERVES_1995, RESERVES_2004 } from '@veghe/rulebook';
import { type ReserveDay } from './reserve-day';
import { BLOCKED_ACCOUNT_NOTICE, FORCED_REGIME_NOTICE } from './snapshot-period';

/** How far our text of an earlier regime can be trusted for this period, where it has limits. */
function caveatOf({ period, isForced }: ReserveDay): string | undefined {
  const { regime, observance, maintenance, isTransition } = period;
  if (isTransition) {
    return `The last reserve under 85/2004 is held until ${maintenance.to} in MDL, and until ${RESERVE_TRANSITION_2018.fxHeldUntil} in USD and EUR.`;
  }
  if (regime === '5/08') {
    const known = RESERVES_1995.periodsKnownFrom;
    const early = observance.from < known ? ` That decision applies only from ${known}.` : '';
    return `Regulation 5/08 is known only from decision 252/2002, which amends it. Its fine, remuneration and deadline come from policy.set.${early}`;
  }
  if (regime === '85/2004' && !isForced && maintenance.from < RESERVES_2004.periodsKnownFrom) {
    return `85/2004 is applied as last amended. Before ${RESERVES_2004.periodsKnownFrom} its periods and deadlines had another wording, which was not available.`;
  }
  return undefined;
}

/** Tells the reader where the figures are not those of an ordinary period under today's rules. */
export function noteRegime(day: ReserveDay): void {
  const { sheet, period } = day;
  const note = (kind: string, subject: string, family: string, message: string): void =>
    sheet.note({ kind, subject, figures: [family], message });

  const caveat = caveatOf(day);
  if (caveat !== undefined) note('reserve.regime', period.regime, 'reserves.*', caveat);
  if (day.isForced) {
    const message = `The setting reserveRegime applies ${period.regime}, whatever the date.`;
    note(FORCED_REGIME_NOTICE, period.regime, 'reserves.*', message);
  }
  if (period.isBlocked) {
    const message = 'The MDL reserve stands in a blocked account, and is not averaged.';
    note(BLOCKED_ACCOUNT_NOTICE, 'MDL', 'reserves.MDL.*', message);
  }
  if (sheet.day < period.observance.to) {
    const message = `The base is observed until ${period.observance.to}. The requirement may change until then.`;
    note('reserve.provisional', 'MDL', 'reserves.MDL.*', message);
  }
}
