import { field } from '@veghe/fields';
import { decimal } from '@veghe/values';
import { type Breakdown, type Financing } from './breakdown';
import { type Context, withInstrument } from './context';
import { nettingSet } from './derivative';
import { opposite, standingAlone, zeroCouponLeg } from './legs';
import { type Money, type Quantity } from './positions';
import { type Fields } from './trade-kind';

export const FINANCED = ['bond', 'equity', 'fund', 'commodity'] as const;

export const financingFields = {
  counterparty: field.id,
  instrument: field.id,
  quantity: field.positiveAmount,
  maturity: field.day.optional().describe('Left out, it is repayable on demand.'),
  nettingSet,
  marginedDaily: field.flag,
};

interface Terms {
  readonly kind: Financing['kind'];
  /** Whether the bank hands over the instrument. */
  readonly isLender: boolean;
  readonly cash?: Money;
  readonly other?: Quantity;
}

/**
 * What is handed over stays its owner's position (114/2018, items 55 and 148), so only the cash
 * is a new one. Cash repayable on demand has no interest-rate risk.
 */
export function financing(
  trade: Fields<typeof financingFields> & { readonly trade: string },
  context: Context,
  { kind, isLender, cash, other }: Terms,
): Breakdown {
  const { counterparty, maturity } = trade;
  const positions =
    cash && maturity
      ? [standingAlone(zeroCouponLeg(isLender ? opposite(cash) : cash, maturity))]
      : [];
  const breakdown = withInstrument(context, trade, FINANCED, (instrument) => {
    const lent = [{ instrument, quantity: decimal(trade.quantity) }];
    const collateral = [cash, other].filter((amount) => amount !== undefined);
    const [given, received] = isLender ? [lent, collateral] : [collateral, lent];
    const terms = { kind, counterparty, nettingSet: trade.nettingSet, maturity, given, received };
    return { positions, financing: { ...terms, isMarginedDaily: trade.marginedDaily === true } };
  });
  return { ...breakdown, positions, notional: cash };
}
