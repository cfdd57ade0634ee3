import { type Citation } from '../rule';
import { MITIGATION_REGULATION } from './regulation';

export * from './haircuts';

const { cite, rule } = MITIGATION_REGULATION;

const euArticle = (number: number): Citation => ({
  regulation: 'EU 575/2013',
  item: `article ${number}`,
});

export const MITIGATION = {
  cite,
  /** Our copy has lost the formulas of items 70, 103, 126 and 127. These stand in for them. */
  euFormula: { netting: euArticle(220), scaling: euArticle(226), mismatch: euArticle(239) },
  /** The lowest credit quality that is still eligible. */
  worstStep: {
    cashInstrument: rule('mitigation.worst-step.cash-instrument', '3', '25(1)'),
    governmentDebt: rule('mitigation.worst-step.government-debt', '4', '25(3)'),
    otherDebt: rule('mitigation.worst-step.other-debt', '3', '25(4)-(5)'),
    shortTermDebt: rule('mitigation.worst-step.short-term-debt', '3', '25(6)'),
    thirdParty: rule('mitigation.worst-step.third-party', '3', '35'),
    provider: rule('mitigation.worst-step.provider', '3', '36'),
  },
  simple: {
    floor: rule('mitigation.simple.floor', '0.20', '77'),
    coreFinancing: rule('mitigation.simple.financing.core', '0', '79'),
    otherFinancing: rule('mitigation.simple.financing.other', '0.10', '79'),
    derivativeCash: rule('mitigation.simple.derivative.cash', '0', '80'),
    derivativeGovernment: rule('mitigation.simple.derivative.government', '0.10', '81'),
    sameCurrency: rule('mitigation.simple.same-currency', '0', '82'),
    governmentDiscount: rule('mitigation.simple.government-discount', '0.20', '82(2)'),
  },
  noRestructuring: {
    reduction: rule('mitigation.no-restructuring.reduction', '0.40', '111(1)'),
    cap: rule('mitigation.no-restructuring.cap', '0.60', '111(2)'),
  },
  mismatch: {
    residualMonths: rule('mitigation.mismatch.residual-months', '3', '118'),
    originalMonths: rule('mitigation.mismatch.original-months', '12', '119'),
    longestYears: rule('mitigation.mismatch.longest-years', '5', '120'),
    offsetYears: rule('mitigation.mismatch.offset-years', '0.25', '126-127'),
  },
} as const;
