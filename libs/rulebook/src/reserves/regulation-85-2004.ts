import { parseDay } from '@veghe/values';
import { regulation } from '../rule';
import { type ReserveRegimeRules } from './regime';

const { cite, rule } = regulation('85/2004', { from: '2004-04-30', until: '2018-03-15' });

export const RESERVES_2004 = {
  items: {
    periods: cite('11, 19'),
    base: cite('3-5'),
    conversion: cite('15, 16'),
    zeroRate: cite('7¹'),
    ratio: cite('6'),
    required: cite('7, 11¹'),
    held: cite('9, 17'),
    average: cite('14, 23(a), 25'),
    deficit: cite('22-24, 26'),
    fine: cite('44-46, 52'),
    remuneration: cite('37-42¹'),
    licence: cite('34, 43'),
  },
  fxDeadline: rule('reserves.2004.fxDeadline', '14', '19'),
  fineMargin: rule('reserves.2004.fineMargin', '0.002', '45'),
  unremuneratedShare: rule('reserves.2004.unremuneratedShare', '0.05', '37'),
  blockedDeadline: rule('reserves.2004.blocked.deadline', '12', '11'),
  failedPeriodsToBlock: rule('reserves.2004.blocked.afterFailedPeriods', '2', '10'),
  /** By the reason for which the account was blocked. */
  metPeriodsToRelease: {
    deficits: rule('reserves.2004.blocked.release.deficits', '4', '53(a)'),
    prudential: rule('reserves.2004.blocked.release.prudential', '2', '53(b)'),
  },
  /** Items 11 and 19. */
  periodsBeginOn: 8,
  /** The first period after publication. Our text has lost its transitional title. */
  firstPeriodFrom: parseDay('2004-05-08'),
  /** The first period under the wording of items 11 and 19 that we hold. */
  periodsKnownFrom: parseDay('2011-01-08'),
  /** Item 7¹ came into force. Until then long-term funds were reserved like any other. */
  zeroRateFrom: parseDay('2011-07-08'),
} as const satisfies ReserveRegimeRules & Record<string, unknown>;
