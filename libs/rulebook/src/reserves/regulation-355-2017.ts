import { parseDay } from '@veghe/values';
import { regulation } from '../rule';
import { type ReserveRegimeRules } from './regime';

const { cite, rule } = regulation('355/2017', { from: '2018-02-16' });

export const RESERVES_2017 = {
  items: {
    periods: cite('17, 19, 23'),
    base: cite('4-10'),
    conversion: cite('9, 11'),
    zeroRate: cite('15'),
    ratio: cite('12'),
    required: cite('18, 24'),
    held: cite('16, 20'),
    average: cite('36, 37'),
    deficit: cite('3(8), 38, 39'),
    fine: cite('57-59'),
    remuneration: cite('48-54'),
    licence: cite('46, 56'),
  },
  fxDeadline: rule('reserves.fxDeadline', '20', '26'),
  fineMargin: rule('reserves.fineMargin', '0.002', '58'),
  unremuneratedShare: rule('reserves.unremuneratedShare', '0.05', '48'),
  exemption: cite('44, 45'),
  /** Items 17 and 19. Like the holidays, the calendar of periods cannot be overridden. */
  periodsBeginOn: 16,
} as const satisfies ReserveRegimeRules & Record<string, unknown>;

/** The last requirement under 85/2004, which the decision that approves 355/2017 prolongs. */
export const RESERVE_TRANSITION_2018 = {
  citation: cite('decision, paragraphs 3, 4 and 6'),
  observance: { from: parseDay('2018-01-08'), to: parseDay('2018-02-07') },
  maintenance: { from: parseDay('2018-02-08'), to: parseDay('2018-03-15') },
  nextObservance: { from: parseDay('2018-02-16'), to: parseDay('2018-03-15') },
  fxHeldUntil: parseDay('2018-03-19'),
} as const;
