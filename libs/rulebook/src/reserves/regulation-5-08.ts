import { parseDay } from '@veghe/values';
import { regulation } from '../rule';
import { type ReserveRegimeRules } from './regime';

// Regulation 5/08 is known to us only through decision 252/2002, which amends it and prints its forms.
const { cite, rule } = regulation('252/2002', { from: '2002-12-01', until: '2004-05-07' });

const line = (lines: string): string => `form 02013/2, ${lines}`;

export const RESERVES_1995 = {
  items: {
    periods: cite(line('columns F to V')),
    base: cite(line('lines 1.1.0.0 to 1.3.0.0')),
    conversion: cite(line('remarks 2 and 3')),
    zeroRate: cite('on item 2.2 of 5/08'),
    ratio: cite('on item 1.3 of 5/08'),
    required: cite(line('lines 1.5.0.0 and 2.2.0.1')),
    held: cite('on item 1.2 of 5/08'),
    average: cite(line('line 2.2.0.0')),
    deficit: cite(line('line 2.2.0.3')),
    fine: cite('on item 4.1 of 5/08'),
    remuneration: cite('on article 5 of 5/08'),
    licence: cite('on article 3 of 5/08'),
  },
  ratio: rule('reserves.1995.ratio', '0.1', 'on item 1.3 of 5/08', { from: '2001-09-01' }),
  vaultCashShare: rule('reserves.1995.vaultCashShare', '0.02', line('line 2.1.0.1')),
  /** The forms' columns: a month is observed in two halves, from the 1st and from the 16th. */
  secondHalfBeginsOn: 16,
  /** A Loro balance is averaged from the 6th to the 20th, and from the 21st to the 5th. */
  maintenanceLagDays: 5,
  /** Decision 252/2002, paragraph VII. */
  periodsKnownFrom: parseDay('2002-12-01'),
} as const satisfies ReserveRegimeRules & Record<string, unknown>;
