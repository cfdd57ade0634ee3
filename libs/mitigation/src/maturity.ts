import { MITIGATION } from '@veghe/rulebook';
import {
  addDays,
  addMonths,
  type Day,
  DAYS_PER_YEAR,
  daysBetween,
  Decimal,
  notBelowZero,
  ONE,
  smaller,
  summable,
} from '@veghe/values';
import { type Claim, type Protection, type Terms } from './claim';
import { type Lookup } from './lookup';
import { Ineligible } from './verdict';

const { mismatch } = MITIGATION;

/** Items 121 and 124. */
function endOf({ maturity, graceDays }: Terms): Day | undefined {
  return maturity !== undefined && graceDays ? addDays(maturity, -graceDays) : maturity;
}

/** Items 126 and 127: (t − t*) ÷ (T − t*), here in days. */
function mismatchFactor(end: Day, { maturity }: Claim, lookup: Lookup): Decimal {
  lookup.changesDaily();
  const longest = lookup.value(mismatch.longestYears).times(DAYS_PER_YEAR);
  const offset = lookup.value(mismatch.offsetYears).times(DAYS_PER_YEAR);
  const daysTo = (day: Day): Decimal =>
    smaller(new Decimal(daysBetween(lookup.today, day)), longest);
  const [covered, owed] = [daysTo(end), maturity === undefined ? longest : daysTo(maturity)];
  if (covered.gte(owed)) return ONE;
  const beyondOffset = notBelowZero(covered.minus(offset));
  return beyondOffset.isZero() ? beyondOffset : summable(beyondOffset.div(owed.minus(offset)));
}

/** The share of a protection's value that its term leaves. A claim without a maturity never ends. */
export function maturityFactor(
  { terms, since }: Protection,
  claim: Claim,
  toleratesMismatch: boolean,
  lookup: Lookup,
): Decimal | Ineligible {
  if (terms.start !== undefined && !lookup.hasCome(terms.start)) {
    return new Ineligible('11', `it begins only on ${terms.start}`);
  }
  const end = endOf(terms);
  if (end === undefined) return ONE;
  if (lookup.hasCome(end)) return new Ineligible('121', `it ended on ${end}`);
  if (claim.maturity !== undefined && end >= claim.maturity) return ONE;
  if (!toleratesMismatch) {
    return new Ineligible('125', 'it ends before the exposure, which the simple method forbids');
  }
  // Less than three months: exactly three are enough.
  if (lookup.isWithin(addDays(end, 1), mismatch.residualMonths)) {
    return new Ineligible('118', 'it ends before the exposure, and too soon');
  }
  const start = terms.start ?? since;
  if (end < addMonths(start, lookup.count(mismatch.originalMonths))) {
    const hint = terms.start === undefined ? '; send its start if it began earlier' : '';
    return new Ineligible(
      '119',
      `it ends before the exposure, and its whole term from ${start} is too short${hint}`,
    );
  }
  return mismatchFactor(end, claim, lookup);
}
