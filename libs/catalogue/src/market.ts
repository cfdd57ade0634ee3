import { type FigureDescription } from './description';

export const MARKET_FIGURES: readonly FigureDescription[] = [];
