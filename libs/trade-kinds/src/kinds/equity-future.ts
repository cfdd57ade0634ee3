import { asFuture } from '../derivative';
import { forwardFields, forwardOn } from '../forward-terms';
import { tradeKind } from '../trade-kind';

export const equityFuture = tradeKind('equity-future', 'A future on a share or an index.', {
  fields: forwardFields,
  endsOn: ({ delivery }) => delivery,
  breakDown: (trade, context) => forwardOn(['equity', 'index'], asFuture(trade), context),
});
