import { type BankEvent, feedOf, opensBook, phaseOf } from '@veghe/events';
import { type DayRange } from '@veghe/figures';
import { rulebookId } from '@veghe/rulebook';
import { addDays, type Day, earlier, later } from '@veghe/values';
import { type Progress } from './records';

export function noteEvent(progress: Progress, { type, date }: BankEvent): void {
  const phase = phaseOf(type);
  if (phase === 'control') return;
  progress.changedFrom = earlier(date, progress.changedFrom ?? date);
  progress.unobservedFrom = earlier(date, progress.unobservedFrom ?? date);
  if (phase === 'business')
    progress.lastBusinessDay = later(date, progress.lastBusinessDay ?? date);
  if (opensBook(type)) progress.firstDay = earlier(date, progress.firstDay ?? date);
}

export function noteArrival(progress: Progress, event: BankEvent, receivedAt: Date): void {
  progress.feeds ??= {};
  progress.feeds[feedOf(event.type)] = { date: event.date, receivedAt: receivedAt.getTime() };
  if (event.type === 'bank.configured') progress.name = event.data.name ?? progress.name;
  if (event.type === 'calendar.amended') {
    progress.workingDays = {
      ...progress.workingDays,
      [event.data.day]: event.data.working === true,
    };
  }
}

export function hasCurrentCheckpoints({ lastClose }: Progress): boolean {
  return lastClose?.rulebook === rulebookId();
}

/** The closed days that the next close must calculate again: after late events, or an upgrade. */
export function awaitingRestatement(progress: Progress): DayRange | undefined {
  const { firstDay, closedThrough, changedFrom } = progress;
  if (firstDay === undefined || closedThrough === undefined) return undefined;
  const changed = hasCurrentCheckpoints(progress) ? changedFrom : firstDay;
  const from = changed && later(changed, firstDay);
  return from !== undefined && from <= closedThrough ? { from, to: closedThrough } : undefined;
}

export function firstOpenDay({ firstDay, closedThrough }: Progress): Day | undefined {
  if (firstDay === undefined || closedThrough === undefined) return firstDay;
  return later(firstDay, addDays(closedThrough, 1));
}

/** The latest day with business. An event dated ahead waits until its day comes or is next. */
export function runningDay(progress: Progress, today: Day): Day | undefined {
  const { lastBusinessDay, closedThrough } = progress;
  const firstOpen = firstOpenDay(progress);
  if (firstOpen === undefined || lastBusinessDay === undefined) return undefined;
  const latest = earlier(lastBusinessDay, later(today, firstOpen));
  return later(latest, closedThrough ?? latest);
}
