import type { BacktestRequest, Comparison, Outcome, WarningScore } from '@veghe/replay';
import { counted } from '@veghe/values';
import { amountCells } from './figures';
import { table } from './table';

function money(text: string | undefined): string {
  return text === undefined ? 'unknown' : amountCells(text, 'MDL')[0];
}

function breachDays({ daysInBreach, daysUnknown }: Outcome, kind: string): string {
  return `${daysInBreach[kind]}${daysUnknown[kind] ? `, ${daysUnknown[kind]} unknown` : ''}`;
}

function outcomeRows(actual: Outcome, tested: Outcome): string[][] {
  const row = (label: string, read: (outcome: Outcome) => string, unit = ''): string[] => [
    label,
    read(actual),
    read(tested),
    unit,
  ];
  return [
    ['', 'As it was', 'As tested'],
    ...Object.keys(actual.daysInBreach).map((kind) =>
      row(`Days with ${kind}`, (outcome) => breachDays(outcome, kind)),
    ),
    row('Reserve fines', ({ fines }) => money(fines), 'MDL'),
    row('Lowest capital surplus', ({ lowestSurplus }) => money(lowestSurplus?.amount), 'MDL'),
    row('  on', ({ lowestSurplus }) => lowestSurplus?.date ?? '–'),
    ...Object.keys(actual.idleReserves).map((currency) =>
      row(
        'Idle reserves, daily mean',
        ({ idleReserves }) => money(idleReserves[currency]),
        currency,
      ),
    ),
    row('Days with data.gap', ({ daysWithGaps }) => String(daysWithGaps)),
  ];
}

function scoreRow(side: string, score: WarningScore): string[] {
  const { warning, breaches, flagged, daysAhead, falseWarnings, undecided } = score;
  const counts = [breaches, flagged, falseWarnings, undecided].map(String);
  return [warning, side, ...counts, daysAhead.join(', ') || '–'];
}

export function comparisonLines(
  { actual, tested, days }: Comparison,
  { from, to, set = {}, events = [] }: BacktestRequest,
): string[] {
  const changes = Object.entries(set).map(([name, value]) => `${name} = ${value}`);
  if (events.length > 0) changes.push(counted(events.length, 'extra event'));
  const scores = actual.warnings.flatMap((score, index) => [
    scoreRow('as it was', score),
    ['', ...scoreRow('as tested', tested.warnings[index] ?? score).slice(1)],
  ]);
  return [
    `${from} to ${to}, ${counted(days.length, 'day')}, with ${changes.join(', ') || 'no change'}. Nothing was written.`,
    '',
    ...table(outcomeRows(actual, tested), ['left', 'right', 'right']),
    ...(Object.values(tested.daysUnknown).some(Boolean)
      ? ['', 'A gap hides the unknown days. --json names what each day lacks.']
      : []),
    '',
    ...table(
      [['Warning', '', 'Breaches', 'Flagged', 'False', 'Still open', 'Days ahead'], ...scores],
      ['left', 'left', 'right', 'right', 'right', 'right'],
    ),
  ];
}
