import { type FigureDescription } from './description';

export const COUNTERPARTY_FIGURES: readonly FigureDescription[] = [];
