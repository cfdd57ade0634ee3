import { type FigureDescription } from './description';

export const COUNTERPARTY_FIGURES: readonly FigureDescription[] = [
  {
    key: 'counterparty.exposure',
    unit: 'MDL',
    en: 'Counterparty exposure',
    ro: 'Expunerea față de contrapărți',
  },
  {
    key: 'counterparty.riskWeighted',
    unit: 'MDL',
    en: 'Counterparty exposure, risk-weighted',
    ro: 'Expunerea față de contrapărți, ponderată la risc',
  },
  {
    key: 'counterparty.ineligibleCollateral',
    unit: 'count',
    en: 'Collateral for trades that is not eligible',
    ro: 'Garanții reale neeligibile pentru tranzacții',
  },
  {
    key: 'counterparty.exposure.{counterparty}',
    unit: 'MDL',
    en: 'Exposure to {counterparty}',
    ro: 'Expunerea față de {counterparty}',
  },
  {
    key: 'counterparty.riskWeighted.{counterparty}',
    unit: 'MDL',
    en: 'Exposure to {counterparty}, risk-weighted',
    ro: 'Expunerea față de {counterparty}, ponderată la risc',
  },
  { key: 'cva.requirement', unit: 'MDL', en: 'CVA requirement', ro: 'Cerința pentru riscul CVA' },
  {
    key: 'cva.financingExposure',
    unit: 'MDL',
    en: 'Securities financing exposure, for the CVA threshold',
    ro: 'Expunerea din finanțarea prin titluri, pentru pragul CVA',
  },
  {
    key: 'cva.indexHedges',
    unit: 'MDL',
    en: 'CVA contribution of index hedges',
    ro: 'Contribuția acoperirilor pe indici la cerința CVA',
  },
  {
    key: 'cva.contribution.{counterparty}',
    unit: 'MDL',
    en: 'CVA contribution of {counterparty}',
    ro: 'Contribuția {counterparty} la cerința CVA',
  },
  {
    key: 'cva.exposure.{counterparty}',
    unit: 'MDL',
    en: 'CVA exposure to {counterparty}',
    ro: 'Expunerea CVA față de {counterparty}',
  },
  {
    key: 'cva.maturity.{counterparty}',
    unit: 'number',
    en: 'Effective maturity with {counterparty}, in years',
    ro: 'Scadența efectivă cu {counterparty}, în ani',
  },
  {
    key: 'cva.weight.{counterparty}',
    unit: 'share',
    en: 'CVA weight of {counterparty}',
    ro: 'Ponderea CVA pentru {counterparty}',
  },
];
