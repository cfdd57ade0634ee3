import { type CreditQualityStep } from '@veghe/fields';
import { type Reference } from '@veghe/reference';
import {
  LONG_TERM_SCALES,
  RATING_AGENCIES,
  RATING_STEPS,
  type Rule,
  SHORT_TERM_SCALES,
} from '@veghe/rulebook';
import { type Assessment, type ClaimTerms, type Party } from './claim';

/** A country, a counterparty or an issue. */
export type Rated = Pick<Party, 'step' | 'ratings'>;

const BEST_STEP = 1;
const WORST_STEP = 6;

export function isGovernment({ kind }: Party): boolean {
  return kind === 'central-government' || kind === 'central-bank';
}

/** Credit quality steps. Nothing means unrated. */
export class Ratings {
  constructor(private readonly reference: Reference) {}

  longTerm({ step, ratings }: Rated): Assessment | undefined {
    return this.assess(step, ratings, LONG_TERM_SCALES, RATING_STEPS.longTerm);
  }

  shortTerm(issue: Pick<ClaimTerms, 'shortTermStep' | 'shortTermRatings'>): Assessment | undefined {
    const { shortTermStep, shortTermRatings } = issue;
    return this.assess(shortTermStep, shortTermRatings, SHORT_TERM_SCALES, RATING_STEPS.shortTerm);
  }

  ofCountry(country: string): Assessment | undefined {
    const rated = this.reference.countries.get(country);
    return rated && this.longTerm(rated.data);
  }

  /** A government or central bank without a rating of its own has its country's. */
  ofParty(party: Party): Assessment | undefined {
    return (
      this.longTerm(party) ?? (isGovernment(party) ? this.ofCountry(party.country) : undefined)
    );
  }

  /** Item 108: of several assessments, the worse of the two best. No table falls as steps rise. */
  private assess<Grade extends string>(
    given: CreditQualityStep | undefined,
    ratings: Rated['ratings'],
    scales: Readonly<Record<string, ReadonlyMap<string, Grade>>>,
    mapping: Readonly<Record<Grade, Rule>>,
  ): Assessment | undefined {
    if (ratings === undefined) return given && { step: given, rules: [] };
    const nominated = this.reference.settings.get('nominatedAgencies') ?? RATING_AGENCIES;
    const rules = RATING_AGENCIES.flatMap((agency) => {
      const grade = scales[agency]?.get(ratings[agency] ?? '');
      return grade !== undefined && nominated.includes(agency) ? mapping[grade] : [];
    });
    const steps = rules.map((rule) => this.stepOf(rule)).concat(given ?? []);
    const [best, second] = steps.sort((a, b) => a - b);
    return best && { step: second ?? best, rules: [...new Set(rules)] };
  }

  /** An override beyond the scale means its end. */
  private stepOf(mapping: Rule): CreditQualityStep {
    const step = this.reference.rules.count(mapping);
    return Math.min(Math.max(step, BEST_STEP), WORST_STEP) as CreditQualityStep;
  }
}
