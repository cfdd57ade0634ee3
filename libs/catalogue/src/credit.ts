import { type FigureDescription } from './description';

export const CREDIT_FIGURES: readonly FigureDescription[] = [];
