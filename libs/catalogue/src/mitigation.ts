import { type FigureDescription } from './description';

export const MITIGATION_FIGURES: readonly FigureDescription[] = [
  {
    key: 'mitigation.covered',
    unit: 'MDL',
    en: 'Exposure covered by credit protection',
    ro: 'Expunerea acoperită cu protecția creditului',
  },
  {
    key: 'mitigation.covered.{kind}',
    unit: 'MDL',
    en: 'Exposure covered by {kind}',
    ro: 'Expunerea acoperită cu {kind}',
  },
  {
    key: 'mitigation.ineligible',
    unit: 'count',
    en: 'Protections that are not eligible',
    ro: 'Protecții neeligibile',
  },
];
