import { type Entry, type EventData } from '@veghe/events';
import { daysBetween, type Decimal, decimal, type DecimalText } from '@veghe/values';
import { type ReportingPeriod } from './reporting-period';

/** Few enough that amount × rate, and any sum of such products, stays exact. */
const RATE_PLACES = 18;

/** Formulas 3 and 4: what a contract yields for each unit and day, times the days in a year. */
function yearlyRate(yielded: DecimalText, dailyBalances: Decimal, daysInYear: number): Decimal {
  return decimal(yielded).times(daysInYear).div(dailyBalances).toDecimalPlaces(RATE_PLACES);
}

/** Nothing where the deal does not say: the nominal rate would leave out its fees. */
export function effectiveRateOf({
  data,
  date,
}: Entry<'client-deal.reported'>): Decimal | undefined {
  const { effectiveRate, charges, daysInYear, dailyBalances, maturity } = data;
  if (effectiveRate !== undefined) return decimal(effectiveRate);
  if (charges === undefined || daysInYear === undefined) return undefined;
  if (dailyBalances !== undefined) return yearlyRate(charges, decimal(dailyBalances), daysInYear);
  if (maturity === undefined || maturity <= date) return undefined;
  return yearlyRate(charges, decimal(data.amount).times(daysBetween(date, maturity)), daysInYear);
}

/** Nothing where the bank gives no interest for the period. */
export function earnedRateOf(
  data: EventData<'client-balance.reported'>,
  period: ReportingPeriod,
): Decimal | undefined {
  const [interest, balances] = [data[`${period}Interest`], data[`${period}DailyBalances`]];
  if (interest === undefined || balances === undefined || data.daysInYear === undefined)
    return undefined;
  return yearlyRate(interest, decimal(balances), data.daysInYear);
}
