import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { INTEREST_STATISTICS } from '@veghe/rulebook';
import {
  counted,
  type Decimal,
  Gap,
  getOrCreate,
  type Known,
  MDL,
  ONE,
  sortedBy,
  sumKnown,
  whenKnown,
} from '@veghe/values';
import { type Cell } from './cells';
import { type DatedRate } from './dated-rates';
import { type ReportingPeriod, reportingPeriodOn } from './reporting-period';

export interface WeightedReport<Measure extends string> {
  readonly name: 'interbank' | 'new' | 'outstanding';
  readonly period: ReportingPeriod;
  readonly cells: readonly Cell<Measure>[];
  /** The rates to average, by the last part of their keys. */
  readonly measures: Readonly<Record<string, Measure>>;
  readonly rateOf: (cell: Cell<Measure>) => DatedRate;
}

interface Valued<Measure extends string> {
  readonly cell: Cell<Measure>;
  readonly rate: DatedRate;
}

/** Only the effective rate can be lacking. One message names one deal, so that its size is bounded. */
function lackingGap(names: ReadonlySet<string> | undefined, cell: string): Gap | undefined {
  if (names === undefined || names.size === 0) return undefined;
  const first = [...names].reduce((a, b) => (a < b ? a : b));
  const others =
    names.size === 1 ? '' : `, nor for ${counted(names.size - 1, 'other deal')} like it`;
  return Gap.missing(
    'effective-rate:deals',
    `No effective rate is known for "${first}" (${cell})${others}: send it again with effectiveRate or charges.`,
  );
}

/** What one cell adds to a sum in MDL: its volume or, for a measure, its volume × rate. */
function contribution<Measure extends string>(
  { cell, rate }: Valued<Measure>,
  measure?: Measure,
): Figure {
  const { currency } = cell;
  const own =
    measure === undefined
      ? cell.volume
      : (lackingGap(cell.lacking(measure), cell.name) ?? cell.weightedBy(measure));
  const contracts = (): Figure[] =>
    sortedBy(cell.items.values(), ({ name }) => name).map(({ name, amount, rates, seq }) => {
      const share = measure === undefined ? ONE : (rates[measure] ?? own);
      return figure(
        name,
        currency,
        whenKnown([share], (known) => amount.times(known)),
        () => ({
          formula: `${shown(amount, currency)}${measure === undefined ? '' : ` × ${shown(share, 'share')}`}`,
          entries: [seq],
        }),
      );
    });
  return figure(
    cell.name,
    MDL,
    whenKnown([own, rate.value], (amount, each) => amount.times(each)),
    () => ({
      formula: `the sum of its contracts ${shown(own, currency)}${currency === MDL ? '' : ` × rate ${shown(rate.value, 'number')}`}`,
      parts: contracts(),
      entries: rate.entries,
    }),
  );
}

/**
 * Publishes each row's volume and its rates weighted by volume. The rows by sector and term appear
 * on the period's last day; before it, only the totals so far do.
 */
export function publishWeighted<Measure extends string>(
  sheet: Sheet,
  report: WeightedReport<Measure>,
): void {
  const { from, to } = reportingPeriodOn(report.period, sheet.day);
  const rules = [...INTEREST_STATISTICS[report.name], INTEREST_STATISTICS.rounding];
  const span = report.name === 'outstanding' ? `on ${sheet.day}` : `from ${from} to ${sheet.day}`;
  const measures = Object.entries(report.measures);

  const rows = new Map<string, Figure[][]>();
  for (const cell of sortedBy(report.cells, ({ name }) => name)) {
    const valued = { cell, rate: report.rateOf(cell) };
    const terms = [contribution(valued), ...measures.map(([, each]) => contribution(valued, each))];
    sheet.valuedIn(cell.currency);
    for (const row of sheet.day === to ? cell.rows : cell.rows.slice(0, 1)) {
      getOrCreate(rows, row, (): Figure[][] => []).push(terms);
    }
  }

  for (const [row, terms] of rows) {
    const keyOf = (name: string): string =>
      `interestRates.${report.period}.${report.name}.${row}.${name}`;
    const column = (index: number): Figure[] => terms.flatMap((each) => each[index] ?? []);
    const total = (parts: Figure[]): Known<Decimal> => sumKnown(parts.map(({ value }) => value));
    const volume = sheet.publish(
      figure(keyOf('volume'), MDL, total(column(0)), () => ({
        formula: `the sum of the contracts ${span}`,
        rules,
        parts: column(0),
      })),
    );
    measures.forEach(([name], index) => {
      const parts = column(index + 1);
      const weighted = total(parts);
      // Rounded here, as a report that rounded the snapshot's six places again could be wrong.
      const mean = whenKnown([weighted, volume.value], (top, bottom) =>
        top.div(bottom).toDecimalPlaces(INTEREST_STATISTICS.ratePlaces),
      );
      sheet.publish(
        figure(keyOf(name), 'share', mean, () => ({
          formula: `the sum of volume × rate ${shown(weighted, MDL)} ÷ volume ${shown(volume.value, MDL)}, ${span}`,
          rules,
          parts: [...parts, volume],
        })),
      );
    });
  }
}
