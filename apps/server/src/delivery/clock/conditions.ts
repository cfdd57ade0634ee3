import { type BankRecords, firstOpenDay, type Progress } from '@veghe/engine';
import { type Feed, FEEDS } from '@veghe/fields';
import { type Alert } from '@veghe/figures';
import { Calendar } from '@veghe/reference';
import {
  BUSINESS_TIME_ZONE,
  businessDayAt,
  counted,
  type Day,
  eachDay,
  later,
} from '@veghe/values';

export const SILENT_FEED = 'feed.silent';
export const UNCLOSED_DAY = 'day.unclosed';

export interface Deadlines {
  /** Hours of working days. A feed that is left out is not watched. */
  readonly silenceHours: Readonly<Partial<Record<Feed, number>>>;
  /** `HH:MM` in Chișinău, on the next working day. Left out, closes are not watched. */
  readonly closeDue?: string;
}

/** `HH:MM` in Chișinău. */
function timeAt(instant: Date): string {
  return instant.toLocaleTimeString('sv-SE', { timeZone: BUSINESS_TIME_ZONE, timeStyle: 'short' });
}

function hoursIntoDay(instant: Date): number {
  const time = timeAt(instant);
  return Number(time.slice(0, 2)) + Number(time.slice(3)) / 60;
}

/** Weekends and holidays do not count, as no feed is due on them. */
function hoursOnWorkingDays(calendar: Calendar, from: Date, to: Date): number {
  const [first, last] = [businessDayAt(from), businessDayAt(to)];
  const hoursOn = (day: Day): number =>
    (day === last ? hoursIntoDay(to) : 24) - (day === first ? hoursIntoDay(from) : 0);
  return [...eachDay(first, last)]
    .filter((day) => calendar.isWorkingDay(day))
    .reduce((sum, day) => sum + hoursOn(day), 0);
}

function silentFeeds(
  { feeds }: Progress,
  calendar: Calendar,
  deadlines: Deadlines,
  now: Date,
): Alert[] {
  return FEEDS.flatMap((feed): Alert[] => {
    const [last, hours] = [feeds?.[feed], deadlines.silenceHours[feed]];
    if (last === undefined || hours === undefined) return [];
    const since = new Date(last.receivedAt);
    if (hoursOnWorkingDays(calendar, since, now) <= hours) return [];
    const message = `The ${feed} feed has sent nothing new since ${businessDayAt(since)} at ${timeAt(since)}, which is more than ${counted(hours, 'hour')} of working days. The figures may be out of date.`;
    return [{ kind: SILENT_FEED, subject: feed, severity: 'warning', message }];
  });
}

function unclosedDay(
  bank: BankRecords,
  calendar: Calendar,
  { closeDue }: Deadlines,
  now: Date,
): Alert[] {
  const firstOpen = firstOpenDay(bank.progress());
  const [firstEntry] = bank.entries.all();
  if (closeDue === undefined || firstOpen === undefined || firstEntry === undefined) return [];
  const day = calendar.workingDayFrom(firstOpen);
  // A bank that is loading its history has until the next working day to close it.
  const dueOn = calendar.addWorkingDays(later(day, businessDayAt(firstEntry.receivedAt)), 1);
  if (`${businessDayAt(now)} ${timeAt(now)}` < `${dueOn} ${closeDue}`) return [];
  const message = `The working day ${day} is not closed. It was due on ${dueOn} at ${closeDue}, and until it is closed it has no snapshot.`;
  return [{ kind: UNCLOSED_DAY, subject: 'close', severity: 'warning', message }];
}

/** The alerts that stand at this instant because something has not happened. */
export function clockConditions(bank: BankRecords, deadlines: Deadlines, now: Date): Alert[] {
  const progress = bank.progress();
  const calendar = new Calendar((day) => progress.workingDays?.[day]);
  return [
    ...silentFeeds(progress, calendar, deadlines, now),
    ...unclosedDay(bank, calendar, deadlines, now),
  ];
}
