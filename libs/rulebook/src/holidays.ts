import { type Citation } from './rule';

export interface FixedHoliday {
  /** `MM-DD` */
  readonly on: string;
  readonly fromYear?: number;
}

interface Holidays {
  readonly citation: Citation;
  readonly fixed: readonly FixedHoliday[];
  readonly daysAfterOrthodoxEaster: readonly number[];
}

/**
 * The statutory days off, from secondary sources. Patron days and the government's decreed days
 * cannot be calculated: a bank adds them with `calendar.amended`.
 */
export const HOLIDAYS: Holidays = {
  citation: { regulation: 'Labour Code 154/2003', item: 'article 111' },
  fixed: [
    { on: '01-01' },
    { on: '01-07' },
    { on: '01-08' },
    { on: '03-08' },
    { on: '05-01' },
    { on: '05-09' },
    { on: '06-01', fromYear: 2024 },
    { on: '08-27' },
    { on: '08-31' },
    { on: '12-25', fromYear: 2013 },
  ],
  daysAfterOrthodoxEaster: [0, 1, 8],
};
