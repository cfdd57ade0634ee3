import { type Alert } from '@veghe/figures';
import {
  type Currency,
  type Day,
  Decimal,
  grouped,
  isGap,
  type Known,
  MDL,
  spoken,
  MONEY_PLACES,
} from '@veghe/values';
import { isShort } from './amounts';
import { type ReserveDay } from './reserve-day';

export interface DepositState {
  readonly currency: Currency;
  readonly deadline: Known<Day>;
  readonly deficit: Known<Decimal>;
  /** The deficit that today's close fines. */
  readonly overdue: Known<Decimal>;
  /** Whether yesterday's close was fined. */
  readonly wasOverdue: boolean;
  readonly fine: Known<Decimal>;
}

/** No transfer is booked on a day off, and the deadline does not move for one. */
function byWhen({ reference: { calendar }, sheet }: ReserveDay, deadline: Known<Day>): string {
  if (isGap(deadline)) return "by the NBM's deadline";
  if (deadline <= sheet.day) return "before today's close";
  const lastChance = calendar.isWorkingDay(deadline)
    ? deadline
    : calendar.addWorkingDays(deadline, -1);
  if (lastChance === deadline || lastChance < sheet.day) return `by ${deadline}`;
  return `by ${lastChance}, the last working day before the deadline of ${deadline}`;
}

export function raiseDepositAlerts(day: ReserveDay, state: DepositState): void {
  const { currency, deadline, deficit, overdue, wasOverdue, fine } = state;
  // A transfer is ordered to the cent, so the amount is not shortened to millions.
  const transfer = (amount: Decimal): string =>
    `Transfer ${grouped(amount.toDecimalPlaces(MONEY_PLACES, Decimal.ROUND_UP))} ${currency} to ${currency === MDL ? 'the blocked account' : 'the NBM'}`;
  const atRisk = (amount: Decimal, by: Known<Day>): Alert => ({
    kind: 'reserve.at-risk',
    subject: currency,
    severity: 'warning',
    message: `The ${currency} reserve is below its requirement. ${transfer(amount)} ${byWhen(day, by)}, or a fine begins.`,
  });

  if (isShort(overdue)) {
    const soFar = isGap(fine) ? '' : `, and is ${spoken(fine, MDL)} so far`;
    day.sheet.raise({
      kind: 'reserve.deficit',
      subject: currency,
      severity: 'critical',
      message: `The ${currency} reserve is below its requirement, past the deadline. ${transfer(overdue)} now: the fine grows each day${soFar}.`,
      untilClose: wasOverdue ? undefined : atRisk(overdue, day.sheet.day),
    });
  } else if (isShort(deficit)) day.sheet.raise(atRisk(deficit, deadline));
}
