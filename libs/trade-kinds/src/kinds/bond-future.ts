import { asFuture } from '../derivative';
import { forwardFields, forwardOn } from '../forward-terms';
import { tradeKind } from '../trade-kind';

export const bondFuture = tradeKind(
  'bond-future',
  'A future, on the bond that would be delivered.',
  {
    fields: forwardFields,
    endsOn: ({ delivery }) => delivery,
    breakDown: (trade, context) => forwardOn(['bond'], asFuture(trade), context),
  },
);
