import { negated } from '../model/cells';
import { type DayView, labelOf } from '../model/day-view';
import {
  amounts,
  filled,
  line,
  type Row,
  type Section,
  type Table,
  totalled,
} from '../model/tables';
import { type Words } from '../model/words';

const TOTAL_FUNDS = 'ownFunds.total';
const TIER_1 = 'ownFunds.tier1';
const TIER_2 = 'ownFunds.t2';

/** Limits and thresholds: they stand among the elements' keys, but are no elements. */
const MEMORANDA =
  /^ownFunds\.(threshold\.|notDeducted\.|riskWeighted\.|eligibleCapital|shareCapital|.*(floor|Cap)$)/;

const PASSED_UP: Words = [
  'Deductions passed up to the tier above',
  'Deduceri transferate la nivelul superior',
];

/** Under 269/2001 there is no CET1. */
export function isBefore2018(day: DayView): boolean {
  return !day.has('ownFunds.cet1');
}

/** A snapshot holds what is taken away as a positive amount. Here it is negative, as in COREP. */
function signed(day: DayView, key: string): Row {
  const cell = day.cell(key);
  return line(labelOf(key), /\.(deduction|filter)\./.test(key) ? negated(cell) : cell);
}

function elementsOf(day: DayView, tier: string): Row[] {
  return day
    .keys(/^ownFunds\./)
    .filter((key) => key.startsWith(`${tier}.`) && !MEMORANDA.test(key))
    .map((key) => signed(day, key));
}

function tierTable(
  day: DayView,
  tier: string,
  more: readonly Row[] = [],
  otherwise?: Words,
): Table {
  const parts = [...elementsOf(day, tier), ...more];
  return amounts(labelOf(tier), totalled(parts, day.line(tier), otherwise));
}

function tiersSince2018(day: DayView): Table[] {
  const passedUpTo = (tier: string): Row => line(PASSED_UP, day.cell(`${tier}.deduction.overflow`));
  const [cet1, at1] = ['ownFunds.cet1', 'ownFunds.at1'];
  return [
    amounts(
      ['Own funds (COREP C 01.00)', 'Fonduri proprii (COREP C 01.00)'],
      [
        ...totalled(day.lines(cet1, at1), day.line(TIER_1)),
        ...totalled(day.lines(TIER_1, TIER_2), day.line(TOTAL_FUNDS)),
      ],
    ),
    tierTable(day, cet1),
    tierTable(day, at1, [passedUpTo(cet1)]),
    tierTable(day, TIER_2, [passedUpTo(at1)]),
  ];
}

function tiersBefore2018(day: DayView): Table[] {
  const parts = [...day.lines(TIER_1, TIER_2), signed(day, 'ownFunds.deduction.bankShares')];
  return [
    amounts(
      ['Total regulatory capital', 'Capitalul normativ total'],
      totalled(parts, day.line(TOTAL_FUNDS)),
    ),
    tierTable(day, TIER_1),
    tierTable(
      day,
      TIER_2,
      [],
      ['(−) Above the cap on Tier 2', '(−) Peste plafonul capitalului de gradul II'],
    ),
  ];
}

export function ownFundsSection(day: DayView): Section {
  const memoranda = amounts(
    ['Memorandum items', 'Elemente memorandum'],
    day.lines(...day.keys(MEMORANDA)),
  );
  return {
    name: ['Own funds', 'Fonduri proprii'],
    tables: filled([...(isBefore2018(day) ? tiersBefore2018 : tiersSince2018)(day), memoranda]),
  };
}
