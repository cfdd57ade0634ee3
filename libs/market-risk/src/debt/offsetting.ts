import { LEG_OFFSETTING } from '@veghe/rulebook';
import { addDays, compareText, type Day, groupBy, smaller } from '@veghe/values';
import { type Calculation } from '../calculation';
import { type LegPosition } from './debt-position';

/** A floating leg whose rate has no name cannot be shown to match another. */
function familyOf({
  currency,
  source: { floating, standsAlone },
}: LegPosition): string | undefined {
  if (standsAlone) return undefined;
  if (floating === undefined) return currency;
  return floating.referenceRate && `${currency} ${floating.referenceRate}`;
}

function byTerms(a: LegPosition, b: LegPosition): number {
  return (
    compareText(a.due, b.due) ||
    a.coupon.comparedTo(b.coupon) ||
    (a.source.couponMonths ?? 0) - (b.source.couponMonths ?? 0) ||
    a.value.comparedTo(b.value)
  );
}

/** The last date that matches an earlier leg's. */
function lastMatch(calculation: Calculation, due: Day): Day {
  const { months, days } = LEG_OFFSETTING;
  const beyondShort = due <= calculation.horizon(months.medium) ? days.medium : days.long;
  const tolerance = due < calculation.horizon(months.short) ? days.short : beyondShort;
  return addDays(due, calculation.reference.rules.count(tolerance));
}

/**
 * Item 47 of 114/2018. Unequal legs offset for the amount that they have in common, so that it
 * does not matter in how many trades a position was booked. Says whether a coupon was not exact.
 */
export function offsetLegs(calculation: Calculation, legs: readonly LegPosition[]): boolean {
  const tolerance = calculation.value(LEG_OFFSETTING.couponTolerance);
  let usedTolerance = false;
  for (const [family, members] of groupBy(legs, familyOf)) {
    if (family === undefined) continue;
    for (const [at, leg] of members.sort(byTerms).entries()) {
      const last = lastMatch(calculation, leg.due);
      for (let next = at + 1; !leg.value.isZero(); next += 1) {
        const other = members[next];
        if (other === undefined || other.due > last) break;
        if (other.value.isZero() || other.value.s === leg.value.s) continue;
        const isFixed = leg.source.floating === undefined;
        if (isFixed && leg.coupon.minus(other.coupon).abs().gt(tolerance)) continue;
        usedTolerance ||= isFixed && !leg.coupon.eq(other.coupon);
        const common = smaller(leg.value.abs(), other.value.abs()).times(leg.value.s);
        leg.value = leg.value.minus(common);
        other.value = other.value.plus(common);
      }
    }
  }
  return usedTolerance;
}
