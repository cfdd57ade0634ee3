import { type FigureDescription } from '../description';

export type Row = readonly [key: string, en: string, ro: string];

const inUnit =
  (unit: FigureDescription['unit']) =>
  (rows: readonly Row[]): FigureDescription[] =>
    rows.map(([key, en, ro]) => ({ key, unit, en, ro }));

export const money = inUnit('MDL');
export const shares = inUnit('share');
