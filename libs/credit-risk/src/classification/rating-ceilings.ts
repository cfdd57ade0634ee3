import { type CreditQualityStep } from '@veghe/fields';
import { type Reference } from '@veghe/reference';
import { MOLDOVA, type Party, type Rated } from '@veghe/risk-weights';
import {
  type AssetCategory,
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
export function categoryByRating(
  rated: Rated | undefined,
  reference: Reference,
): AssetCategory | undefined {
  if (rated?.step === undefined && rated?.ratings === undefined) return undefined;
  const { step, ratings } = rated;
  const grades = RATING_AGENCIES.map((each) => LONG_TERM_SCALES[each].get(ratings?.[each] ?? ''));
  grades.push(step && gradeOfStep(step, reference));
  const lowest = RATING_GRADES.findLast((grade) => grades.includes(grade));
  return lowest && CATEGORY_BY_GRADE[lowest];
}

/** Item 21¹. */
export function partyCeiling(party: Party, reference: Reference): Ceiling | undefined {
  const category = categoryByRating(party, reference);
  return category && ceiling(category, '21¹', "of its counterparty's rating");
}

/** Items 22 and 24. */
export function countryCeiling(
  country: string | undefined,
  reference: Reference,
): Ceiling | undefined {
  if (country === undefined || country === MOLDOVA) return undefined;
  const rated = reference.countries.get(country)?.data;
  const category = categoryByRating(rated, reference);
  if (category !== undefined) return ceiling(category, '22', `of the rating of ${country}`);
  return rated?.category && ceiling(rated.category, '24', `of the bank's view of ${country}`);
}
