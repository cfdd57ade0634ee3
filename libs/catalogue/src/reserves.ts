import { type FigureDescription } from './description';

export const RESERVE_FIGURES: readonly FigureDescription[] = [];
