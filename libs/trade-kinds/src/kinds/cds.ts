import { field } from '@veghe/fields';
import { ONE } from '@veghe/values';
import {
  checkCvaHedge,
  creditRiskOf,
  creditSwap,
  creditSwapFields,
  protectionOf,
} from '../credit-terms';
import { tradeKind } from '../trade-kind';

export const cds = tradeKind('cds', 'A credit default swap on one name.', {
  fields: {
    entity: field.id.describe('The reference entity, defined as a counterparty.'),
    obligation: field.id.optional().describe('The reference bond, whose position it hedges.'),
    hedges: field.id.optional().describe('Instead, another bond that can be delivered under it.'),
    qualifying: field.flag.describe('It is rated, and meets the terms of a qualifying item.'),
    cvaHedge: field.flag.describe('It hedges the CVA risk of `entity`.'),
    ...creditSwapFields,
  },
  check(checks, trade) {
    checks.needs('qualifying', 'step');
    checkCvaHedge(checks, trade);
  },
  endsOn: ({ maturity }) => maturity,
  breakDown(trade, context) {
    const { entity, obligation, hedges, qualifying } = trade;
    const name = { entity, share: ONE };
    const risk = { ...creditRiskOf(trade, context), obligation, hedges, isQualifying: qualifying };
    const protection = protectionOf(trade, context, 'single-name', [name]);
    return creditSwap(trade, context, protection, [{ type: 'credit', ...risk, ...name }]);
  },
});
