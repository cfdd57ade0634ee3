import { type DayRange } from '@veghe/figures';
import {
  ALL,
  DENOMINATIONS,
  type ReportingPeriod,
  reportingPeriodOn,
  SECTORS,
  type Term,
  TERMS,
} from '@veghe/statistics';
import { addDays, type Day } from '@veghe/values';
import { inWholeUnits } from '../model/cells';
import { type DayView } from '../model/day-view';
import { type Definition, ifUnfinished } from '../model/definition';
import {
  filled,
  heading,
  isFilled,
  line,
  type Row,
  type Section,
  type Table,
  totalled,
} from '../model/tables';
import { phrase, rangeWords, type Words } from '../model/words';
import { benchmarkSections } from './benchmarks';
import { DENOMINATION_LABELS, PRODUCT_LABELS, SECTOR_LABELS, TERM_LABELS } from './labels';

/** One of the three reports of item 18. */
interface Part {
  readonly key: string;
  readonly name: Words;
  readonly hasSectors: boolean;
  /** The heading of each measure. */
  readonly measures: Readonly<Record<string, Words>>;
}

const VOLUME: Words = ['Volume, MDL', 'Volum, MDL'];
const RATE: Words = ['Average rate', 'Rata medie'];

const PARTS: readonly Part[] = [
  {
    key: 'interbank',
    name: ['Between banks', 'Tranzacții interbancare'],
    hasSectors: false,
    measures: { volume: VOLUME, rate: RATE },
  },
  {
    key: 'new',
    name: ['New business', 'Contracte noi'],
    hasSectors: true,
    measures: {
      volume: VOLUME,
      nominalRate: ['Average nominal rate', 'Rata nominală medie'],
      effectiveRate: ['Average effective rate', 'Rata efectivă medie'],
    },
  },
  {
    key: 'outstanding',
    name: ['Balances', 'Solduri'],
    hasSectors: true,
    measures: { volume: ['Balance, MDL', 'Sold, MDL'], rate: RATE },
  },
];

const NOTHING: Words = [
  'No contract was reported for this period.',
  'Nu a fost raportat niciun contract pentru această perioadă.',
];

/** The terms and their total. Amounts are in whole lei, as item 17 asks. */
function termRows(day: DayView, { measures }: Part, prefix: string): Row[] {
  const row = (term: Term): Row =>
    line(
      TERM_LABELS[term],
      ...Object.keys(measures).map((measure) =>
        inWholeUnits(day.cell(`${prefix}.${term}.${measure}`)),
      ),
    );
  return totalled(TERMS.filter((term) => term !== ALL).map(row), row(ALL)).filter(isFilled);
}

function rowsOf(day: DayView, part: Part, prefix: string): Row[] {
  if (!part.hasSectors) return termRows(day, part, prefix);
  return SECTORS.flatMap((sector) => {
    const rows = termRows(day, part, `${prefix}.${sector}`);
    return rows.length > 0 ? [heading(SECTOR_LABELS[sector]), ...rows] : [];
  });
}

function sectionOf(day: DayView, period: ReportingPeriod, part: Part): Section {
  const { key, name, measures } = part;
  const tables = Object.entries(PRODUCT_LABELS).flatMap(([product, label]) =>
    DENOMINATIONS.map((denomination): Table => ({
      title: phrase`${name}. ${label} ${DENOMINATION_LABELS[denomination]}`,
      columns: [['Original term', 'Termenul inițial'], ...Object.values(measures)],
      rows: rowsOf(day, part, `interestRates.${period}.${key}.${product}.${denomination}`),
    })),
  );
  const shown = filled(tables);
  return {
    name,
    tables: shown.length > 0 ? shown : [{ title: name, columns: [], rows: [], notes: [NOTHING] }],
  };
}

/** The end of the last finished period, if one is closed. */
function lastEndIn(period: ReportingPeriod, closed: DayRange): Day {
  const end = addDays(reportingPeriodOn(period, addDays(closed.to, 1)).from, -1);
  return end >= closed.from ? end : closed.to;
}

export function interestRates(period: ReportingPeriod): Definition {
  const often: Words = period === 'week' ? ['weekly', 'săptămânal'] : ['monthly', 'lunar'];
  return {
    title: phrase`${['Interest rates', 'Ratele dobânzilor']}, ${often}`,
    description: phrase`${[
      'Average rates between banks, on new business and on balances',
      'Ratele medii interbancare, la contractele noi și la solduri',
    ]}, ${often}`,
    usualDay: (closed) => lastEndIn(period, closed),
    content: (day, earlier) => {
      const days = reportingPeriodOn(period, day.snapshot.date);
      return {
        subtitle: phrase`${['Instruction 331/2016, item 18', 'Instrucțiunea 331/2016, pct. 18']}: ${rangeWords(days)}. ${[
          "The term bands are Veghe's own.",
          'Intervalele de termen sunt stabilite de Veghe.',
        ]}`,
        warnings: ifUnfinished(day, days, [
          'It has the totals so far. Sectors and terms come with the last day.',
          'Conține totalurile de până acum. Sectoarele și termenele apar în ultima zi.',
        ]),
        sections: [
          ...PARTS.map((part) => sectionOf(day, period, part)),
          ...benchmarkSections(day, earlier, days.from),
        ],
      };
    },
  };
}
