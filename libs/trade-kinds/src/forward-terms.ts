import { field } from '@veghe/fields';
import { type Day, type Decimal, decimal } from '@veghe/values';
import { type Breakdown } from './breakdown';
import { type Context, withInstrument } from './context';
import { assetClassOf, derivative, listedContractFields } from './derivative';
import { type Instrument, type Security } from './instruments';
import { paymentLeg } from './legs';
import { type Position } from './positions';
import { type Fields } from './trade-kind';

export const forwardFields = {
  instrument: field.id,
  quantity: field.amount.describe('Of the underlying, not a count of contracts. Negative sells.'),
  price: field.nonNegativeAmount.describe('The agreed price.'),
  delivery: field.day,
  ...listedContractFields,
};

interface Purchase {
  readonly quantity: Decimal;
  readonly price: Decimal;
  readonly delivery: Day;
  readonly isExchangeTraded: boolean;
  /** A forward's price is near the market's, and can stand in for it. A strike cannot. */
  readonly ownPrice?: Decimal;
}

/** A position in the underlying from today, and for a bond the borrowing that pays for it. */
export function forwardPurchase(instrument: Instrument, purchase: Purchase): Position[] {
  const { quantity, price, delivery, ownPrice } = purchase;
  if (instrument.kind === 'commodity')
    return [{ type: 'commodity', instrument, quantity, delivery }];
  const through = purchase.isExchangeTraded ? 'exchange' : 'contract';
  const holding = { type: 'holding', through, instrument, quantity, price: ownPrice } as const;
  if (instrument.kind !== 'bond') return [holding];
  return [holding, paymentLeg(instrument, quantity, price, delivery)];
}

export function forwardOn(
  kinds: readonly Security['kind'][],
  trade: Fields<typeof forwardFields> & { readonly trade: string },
  context: Context,
): Breakdown {
  return withInstrument(context, trade, kinds, (instrument: Instrument) => {
    const { delivery } = trade;
    const [quantity, price] = [decimal(trade.quantity), decimal(trade.price)];
    const isExchangeTraded = trade.exchangeTraded === true;
    const notional = { instrument, quantity: quantity.abs(), price };
    return derivative(
      trade,
      context,
      { assetClass: assetClassOf(instrument), notional, maturity: delivery },
      forwardPurchase(instrument, { quantity, price, delivery, isExchangeTraded, ownPrice: price }),
    );
  });
}
