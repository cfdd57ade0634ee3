import { LONG_TERM_SCALES, type RatingAgency, SHORT_TERM_SCALES } from '@veghe/rulebook';
import { z } from 'zod';

type Rating = z.ZodOptional<z.ZodEnum<Record<string, string>>>;
type Scales = Readonly<Record<RatingAgency, ReadonlyMap<string, unknown>>>;

function ratingsOn(scales: Scales): z.ZodOptional<z.ZodObject<Record<RatingAgency, Rating>>> {
  const rating = (agency: RatingAgency): Rating => z.enum([...scales[agency].keys()]).optional();
  return z
    .strictObject({ sp: rating('sp'), moodys: rating('moodys'), fitch: rating('fitch') })
    .optional();
}

export const longTermRatings = ratingsOn(LONG_TERM_SCALES).describe(
  'Long-term ratings, as each agency writes them. A `step` beside them counts as one more.',
);

export const shortTermRatings = ratingsOn(SHORT_TERM_SCALES).describe(
  'Short-term ratings of this very item, as each agency writes them.',
);
