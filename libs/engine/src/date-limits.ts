import { type BankEvent, opensBook } from '@veghe/events';
import { counted, type Day, daysBetween, Refusal } from '@veghe/values';
import { firstOpenDay, runningDay } from './progress';
import { type Progress } from './records';

/** Five years. Snapshots are never deleted, so a mistyped year must not make any. */
export const MAX_IDLE_DAYS = 1830;

/** Twenty years. A longer history is closed in steps. */
export const MAX_DAYS_AT_ONCE = 7320;

/** Why the figures cannot be run forward to this day, if they cannot. */
function whyUnreachable(progress: Progress, day: Day, today: Day): string | undefined {
  const { lastBusinessDay } = progress;
  if (daysBetween(lastBusinessDay ?? today, day) > MAX_IDLE_DAYS) {
    const anchor = lastBusinessDay ? `the last balance or trade (${lastBusinessDay})` : 'today';
    return `${day} is more than ${counted(MAX_IDLE_DAYS, 'day')} after ${anchor}. Check the year`;
  }
  const firstOpen = firstOpenDay(progress);
  if (firstOpen !== undefined && daysBetween(firstOpen, day) >= MAX_DAYS_AT_ONCE) {
    return `more than ${counted(MAX_DAYS_AT_ONCE, 'day')} are open from ${firstOpen} to ${day}. Close them in steps`;
  }
  return undefined;
}

/** Why the event's date is refused, if it is. */
export function whyOutOfSpan(
  progress: Progress,
  { type, date }: BankEvent,
  today: Day,
): string | undefined {
  if (type === 'day.closed') return whyUnreachable(progress, date, today);
  const begins = progress.firstDay ?? progress.closedThrough;
  if (begins !== undefined && opensBook(type) && daysBetween(date, begins) > MAX_DAYS_AT_ONCE) {
    return `${date} is more than ${counted(MAX_DAYS_AT_ONCE, 'day')} before the bank's first day (${begins}). Check the year`;
  }
  return undefined;
}

/** `date`, or else the running day. Refuses a day for which the journal can give no figures. */
export function reachableDay(bank: string, progress: Progress, today: Day, date?: Day): Day {
  const { firstDay } = progress;
  const running = runningDay(progress, today);
  if (firstDay === undefined || running === undefined) {
    throw new Refusal(`Bank "${bank}" has no balance, trade or exposure yet.`);
  }
  const day = date ?? running;
  const cause =
    day < firstDay ? `${day} is before the bank's first day` : whyUnreachable(progress, day, today);
  if (cause !== undefined)
    throw new Refusal(`${cause}. The journal holds ${firstDay} to ${running}.`);
  return day;
}
