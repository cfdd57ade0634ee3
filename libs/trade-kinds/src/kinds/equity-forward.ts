import { contractFields } from '../derivative';
import { forwardFields, forwardOn } from '../forward-terms';
import { tradeKind } from '../trade-kind';

export const equityForward = tradeKind(
  'equity-forward',
  'A forward on a share, an index or fund units.',
  {
    fields: { ...forwardFields, ...contractFields },
    endsOn: ({ delivery }) => delivery,
    breakDown: (trade, context) => forwardOn(['equity', 'index', 'fund'], trade, context),
  },
);
