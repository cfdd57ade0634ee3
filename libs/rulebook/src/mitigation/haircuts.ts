import { type Rule } from '../rule';
import { MITIGATION_REGULATION } from './regulation';

const { rule, table } = MITIGATION_REGULATION;

/** The kinds of dealing of item 96, by their liquidation period in working days. */
export type LiquidationPeriod = 20 | 10 | 5;

export type HaircutRow = Readonly<Record<LiquidationPeriod, Rule>>;

function row(id: string, ...[days20, days10, days5]: [string, string, string]): HaircutRow {
  return table(`mitigation.haircut.${id}`, { 20: days20, 10: days10, 5: days5 }, '95');
}

/** Tables 1 to 4, for daily revaluation. */
export const HAIRCUTS = {
  government: {
    step1: {
      upToOneYear: row('government.step-1.to-1y', '0.00707', '0.005', '0.00354'),
      upToFiveYears: row('government.step-1.to-5y', '0.02828', '0.02', '0.01414'),
      longer: row('government.step-1.over-5y', '0.05657', '0.04', '0.02828'),
      shortTerm: row('government.step-1.short-term', '0.00707', '0.005', '0.00354'),
    },
    steps2And3: {
      upToOneYear: row('government.step-2-3.to-1y', '0.01414', '0.01', '0.00707'),
      upToFiveYears: row('government.step-2-3.to-5y', '0.04243', '0.03', '0.02121'),
      longer: row('government.step-2-3.over-5y', '0.08485', '0.06', '0.04243'),
      shortTerm: row('government.step-2-3.short-term', '0.01414', '0.01', '0.00707'),
    },
    step4: {
      upToOneYear: row('government.step-4.to-1y', '0.21213', '0.15', '0.10607'),
      upToFiveYears: row('government.step-4.to-5y', '0.21213', '0.15', '0.10607'),
      longer: row('government.step-4.over-5y', '0.21213', '0.15', '0.10607'),
    },
  },
  otherIssuer: {
    step1: {
      upToOneYear: row('other.step-1.to-1y', '0.01414', '0.01', '0.00707'),
      upToFiveYears: row('other.step-1.to-5y', '0.05657', '0.04', '0.02828'),
      longer: row('other.step-1.over-5y', '0.11314', '0.08', '0.05657'),
      shortTerm: row('other.step-1.short-term', '0.01414', '0.01', '0.00707'),
    },
    steps2And3: {
      upToOneYear: row('other.step-2-3.to-1y', '0.02828', '0.02', '0.01414'),
      upToFiveYears: row('other.step-2-3.to-5y', '0.08485', '0.06', '0.04243'),
      longer: row('other.step-2-3.over-5y', '0.16971', '0.12', '0.08485'),
      shortTerm: row('other.step-2-3.short-term', '0.02828', '0.02', '0.01414'),
    },
  },
  mainIndexEquity: row('equity.main-index', '0.21213', '0.15', '0.10607'),
  listedEquity: row('equity.listed', '0.35355', '0.25', '0.17678'),
  cash: row('cash', '0', '0', '0'),
  gold: row('gold', '0.21213', '0.15', '0.10607'),
  currencyMismatch: row('currency', '0.11314', '0.08', '0.05657'),

  shortBandMonths: rule('mitigation.haircut.band.short-months', '12', '95'),
  longBandMonths: rule('mitigation.haircut.band.long-months', '60', '95'),
  /** Item 25(2) admits Moldova's own securities at any rating, but table 1 ends at step 4. */
  lowRatedStateStep: rule('mitigation.haircut.low-rated-state-step', '4', '95', {
    mark: 'unconfirmed',
  }),
} as const;
