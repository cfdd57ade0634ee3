import { type Alert } from '@veghe/figures';
import {
  counted,
  type Decimal,
  isGap,
  type Known,
  MDL,
  spoken,
  spokenAtLeast,
} from '@veghe/values';
import { isShort } from './amounts';
import { type ReserveDay } from './reserve-day';

export interface LoroOutlook {
  readonly required: Decimal;
  readonly projected: Decimal;
  readonly held: Decimal;
  /** The sum of the balances that the days after today must still bring. */
  readonly outstanding: Decimal;
  /** On the period's last day. */
  readonly fine?: Known<Decimal>;
}

/** A day off repeats the last working day's balance, so that day is the last chance to act. */
function advice(day: ReserveDay, { held, outstanding }: LoroOutlook): string {
  const { calendar } = day.reference;
  const { remaining } = day.counted;
  if (remaining.some((each) => calendar.isWorkingDay(each))) {
    const daily = spokenAtLeast(outstanding.div(remaining.length), MDL);
    const days =
      remaining.length === 1
        ? `on the last ${day.dayNoun}`
        : `a day for the next ${counted(remaining.length, day.dayNoun)}`;
    return `To meet it, hold ${daily} ${days}.`;
  }
  if (!calendar.isWorkingDay(day.sheet.day)) return 'No working day is left in the period.';
  const closing = spokenAtLeast(outstanding.plus(held).div(remaining.length + 1), MDL);
  return `This is the period's last working day: to meet it, close today with ${closing} in the Loro account.`;
}

export function raiseLoroAlert(day: ReserveDay, outlook: LoroOutlook): void {
  const { required, projected, fine } = outlook;
  const short = required.minus(projected);
  if (!isShort(short)) return;
  const { from, to } = day.period.maintenance;
  const against = `${spokenAtLeast(short, MDL)} short of the ${spoken(required, MDL)} required`;
  const atRisk: Alert = {
    kind: 'reserve.at-risk',
    subject: MDL,
    severity: 'warning',
    message: `At today's Loro balance, the average to ${to} will be ${against}. ${advice(day, outlook)}`,
  };
  if (fine === undefined) return day.sheet.raise(atRisk);
  day.sheet.raise({
    kind: 'reserve.deficit',
    subject: MDL,
    severity: 'critical',
    message: `The Loro average from ${from} to ${to} was ${against}. Provide for a fine${isGap(fine) ? '' : ` of ${spoken(fine, MDL)}`}: the NBM takes it from the Loro account without notice.`,
    untilClose: atRisk,
  });
}
