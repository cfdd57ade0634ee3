import { type DayRange, shown } from '@veghe/figures';
import {
  addDays,
  type Currency,
  type Day,
  Decimal,
  isGap,
  type Known,
  MDL,
  notBelowZero,
  ONE,
  smaller,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { isNil, product, shortfall } from './amounts';
import { exemptSeries } from './exemptions';
import { type History } from './history';
import { heldSeries } from './holdings';
import { ruleOrPolicy } from './policy';
import { type Requirement } from './requirement';
import { keyOf, type ReserveDay } from './reserve-day';

/** Recorded only on a day that a Loro average covers, so that later days can settle it. */
const AVERAGE = {
  reserve: 'reserve met by the Loro average',
  floor: 'unremunerated part of the Loro average',
  daysBefore: 'days averaged before',
} as const;

export function remuneratedSeries(currency: Currency): string {
  return `${currency} remunerated balance`;
}

/** What earns interest on a day. */
export interface EarningDay {
  readonly day: Day;
  readonly balance: Known<Decimal>;
  /** The day whose figures decide that balance. */
  readonly settledOn: Day;
}

/** The mean held on the days that no exemption waived, up to the full requirement. */
function averagedReserve(
  { history, sheet, counted }: ReserveDay,
  full: Known<Decimal>,
): Known<Decimal> {
  const held = history.total(heldSeries(MDL), counted.elapsed, sheet.day);
  const exemptDays = history.total(exemptSeries(MDL), counted.elapsed, sheet.day);
  const boundDays = whenKnown([exemptDays], (known) => known.neg().plus(counted.elapsed.length));
  if (isNil(full) || isNil(boundDays)) return ZERO;
  return whenKnown([full, held, boundDays], (most, total, days) => smaller(most, total.div(days)));
}

function aboveFloor(
  reserve: Known<Decimal>,
  exempt: Known<Decimal>,
  floor: Known<Decimal>,
): Known<Decimal> {
  return shortfall(
    product(
      reserve,
      whenKnown([exempt], (share) => ONE.minus(share)),
    ),
    floor,
  );
}

/** Publishes the part of today's reserve that earns interest. */
export function reportRemunerated(day: ReserveDay, requirement: Requirement): void {
  const { currency, base, full, required } = requirement;
  const { history, sheet, rules } = day;
  const isAveraged = day.isAveraged(currency) && !day.isLicenceWithdrawn;
  const held = sheet.need(keyOf(currency, isAveraged ? 'averageHeld' : 'held'));
  const share = ruleOrPolicy(day, rules.unremuneratedShare, 'reserveUnremuneratedShare', 'awaited');
  const floor = whenKnown([product(base.value, share.value)], notBelowZero);

  let reserve: Known<Decimal> = ZERO;
  let exempt: Known<Decimal> = ZERO;
  if (isAveraged) {
    reserve = averagedReserve(day, full);
    exempt = history.value(exemptSeries(MDL), sheet.day);
    history.record(sheet, {
      [AVERAGE.reserve]: { value: reserve },
      [AVERAGE.floor]: { value: floor },
      [AVERAGE.daysBefore]: { value: new Decimal(day.calendarDays.length - 1) },
    });
  } else if (!isNil(required.value)) reserve = whenKnown([held.value, required.value], smaller);

  const remunerated = day.publish(
    keyOf(currency, 'remunerated'),
    currency,
    aboveFloor(reserve, exempt, floor),
    () => ({
      formula: `held within the requirement ${shown(reserve, currency)}${isNil(exempt) ? '' : ` × (1 − exempt today ${shown(exempt, 'share')})`} − ${shown(share.value, 'share')} of base ${shown(base.value, currency)}, not below 0`,
      rules: [rules.items.remuneration],
      parts: [held, required, base, share],
    }),
  );
  history.record(sheet, { [remuneratedSeries(currency)]: remunerated });
}

/**
 * A Loro average is settled by the latest day that it covers, and any other balance by its own day.
 * The days must follow one another, and end today.
 */
export function earningDays(
  history: History,
  currency: Currency,
  days: readonly Day[],
): EarningDay[] {
  const [series, exemptions] = [remuneratedSeries(currency), exemptSeries(currency)];
  const earning: EarningDay[] = [];
  let average: DayRange | undefined;
  for (const day of days.toReversed()) {
    const before = currency === MDL ? history.value(AVERAGE.daysBefore, day) : undefined;
    if (before === undefined || isGap(before)) average = undefined;
    else if (average === undefined || day < average.from) {
      average = { from: addDays(day, -before.toNumber()), to: day };
    }
    const settledOn = average?.to ?? day;
    const isAsSettled =
      settledOn === day || [day, settledOn].every((each) => isNil(history.value(exemptions, each)));
    const balance = isAsSettled
      ? history.value(series, settledOn)
      : aboveFloor(
          history.value(AVERAGE.reserve, settledOn),
          history.value(exemptions, day),
          history.value(AVERAGE.floor, settledOn),
        );
    earning.push({ day, balance, settledOn });
  }
  return earning.reverse();
}
