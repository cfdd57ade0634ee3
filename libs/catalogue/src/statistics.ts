import { type FigureDescription } from './description';

export const STATISTICS_FIGURES: readonly FigureDescription[] = [];
