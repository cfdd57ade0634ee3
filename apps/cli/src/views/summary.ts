import type { Snapshot } from '@veghe/figures';
import { counted, MDL, parseDecimal, spokenAtLeast } from '@veghe/values';
import { labelOf, valueCells } from './figures';
import { table } from './table';

export interface Section {
  readonly title: string;
  readonly lines: readonly string[];
}

const RESERVE_CURRENCIES = ['MDL', 'USD', 'EUR'];

const RESERVE_ROWS: readonly (readonly [figure: string, label: string])[] = [
  ['base', 'Base'],
  ['required', 'Required'],
  ['held', 'Held today'],
  ['averageHeld', 'Average held so far'],
  ['projectedAverage', "Average if today's balance stays"],
  ['deficit', 'Deficit'],
  ['fine', 'Fine, in MDL'],
  ['nextBase', "Next period's base so far"],
];

/** A key's value, `gap` where it is blocked, or nothing where the day has no such figure. */
function cellsOf(
  { figures, gaps }: Snapshot,
  key: string,
): [value: string, unit: string] | undefined {
  const text = figures[key];
  if (text !== undefined) return valueCells(key, text);
  return gaps.some((gap) => gap.figures.includes(key)) ? ['gap', ''] : undefined;
}

function holdingAdvice({ figures }: Snapshot): string[] {
  const [needed, daysLeft] = [
    figures['reserves.MDL.neededDaily'],
    figures['reserves.period.daysLeft'],
  ];
  if (needed === undefined || daysLeft === undefined) return [];
  const amount = parseDecimal(needed);
  if (amount.isZero()) return ['The MDL requirement of this period is met already.', ''];
  return [
    `Hold ${spokenAtLeast(amount, MDL)} a day for the next ${counted(Number(daysLeft), 'day')}.`,
    '',
  ];
}

function reserveLines(snapshot: Snapshot): string[] {
  const rows = RESERVE_ROWS.map(([figure, label]) => [
    label,
    ...RESERVE_CURRENCIES.map(
      (currency) => cellsOf(snapshot, `reserves.${currency}.${figure}`)?.[0] ?? '',
    ),
  ]).filter((row) => row.slice(1).some(Boolean));
  if (rows.length === 0) return [];
  return [
    ...holdingAdvice(snapshot),
    ...table([['', ...RESERVE_CURRENCIES], ...rows], ['left', 'right', 'right', 'right']),
  ];
}

function sectionsOf({ figures }: Snapshot): Record<string, string[]> {
  const positions = Object.keys(figures).filter((key) =>
    /^market\.fx\.position\.[A-Z]{3}$/.test(key),
  );
  return {
    'Trading book': ['size', 'totalAssets', 'share', 'peakShare'].map(
      (name) => `tradingBook.${name}`,
    ),
    'Open FX position': [...positions, 'market.fx.overall'],
    Risk: [
      'credit.riskWeighted',
      'counterparty.riskWeighted',
      'market.position.requirement',
      'market.fx.requirement',
      'market.requirement',
      'cva.requirement',
      'operational.requirement',
    ],
    Capital: [
      'ownFunds.cet1',
      'ownFunds.total',
      ...[
        'totalExposure',
        'requirement',
        'surplus',
        'ratio.cet1',
        'ratio.tier1',
        'ratio.total',
      ].map((name) => `capital.${name}`),
    ],
  };
}

/** The main figures of a day. All sections but the reserves share one set of columns. */
export function summaryLines(snapshot: Snapshot): Section[] {
  const sections = Object.entries(sectionsOf(snapshot)).map(([title, keys]) => ({
    title,
    rows: keys.flatMap((key) => {
      const cells = cellsOf(snapshot, key);
      return cells ? [[labelOf(key), ...cells]] : [];
    }),
  }));
  const aligned = table(
    sections.flatMap(({ rows }) => rows),
    ['left', 'right'],
  );
  return [
    { title: 'Required reserves', lines: reserveLines(snapshot) },
    ...sections.map(({ title, rows }) => ({ title, lines: aligned.splice(0, rows.length) })),
  ];
}
