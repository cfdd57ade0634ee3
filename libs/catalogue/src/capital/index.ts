import { type FigureDescription } from '../description';
import { FIGURES_BEFORE_2018 } from './before-2018';
import { OWN_FUNDS_FIGURES } from './own-funds';
import { ADEQUACY_FIGURES, RISK_FIGURES } from './requirements';

export const CAPITAL_FIGURES: readonly FigureDescription[] = [
  ...RISK_FIGURES,
  ...OWN_FUNDS_FIGURES,
  ...ADEQUACY_FIGURES,
  ...FIGURES_BEFORE_2018,
];
