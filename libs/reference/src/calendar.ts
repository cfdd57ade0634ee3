import { HOLIDAYS } from '@veghe/rulebook';
import { addDays, type Day, eachDay, isWeekend, parseDay, yearOf } from '@veghe/values';

/** Meeus's Julian computus. The 13 days to the Gregorian calendar hold from 1900 to 2099. */
export function orthodoxEaster(year: number): Day {
  const toFullMoon = (19 * (year % 19) + 15) % 30;
  const toSunday = (2 * (year % 4) + 4 * (year % 7) - toFullMoon + 34) % 7;
  return addDays(parseDay(`${year}-03-22`), toFullMoon + toSunday + 13);
}

function isHoliday(day: Day): boolean {
  const year = yearOf(day);
  return (
    HOLIDAYS.fixed.some(({ on, fromYear = year }) => day.endsWith(on) && year >= fromYear) ||
    HOLIDAYS.daysAfterOrthodoxEaster.some((days) => addDays(orthodoxEaster(year), days) === day)
  );
}

/** Moldova's working days. */
export class Calendar {
  /** `amendment` says whether the bank made the day a working day, if it said anything. */
  constructor(private readonly amendment: (day: Day) => boolean | undefined = () => undefined) {}

  isWorkingDay(day: Day): boolean {
    return this.amendment(day) ?? !(isWeekend(day) || isHoliday(day));
  }

  /** The day itself if it is a working day, or else the next one. */
  workingDayFrom(day: Day): Day {
    let candidate = day;
    while (!this.isWorkingDay(candidate)) candidate = addDays(candidate, 1);
    return candidate;
  }

  /** Counts backwards where `count` is negative. */
  addWorkingDays(day: Day, count: number): Day {
    let reached = day;
    for (let left = Math.abs(count); left > 0;) {
      reached = addDays(reached, Math.sign(count));
      if (this.isWorkingDay(reached)) left -= 1;
    }
    return reached;
  }

  /** The working days after `from`, up to and including `to`. */
  workingDaysAfter(from: Day, to: Day): number {
    return [...eachDay(addDays(from, 1), to)].filter((day) => this.isWorkingDay(day)).length;
  }
}
