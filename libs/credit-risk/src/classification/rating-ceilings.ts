import { type CreditQualityStep } from '@veghe/fields';
import { type Reference } from '@veghe/reference';
import { MOLDOVA, type Party, type Rated } from '@veghe/risk-weights';
import {
  CATEGORY_BY_GRADE,
  LONG_TERM_SCALES,
  RATING_AGENCIES,
  RATING_GRADES,
  RATING_STEPS,
  type RatingGrade,
} from '@veghe/rulebook';
import { type Ceiling, ceiling } from './ceiling';

/** A step alone cannot tell CCC from what lies below, so it stands for its best grade. */
function gradeOfStep(step: CreditQualityStep, { rules }: Reference): RatingGrade | undefined {
  return RATING_GRADES.find((grade) => rules.count(RATING_STEPS.longTerm[grade]) >= step);
}

/** Item 23: the lowest of the ratings counts, whichever agencies the bank has nominated. */
export function byRating(
  rated: Rated | undefined,
  reference: Reference,
): Pick<Ceiling, 'category' | 'mapping'> | undefined {
  if (rated?.step === undefined && rated?.ratings === undefined) return undefined;
  const { step, ratings } = rated;
  const given = RATING_AGENCIES.map((each) => LONG_TERM_SCALES[each].get(ratings?.[each] ?? ''));
  const ofStep = step && gradeOfStep(step, reference);
  const lowest = RATING_GRADES.findLast((grade) => grade === ofStep || given.includes(grade));
  if (lowest === undefined) return undefined;
  const mapping = given.includes(lowest) ? undefined : RATING_STEPS.longTerm[lowest];
  return { category: CATEGORY_BY_GRADE[lowest], mapping };
}

/** Item 21¹. */
export function partyCeiling(party: Party, reference: Reference): Ceiling | undefined {
  const rating = byRating(party, reference);
  return (
    rating && { ...ceiling(rating.category, '21¹', "of its counterparty's rating"), ...rating }
  );
}

/** Items 22 and 24. */
export function countryCeiling(
  country: string | undefined,
  reference: Reference,
): Ceiling | undefined {
  if (country === undefined || country === MOLDOVA) return undefined;
  const rated = reference.countries.get(country)?.data;
  const rating = byRating(rated, reference);
  if (rating !== undefined) {
    return { ...ceiling(rating.category, '22', `of the rating of ${country}`), ...rating };
  }
  return rated?.category && ceiling(rated.category, '24', `of the bank's view of ${country}`);
}
