import type { Snapshot } from '@veghe/figures';
import { alertLines } from './alerts';
import { valueCells } from './figures';
import { indented, table } from './table';

export function snapshotLines({ bank, date, figures, alerts }: Snapshot): string[] {
  const rows = Object.entries(figures).map(([key, text]) => [key, ...valueCells(key, text)]);
  return [`${bank}, ${date}`, ...alertLines(alerts), ...indented(table(rows, ['left', 'right']))];
}
