import { type FigureDescription } from './description';

export const CAPITAL_FIGURES: readonly FigureDescription[] = [];
