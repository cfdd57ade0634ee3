import { type DayRange, type Figure, figure, shown } from '@veghe/figures';
import {
  addDays,
  addMonths,
  counted,
  type Currency,
  type Day,
  DAYS_PER_YEAR,
  Decimal,
  eachDay,
  isGap,
  type Known,
  MDL,
  ONE,
  smaller,
  sumKnown,
  whenKnown,
  withDayOfMonth,
  ZERO,
} from '@veghe/values';
import { isNil, product, shortfall } from './amounts';
import { exemptSeries } from './exemptions';
import { heldSeries } from './holdings';
import { policyOn, ruleOrPolicy } from './policy';
import { type Requirement } from './requirement';
import { keyOf, type ReserveDay } from './reserve-day';

const reserveSeries = (currency: Currency): string => `${currency} reserve held`;
const floorSeries = (currency: Currency): string => `${currency} unremunerated part`;
const remuneratedSeries = (currency: Currency): string => `${currency} remunerated balance`;
/** Recorded on a day that a Loro average covers: how many earlier days the same average covers. */
const AVERAGED_SERIES = 'days averaged before';

/** The days of this month so far, and those of the last. */
export interface Months {
  readonly current: readonly Day[];
  readonly previous: readonly Day[];
}

export function monthsOn(today: Day): Months {
  const first = withDayOfMonth(today, 1);
  return {
    current: [...eachDay(first, today)],
    previous: [...eachDay(addMonths(first, -1), addDays(first, -1))],
  };
}

/** The full requirement, times the share of what was owed so far that the Loro average has met. */
function averagedReserve(
  { history, sheet, counted: { elapsed } }: ReserveDay,
  full: Known<Decimal>,
): Known<Decimal> {
  const held = history.total(heldSeries(MDL), elapsed, sheet.day);
  const exemptDays = history.total(exemptSeries(MDL), elapsed, sheet.day);
  const boundDays = whenKnown([exemptDays], (known) => known.neg().plus(elapsed.length));
  if (isNil(full) || isNil(boundDays)) return ZERO;
  return whenKnown([full, held, boundDays], (most, total, days) => smaller(most, total.div(days)));
}

function reportRemunerated(day: ReserveDay, { currency, base, full, required }: Requirement): void {
  const { history, sheet, rules } = day;
  const isAveraged = day.isAveraged(currency) && !day.isLicenceWithdrawn;
  const held = sheet.need(keyOf(currency, isAveraged ? 'averageHeld' : 'held'));
  const share = ruleOrPolicy(day, rules.unremuneratedShare, 'reserveUnremuneratedShare', 'awaited');
  const floor = product(base.value, share.value);
  let reserve: Known<Decimal> = ZERO;
  if (isAveraged) reserve = averagedReserve(day, full);
  else if (!isNil(required.value)) reserve = whenKnown([held.value, required.value], smaller);

  history.record(sheet, {
    [reserveSeries(currency)]: { value: reserve },
    [floorSeries(currency)]: { value: floor },
  });
  if (isAveraged)
    history.record(sheet, {
      [AVERAGED_SERIES]: { value: new Decimal(day.calendarDays.length - 1) },
    });
  const value = remuneratedOn(day, currency, sheet.day, sheet.day);
  history.record(sheet, {
    [remuneratedSeries(currency)]: day.publish(
      keyOf(currency, 'remunerated'),
      currency,
      value,
      () => ({
        formula: `held within the requirement ${shown(reserve, currency)}, less any exempt share, − ${shown(share.value, 'share')} of base ${shown(base.value, currency)}, not below 0`,
        rules: [rules.items.remuneration],
        parts: [held, required, base, share],
      }),
    ),
  });
}

/** What earns interest on a day, by the reserve as it was known on `settledOn`. */
function remuneratedOn(
  { history }: ReserveDay,
  currency: Currency,
  day: Day,
  settledOn: Day,
): Known<Decimal> {
  const reserve = history.value(reserveSeries(currency), settledOn);
  const isAveraged = currency === MDL && history.has(AVERAGED_SERIES, day);
  const exempt = isAveraged ? history.value(exemptSeries(currency), day) : ZERO;
  const bound = isNil(exempt)
    ? reserve
    : product(
        reserve,
        whenKnown([exempt], (share) => ONE.minus(share)),
      );
  return shortfall(bound, history.value(floorSeries(currency), settledOn));
}

/** A Loro average is settled by the latest day that it covers; any other balance by its own day. */
function settlementDays(
  { history }: ReserveDay,
  currency: Currency,
  months: Months,
): Map<Day, Day> {
  const settled = new Map<Day, Day>();
  let average: DayRange | undefined;
  for (const day of [...months.previous, ...months.current].reverse()) {
    const before = currency === MDL ? history.value(AVERAGED_SERIES, day) : undefined;
    if (before === undefined || isGap(before)) average = undefined;
    else if (average === undefined || day < average.from) {
      average = { from: addDays(day, -before.toNumber()), to: day };
    }
    settled.set(day, average?.to ?? day);
  }
  return settled;
}

function interestOver(
  day: ReserveDay,
  currency: Currency,
  key: string,
  days: readonly Day[],
  settled: Map<Day, Day>,
): Figure {
  const { history, sheet } = day;
  const name = currency === MDL ? 'remunerationRateMdl' : 'remunerationRateFx';
  const lacking = { as: 'awaited', since: days[0] ?? sheet.day } as const;
  const terms = days.map((each) => {
    const settledOn = settled.get(each) ?? each;
    const balance =
      settledOn === each
        ? history.value(remuneratedSeries(currency), each)
        : remuneratedOn(day, currency, each, settledOn);
    const rate = isGap(balance) ? balance : policyOn(day, name, each, lacking);
    return { each, settledOn, balance, rate, yearly: product(balance, rate) };
  });
  const perDay = (yearly: Known<Decimal>): Known<Decimal> =>
    whenKnown([yearly], (known) => known.div(DAYS_PER_YEAR));
  return day.publish(key, currency, perDay(sumKnown(terms.map(({ yearly }) => yearly))), () => ({
    formula: `the sum of the interest of ${counted(days.length, 'day')}, ${days[0]} to ${days.at(-1)}`,
    rules: [day.rules.items.remuneration],
    parts: terms.map(({ each, settledOn, balance, rate, yearly }) =>
      figure(`interest for ${each}`, currency, perDay(yearly), () => ({
        formula: `${shown(balance, currency)} × ${shown(rate, 'share')} ÷ ${DAYS_PER_YEAR}`,
        parts: [
          history.part(remuneratedSeries(currency), currency, settledOn, sheet),
          history.part(name, 'share', each, sheet),
        ],
      })),
    ),
  }));
}

/** The interest for this month so far and for the last, and what each comes to in MDL today. */
export function reportRemuneration(
  day: ReserveDay,
  requirement: Requirement,
  months: Months,
): void {
  const { currency } = requirement;
  const { sheet, reference } = day;
  reportRemunerated(day, requirement);
  const settled = settlementDays(day, currency, months);
  const report = (name: string, days: readonly Day[]): void => {
    const interest = interestOver(day, currency, keyOf(currency, name), days, settled);
    if (currency === MDL) return;
    if (!isGap(interest.value) && !interest.value.isZero()) sheet.valuedIn(currency);
    const inMdl = reference.rates.partInMdl(interest, currency);
    day.publish(keyOf(currency, `${name}InMdl`), MDL, inMdl.value, () => ({
      ...inMdl.working(),
      rules: [day.rules.items.remuneration],
    }));
  };
  report('remuneration', months.current);
  report('lastMonthRemuneration', months.previous);
}
