import { CREDIT_REGULATION } from './credit-risk';

const { table } = CREDIT_REGULATION;

export const RATING_AGENCIES = ['sp', 'moodys', 'fitch'] as const;
export type RatingAgency = (typeof RATING_AGENCIES)[number];

/** Long-term ratings without their notches, best first. `CC` stands for all below CCC. */
export const RATING_GRADES = ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'CC'] as const;
export type RatingGrade = (typeof RATING_GRADES)[number];

type ShortTermGrade = 'highest' | 'strong' | 'adequate' | 'speculative';

function scale<Grade extends string>(
  symbols: Readonly<Record<Grade, string>>,
): ReadonlyMap<string, Grade> {
  const rows = Object.entries<string>(symbols) as [Grade, string][];
  return new Map(rows.flatMap(([grade, row]) => row.split(' ').map((symbol) => [symbol, grade])));
}

const LETTERS = {
  AAA: 'AAA',
  AA: 'AA+ AA AA-',
  A: 'A+ A A-',
  BBB: 'BBB+ BBB BBB-',
  BB: 'BB+ BB BB-',
  B: 'B+ B B-',
  CCC: 'CCC+ CCC CCC-',
};

export const LONG_TERM_SCALES: Readonly<Record<RatingAgency, ReadonlyMap<string, RatingGrade>>> = {
  sp: scale({ ...LETTERS, CC: 'CC C R SD D' }),
  moodys: scale({
    AAA: 'Aaa',
    AA: 'Aa1 Aa2 Aa3',
    A: 'A1 A2 A3',
    BBB: 'Baa1 Baa2 Baa3',
    BB: 'Ba1 Ba2 Ba3',
    B: 'B1 B2 B3',
    CCC: 'Caa1 Caa2 Caa3',
    CC: 'Ca C',
  }),
  fitch: scale({ ...LETTERS, CC: 'CC C RD DDD DD D' }),
};

export const SHORT_TERM_SCALES: Readonly<
  Record<RatingAgency, ReadonlyMap<string, ShortTermGrade>>
> = {
  sp: scale({ highest: 'A-1+', strong: 'A-1', adequate: 'A-2 A-3', speculative: 'B C R SD D' }),
  moodys: scale({ highest: 'P-1', strong: 'P-2', adequate: 'P-3', speculative: 'NP' }),
  fitch: scale({ highest: 'F1+', strong: 'F1', adequate: 'F2 F3', speculative: 'B C RD D' }),
};

/** The credit quality step of each grade. Our text of the regulation lacks its annex 4. */
export const RATING_STEPS = {
  longTerm: table(
    'credit.step.long-term',
    { AAA: '1', AA: '1', A: '2', BBB: '3', BB: '4', B: '5', CCC: '6', CC: '6' },
    'annex 4',
    { mark: 'eu' },
  ),
  shortTerm: table(
    'credit.step.short-term',
    { highest: '1', strong: '2', adequate: '3', speculative: '4' },
    'annex 4',
    { mark: 'unconfirmed' },
  ),
} as const;
