import { regulation } from '../rule';

const { cite, rule } = regulation('110/2013', { from: '2013-07-01' });

/** Chapter III, item 1. `ON` is overnight. */
export const FIXING_TENORS = ['ON', '1W', '2W', '1M', '3M', '6M', '12M'] as const;
export type FixingTenor = (typeof FIXING_TENORS)[number];

export const FIXING = {
  /** 10:45 in Chișinău, as minutes after midnight. */
  cutOffMinutes: rule('fixing.cutOffMinutes', '645', 'chapter III, item 1'),
  /** With this many quotes or fewer, the highest and the lowest stay in. */
  untrimmedUpTo: rule('fixing.untrimmedUpTo', '6', 'chapter III, item 4(1)'),
  /** With this many or fewer, no rate is fixed. */
  unfixedUpTo: rule('fixing.unfixedUpTo', '4', 'chapter III, item 4(2)'),
  mean: cite('chapter III, items 1 and 3'),
  previousDay: cite('chapter III, item 6'),
  /** Chapter II, item 2(1): two decimals of a percent. */
  quotePlaces: 4,
} as const;
