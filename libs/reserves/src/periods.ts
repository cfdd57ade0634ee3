import { type DayRange } from '@veghe/figures';
import {
  RESERVE_TRANSITION_2018,
  type ReserveRegime,
  RESERVES_1995,
  RESERVES_2004,
  RESERVES_2017,
} from '@veghe/rulebook';
import { addDays, addMonths, type Day, dayOfMonth, withDayOfMonth } from '@veghe/values';

/** The periods that govern a day's reserves. Both ends of a range belong to it. */
export interface ReservePeriod {
  readonly regime: ReserveRegime;
  /** The days in which the reserve is held. They include the day that was asked for. */
  readonly maintenance: DayRange;
  /** The days whose liabilities set that reserve. */
  readonly observance: DayRange;
  /** The days whose liabilities set the next one. */
  readonly nextObservance: DayRange;
  /** Whether the MDL reserve stands in a blocked account, instead of being a Loro average. */
  readonly isBlocked: boolean;
  /** Whether this is the prolonged last period under 85/2004. */
  readonly isTransition: boolean;
  /** The last day on which the period before still binds in USD and EUR, if it overlaps this one. */
  readonly previousFxHeldUntil?: Day;
}

export interface PeriodChoices {
  /** Applies this regime whatever the date, and with no transition. */
  readonly regime?: ReserveRegime;
  /** Whether the NBM has ordered a blocked account. Regimes that have none ignore it. */
  readonly isBlocked?: boolean;
}

type Ranges = Pick<ReservePeriod, 'maintenance' | 'observance' | 'nextObservance'>;

function monthHolding(day: Day, beginsOn: number): DayRange {
  const from = addMonths(withDayOfMonth(day, beginsOn), dayOfMonth(day) < beginsOn ? -1 : 0);
  return { from, to: addDays(addMonths(from, 1), -1) };
}

function halfMonthHolding(day: Day): DayRange {
  const month = monthHolding(day, 1);
  const middle = withDayOfMonth(day, RESERVES_1995.secondHalfBeginsOn);
  return day < middle ? { ...month, to: addDays(middle, -1) } : { ...month, from: middle };
}

/** Each period is held on the liabilities of the one before. */
function successive(day: Day, holding: (day: Day) => DayRange): Ranges {
  const maintenance = holding(day);
  const observance = holding(addDays(maintenance.from, -1));
  return { maintenance, observance, nextObservance: maintenance };
}

/** Each half-month is held a few days behind itself, so its base is known only near the end. */
function overlapping(day: Day): Ranges {
  const lag = RESERVES_1995.maintenanceLagDays;
  const observance = halfMonthHolding(addDays(day, -lag));
  return {
    maintenance: { from: addDays(observance.from, lag), to: addDays(observance.to, lag) },
    observance,
    nextObservance: halfMonthHolding(addDays(observance.to, 1)),
  };
}

function rangesUnder(regime: ReserveRegime, day: Day, isBlocked: boolean): Ranges {
  if (regime === '5/08') return isBlocked ? successive(day, halfMonthHolding) : overlapping(day);
  const { periodsBeginOn } = regime === '85/2004' ? RESERVES_2004 : RESERVES_2017;
  return successive(day, (each) => monthHolding(each, periodsBeginOn));
}

/** The regulation under which the reserve held on that day was set. */
export function reserveRegimeOn(day: Day): ReserveRegime {
  if (day > RESERVE_TRANSITION_2018.maintenance.to) return '355/2017';
  return day >= RESERVES_2004.firstPeriodFrom ? '85/2004' : '5/08';
}

export function reservePeriodOn(day: Day, choices: PeriodChoices = {}): ReservePeriod {
  const { maintenance, observance, nextObservance, fxHeldUntil } = RESERVE_TRANSITION_2018;
  const regime = choices.regime ?? reserveRegimeOn(day);
  const isByDate = choices.regime === undefined;
  if (isByDate && day >= maintenance.from && day <= maintenance.to) {
    return {
      regime,
      maintenance,
      observance,
      nextObservance,
      isBlocked: false,
      isTransition: true,
    };
  }
  const isBlocked = choices.isBlocked === true && regime !== '355/2017';
  const ranges = rangesUnder(regime, day, isBlocked);
  const followsTransition = isByDate && ranges.observance.to === maintenance.to;
  return {
    regime,
    ...ranges,
    isBlocked,
    isTransition: false,
    ...(followsTransition && { previousFxHeldUntil: fxHeldUntil }),
  };
}
