import { contractFields } from '../derivative';
import { forwardFields, forwardOn } from '../forward-terms';
import { tradeKind } from '../trade-kind';

export const bondForward = tradeKind('bond-forward', 'A forward purchase or sale of a bond.', {
  fields: { ...forwardFields, ...contractFields },
  endsOn: ({ delivery }) => delivery,
  breakDown: (trade, context) => forwardOn(['bond'], trade, context),
});
