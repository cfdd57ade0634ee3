import { type Regulation, regulation } from '../rule';
import { type RatingGrade } from './ratings';

export const CLASSIFICATION_REGULATION: Regulation = regulation('231/2011', { from: '2012-01-01' });
const { rule, table } = CLASSIFICATION_REGULATION;

/** From the mildest to the harshest. */
export const ASSET_CATEGORIES = ['standard', 'watch', 'substandard', 'doubtful', 'loss'] as const;
export type AssetCategory = (typeof ASSET_CATEGORIES)[number];

/** The best category that a rated counterparty or foreign country allows: items 21¹ and 22. */
export const CATEGORY_BY_GRADE: Readonly<Record<RatingGrade, AssetCategory>> = {
  AAA: 'standard',
  AA: 'standard',
  A: 'standard',
  BBB: 'watch',
  BB: 'substandard',
  B: 'doubtful',
  CCC: 'doubtful',
  CC: 'loss',
};

/** For item 12(c). A bank corrects it with `oecd` in `country.rated`. */
export const OECD_MEMBERS: ReadonlySet<string> = new Set(
  'AT AU BE CA CH CL CO CR CZ DE DK EE ES FI FR GB GR HU IE IL IS IT JP KR LT LU LV MX NL NO NZ PL PT SE SI SK TR US'.split(
    ' ',
  ),
);

/** A table of days or months holds the first at which each category applies. */
export const CLASSIFICATION_RULES = {
  provision: table(
    'classification.rate',
    { standard: '0.02', watch: '0.05', substandard: '0.3', doubtful: '0.6', loss: '1' },
    '27',
  ),
  daysPastDue: {
    watch: rule('classification.days.watch', '31', '14(d)'),
    substandard: rule('classification.days.substandard', '91', '15(e)'),
    doubtful: rule('classification.days.doubtful', '181', '16(c)'),
    loss: rule('classification.days.loss', '361', '17(c)'),
  },
  probationMonths: rule('classification.rescheduled.months', '6', '30'),
  smallLoanDays: {
    unsecured: table(
      'classification.days.unsecured',
      { watch: '1', substandard: '31', doubtful: '61', loss: '91' },
      '33',
    ),
    guaranteed: table(
      'classification.days.guaranteed',
      { watch: '31', substandard: '61', doubtful: '91', loss: '181' },
      '33¹',
      { from: '2012-12-27' },
    ),
  },
  leverage: {
    watch: rule('classification.leverage.watch', '8', '35'),
    substandard: rule('classification.leverage.substandard', '30', '35¹', { from: '2016-05-13' }),
    smallAmount: rule('classification.leverage.amount', '1000000', '35¹(a)', {
      from: '2016-05-13',
    }),
    securedShare: rule('classification.leverage.secured', '0.5', '35¹(b)', { from: '2016-05-13' }),
  },
  interestMonths: table(
    'classification.interest.months',
    { watch: '3', substandard: '6', doubtful: '12' },
    '39(2)',
  ),
  interestGraceMonths: rule('classification.interest.grace-months', '3', '39(2)'),
  longCycleMonths: rule('classification.interest.long-cycle-months', '6', '39(2)'),
  repossessedMonths: {
    movable: rule('classification.repossessed.months.movable', '12', '40'),
    'real-estate': rule('classification.repossessed.months.real-estate', '24', '40¹', {
      from: '2012-12-27',
    }),
  },
} as const;
