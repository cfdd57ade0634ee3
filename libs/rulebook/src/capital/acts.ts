import { type Day, parseDay } from '@veghe/values';
import { type Mark } from '../rule';

/** An act that changes a regulation that we apply. We lack its text, so no figure follows it. */
export interface LaterAct {
  readonly act: string;
  /** What is known of it, to follow its number in a sentence. */
  readonly effect: string;
  /** The day it came into force, or where that is unknown, the first day on which it can have. */
  readonly from: Day;
  /** How sure `from` is. */
  readonly mark: Mark;
  readonly figures: readonly string[];
}

/** A regulation whose figures we also calculate for days before it came into force. */
export interface Commencement {
  readonly regulation: string;
  readonly from: Day;
  readonly figures: readonly string[];
}

const CREDIT = ['credit.*', 'counterparty.riskWeighted', 'market.*', 'ownFunds.*', 'capital.*'];

/** Decision 123/2020 is not here: its one change to 111/2018 is known, and applied. */
export const LATER_ACTS: readonly LaterAct[] = [
  {
    act: '246/2019',
    effect: 'amends 355/2017 on required reserves',
    from: parseDay('2019-01-01'),
    mark: 'unconfirmed',
    figures: ['reserves.*'],
  },
  {
    act: '16/2022',
    effect: 'amends 109/2018 on own funds',
    from: parseDay('2022-02-03'),
    mark: 'unconfirmed',
    figures: ['ownFunds.*', 'capital.*'],
  },
  {
    act: '275/2022',
    effect: 'amends 111/2018 on credit risk',
    from: parseDay('2023-02-13'),
    mark: 'nbm',
    figures: CREDIT,
  },
  {
    act: '290/2024',
    effect: 'amends 231/2011 on the classification of assets, and widens its scope',
    from: parseDay('2025-07-01'),
    mark: 'nbm',
    figures: ['classification.*', 'credit.*', 'ownFunds.*', 'capital.*'],
  },
  {
    act: '220/2025',
    effect:
      'is a new regulation on counterparty risk, reported to repeal 102/2020 and to amend the rules on own funds',
    from: parseDay('2026-10-01'),
    mark: 'nbm',
    figures: ['counterparty.*', 'cva.*', 'ownFunds.*', 'capital.*'],
  },
  {
    act: '311/2025',
    effect:
      'bases operational risk on a business indicator, and is reported to repeal 113/2018 (the copy seen may be a draft)',
    from: parseDay('2027-01-01'),
    mark: 'press',
    figures: ['operational.*', 'capital.*'],
  },
  {
    act: '119/2026',
    effect: 'is a new regulation on CVA risk, which presumably replaces 103/2020',
    from: parseDay('2027-01-01'),
    mark: 'nbm',
    figures: ['cva.*', 'capital.*'],
  },
  {
    act: '38/2026',
    effect: 'amends 111/2018 on credit risk widely, in part from 2028-01-01',
    from: parseDay('2027-07-01'),
    mark: 'nbm',
    figures: CREDIT,
  },
  {
    act: '76/2026',
    effect: 'amends 109/2018 on own funds and capital requirements',
    from: parseDay('2027-07-01'),
    mark: 'nbm',
    figures: ['ownFunds.*', 'capital.*'],
  },
];

export const COMMENCEMENTS: readonly Commencement[] = [
  { regulation: '231/2011', from: parseDay('2012-01-01'), figures: ['classification.*'] },
  { regulation: '109/2018', from: parseDay('2018-07-30'), figures: ['tradingBook.*'] },
  { regulation: '111/2018', from: parseDay('2018-07-30'), figures: ['credit.*'] },
  { regulation: '112/2018', from: parseDay('2018-07-30'), figures: ['mitigation.*'] },
  { regulation: '113/2018', from: parseDay('2018-07-30'), figures: ['operational.*'] },
  { regulation: '114/2018', from: parseDay('2018-07-30'), figures: ['market.*'] },
  { regulation: '103/2020', from: parseDay('2021-01-01'), figures: ['cva.*'] },
];
