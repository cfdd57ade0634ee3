import { Calendar } from '@veghe/reference';
import { reservePeriodOn } from '@veghe/reserves';
import { addDays, addMonths, type Day } from '@veghe/values';

export const CALENDAR = new Calendar();

/** The days on which something happens. They are counted back from the last, and may precede the first. */
export interface Story {
  readonly first: Day;
  readonly last: Day;
  /** From here to the period's end the Loro balance is too low: flagged at once, and then fined. */
  readonly shortfall: { readonly from: Day; readonly to: Day };
  /** A dip that the treasurer makes good. */
  readonly dip: { readonly from: Day; readonly to: Day };
  /** The trading book is above 5% from `buildUp`, and above 6% for some hours on `breach`. */
  readonly buildUp: Day;
  readonly breach: Day;
  /** A deposit balance is mistyped on the one day, and corrected on the other. */
  readonly mistake: Day;
  readonly correction: Day;
  /** The last days run short again, so that there is something to act on. */
  readonly squeeze: Day;
}

export function storyOf(first: Day, last: Day): Story {
  const periodAgo = (months: number): { from: Day; to: Day } =>
    reservePeriodOn(addMonths(last, -months)).maintenance;
  const workingDay = (day: Day): Day => CALENDAR.workingDayFrom(day);
  const breach = workingDay(addDays(last, -45));
  const mistake = workingDay(addDays(last, -24));
  const { from: dipPeriod } = periodAgo(2);
  return {
    first,
    last,
    shortfall: { from: workingDay(addDays(periodAgo(4).from, 4)), to: periodAgo(4).to },
    dip: { from: workingDay(addDays(dipPeriod, 6)), to: workingDay(addDays(dipPeriod, 9)) },
    buildUp: CALENDAR.addWorkingDays(breach, -3),
    breach,
    mistake,
    correction: CALENDAR.addWorkingDays(mistake, 4),
    squeeze: CALENDAR.addWorkingDays(last, -2),
  };
}
