import { type FigureDescription } from '../description';
import { money, shares } from './rows';

export const RISK_FIGURES: readonly FigureDescription[] = money([
  ['operational.requirement', 'Operational risk requirement', 'Cerința pentru riscul operațional'],
  ['operational.indicator.{year}', 'Relevant indicator, {year}', 'Indicatorul relevant, {year}'],
  [
    'operational.line.{line}.{year}',
    'Indicator of {line}, {year}',
    'Indicatorul liniei {line}, {year}',
  ],
  [
    'operational.charge.{year}',
    'Charge on all business lines, {year}',
    'Cerința pentru toate liniile de activitate, {year}',
  ],
  ['settlement.requirement', 'Settlement risk requirement', 'Cerința pentru riscul de decontare'],
  [
    'settlement.band.{band}.priceDifference',
    'Price differences, lateness band {band}',
    'Diferențe de preț, intervalul de întârziere {band}',
  ],
  [
    'settlement.band.{band}.requirement',
    'Requirement, lateness band {band}',
    'Cerința, intervalul de întârziere {band}',
  ],
  ['settlement.freeDeliveries.exposure', 'Free deliveries', 'Tranzacții incomplete'],
  [
    'settlement.freeDeliveries.riskWeighted',
    'Weighted amount of free deliveries',
    'Valoarea ponderată a tranzacțiilor incomplete',
  ],
]);

export const ADEQUACY_FIGURES: readonly FigureDescription[] = [
  ...shares([
    ['capital.ratio.cet1', 'CET1 ratio', 'Rata fondurilor proprii de nivel 1 de bază'],
    ['capital.ratio.tier1', 'Tier 1 ratio', 'Rata fondurilor proprii de nivel 1'],
    ['capital.ratio.total', 'Total capital ratio', 'Rata fondurilor proprii totale'],
  ]),
  ...money([
    ['capital.totalExposure', 'Total risk exposure', 'Cuantumul total al expunerii la risc'],
    ['capital.exposure.credit', 'Exposure to credit risk', 'Expunerea la riscul de credit'],
    [
      'capital.exposure.counterparty',
      'Exposure to counterparty risk',
      'Expunerea la riscul de contraparte',
    ],
    [
      'capital.exposure.freeDeliveries',
      'Exposure from free deliveries',
      'Expunerea din tranzacții incomplete',
    ],
    [
      'capital.exposure.settlement',
      'Exposure to settlement risk',
      'Expunerea la riscul de decontare',
    ],
    ['capital.exposure.market', 'Exposure to market risk', 'Expunerea la riscul de piață'],
    [
      'capital.exposure.operational',
      'Exposure to operational risk',
      'Expunerea la riscul operațional',
    ],
    ['capital.exposure.cva', 'Exposure to CVA risk', 'Expunerea la riscul CVA'],
    ['capital.requirement', 'Own funds required', 'Cerința de fonduri proprii'],
    ['capital.requirement.cet1', 'CET1 required', 'Cerința de nivel 1 de bază'],
    ['capital.requirement.tier1', 'Tier 1 required', 'Cerința de nivel 1'],
    ['capital.surplus', 'Surplus of own funds', 'Excedentul de fonduri proprii'],
    ['capital.surplus.cet1', 'Surplus of CET1', 'Excedentul de nivel 1 de bază'],
    ['capital.surplus.tier1', 'Surplus of Tier 1', 'Excedentul de nivel 1'],
  ]),
  ...shares([
    ['capital.minimum.cet1', 'Minimum CET1 ratio', 'Rata minimă de nivel 1 de bază'],
    ['capital.minimum.tier1', 'Minimum Tier 1 ratio', 'Rata minimă de nivel 1'],
    [
      'capital.minimum.total',
      'Minimum total capital ratio',
      'Rata minimă a fondurilor proprii totale',
    ],
    ['capital.addOn.cet1', 'Supervisory add-on in CET1', 'Cerința suplimentară de nivel 1 de bază'],
    ['capital.addOn.tier1', 'Supervisory add-on in Tier 1', 'Cerința suplimentară de nivel 1'],
    ['capital.addOn.total', 'Supervisory add-on', 'Cerința suplimentară de fonduri proprii'],
    [
      'capital.buffer.conservation',
      'Capital conservation buffer',
      'Amortizorul de conservare a capitalului',
    ],
    ['capital.buffer.countercyclical', 'Countercyclical buffer', 'Amortizorul anticiclic'],
    ['capital.buffer.systemicRisk', 'Systemic risk buffer', 'Amortizorul de risc sistemic'],
    ['capital.buffer.systemicInstitution', 'O-SII buffer', 'Amortizorul O-SII'],
    ['capital.buffer.combined', 'Combined buffer', 'Amortizorul combinat'],
    [
      'capital.overall.cet1',
      'CET1 ratio required with buffers',
      'Rata de nivel 1 de bază cerută, cu amortizoare',
    ],
    [
      'capital.overall.tier1',
      'Tier 1 ratio required with buffers',
      'Rata de nivel 1 cerută, cu amortizoare',
    ],
    [
      'capital.overall.total',
      'Total capital ratio required with buffers',
      'Rata totală cerută, cu amortizoare',
    ],
    [
      'capital.distribution.factor',
      'Share of profit that may be distributed',
      'Cota distribuibilă din profit',
    ],
  ]),
  ...money([
    ['capital.distribution.limit', 'Maximum distributable amount', 'Suma maximă distribuibilă'],
    [
      'capital.buffer.required',
      'CET1 required for the buffers',
      'Fonduri de nivel 1 de bază cerute pentru amortizoare',
    ],
    [
      'capital.buffer.available',
      'CET1 left for the buffers',
      'Fonduri de nivel 1 de bază disponibile pentru amortizoare',
    ],
    ['capital.buffer.surplus', 'Surplus over the buffers', 'Excedentul peste amortizoare'],
    [
      'capital.at1WriteDown',
      'Least AT1 to write down or convert',
      'Minimul de nivel 1 suplimentar de redus sau convertit',
    ],
  ]),
];
