import { type Citation, type Rule } from '../rule';

/** The regulations on required reserves, the latest first. */
export const RESERVE_REGIMES = ['355/2017', '85/2004', '5/08'] as const;
export type ReserveRegime = (typeof RESERVE_REGIMES)[number];

type Topic =
  | 'periods'
  | 'base'
  | 'conversion'
  | 'zeroRate'
  | 'ratio'
  | 'required'
  | 'held'
  | 'average'
  | 'deficit'
  | 'fine'
  | 'remuneration'
  | 'licence';

/** What each regime settles in its own words. A rule that our text of it lacks is left out. */
export interface ReserveRegimeRules {
  readonly items: Readonly<Record<Topic, Citation>>;
  /** The day of the month by which USD and EUR must be at the NBM. */
  readonly fxDeadline?: Rule;
  /** Added to the day's share of the yearly penalty rate. */
  readonly fineMargin?: Rule;
  /** The share of the base on which the NBM pays nothing. */
  readonly unremuneratedShare?: Rule;
}
