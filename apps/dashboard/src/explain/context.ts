import type { FigureAddress } from '../figures/day-figures';
import { requiredContext } from '../state/context';

export const [ExplainContext, useExplain] =
  requiredContext<(figure: FigureAddress) => void>('explainer');
