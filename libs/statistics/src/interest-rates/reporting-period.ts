import { type DayRange } from '@veghe/figures';
import { addDays, addMonths, type Day, weekdayOf, withDayOfMonth } from '@veghe/values';

export const REPORTING_PERIODS = ['week', 'month'] as const;
export type ReportingPeriod = (typeof REPORTING_PERIODS)[number];

/** The calendar month, or the week from Monday to Sunday, that holds the day. */
export function reportingPeriodOn(period: ReportingPeriod, day: Day): DayRange {
  if (period === 'week') {
    const from = addDays(day, 1 - weekdayOf(day));
    return { from, to: addDays(from, 6) };
  }
  const from = withDayOfMonth(day, 1);
  return { from, to: addDays(addMonths(from, 1), -1) };
}
