import { field } from '@veghe/fields';
import {
  checkCvaHedge,
  checkReferences,
  creditLegs,
  creditRiskOf,
  creditSwap,
  creditSwapFields,
  protectionOf,
  references,
  sharesOf,
} from '../credit-terms';
import { tradeKind } from '../trade-kind';

export const indexCds = tradeKind('index-cds', 'A credit default swap on an index of names.', {
  fields: {
    references,
    cvaHedge: field.flag.describe('It hedges CVA risk.'),
    ...creditSwapFields,
  },
  check(checks, trade) {
    checkReferences(checks, trade.references);
    checkCvaHedge(checks, trade);
  },
  endsOn: ({ maturity }) => maturity,
  breakDown(trade, context) {
    const names = sharesOf(trade.references);
    const legs = creditLegs(creditRiskOf(trade, context), names);
    return creditSwap(trade, context, protectionOf(trade, context, 'index', names), legs);
  },
});
