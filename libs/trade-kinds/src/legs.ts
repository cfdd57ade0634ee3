import { field } from '@veghe/fields';
import {
  type Currency,
  type Day,
  type Decimal,
  decimal,
  type DecimalText,
  MDL,
  ZERO,
} from '@veghe/values';
import { z } from 'zod';
import { type Context, rolledReset } from './context';
import { type Instrument, months, pricedUnits } from './instruments';
import { type CurrencyLeg, type Money, type Position, type RateLeg } from './positions';
import { type Fields } from './trade-kind';

export const MONTHS_PER_YEAR = 12;

export const direction = z.enum(['pay-fixed', 'receive-fixed']);

export const couponMonths = months.optional().describe('Between fixed payments. 12 if left out.');

export const referenceRate = field.id
  .optional()
  .describe('The name of the floating rate. Only legs with the same name offset (item 47).');

export function money(currency: Currency, amount: DecimalText, isLong = true): Money {
  return { currency, amount: isLong ? decimal(amount) : decimal(amount).neg() };
}

export function opposite({ currency, amount }: Money): Money {
  return { currency, amount: amount.neg() };
}

export function unsigned({ currency, amount }: Money): Money {
  return { currency, amount: amount.abs() };
}

export function zeroCouponLeg({ currency, amount }: Money, due: Day): RateLeg {
  return { type: 'rate', currency, amount, due, coupon: ZERO };
}

export function standingAlone(leg: RateLeg): RateLeg {
  return { ...leg, standsAlone: true };
}

export function currencyLeg({ currency, amount }: Money): CurrencyLeg {
  return { type: 'currency', currency, amount };
}

export interface InterestTerms {
  readonly rate: DecimalText;
  readonly maturity: Day;
  readonly couponMonths?: number;
  readonly nextReset?: Day;
  readonly resetMonths?: number;
  readonly referenceRate?: string;
}

/** A fixed leg runs to maturity, and a floating one to its next reset (114/2018, item 44). */
export function interestLeg(
  context: Context,
  { currency, amount }: Money,
  terms: InterestTerms,
): RateLeg {
  const { maturity, nextReset } = terms;
  const coupon = decimal(terms.rate);
  if (nextReset === undefined) {
    const every = terms.couponMonths ?? MONTHS_PER_YEAR;
    return { type: 'rate', currency, amount, coupon, due: maturity, couponMonths: every };
  }
  const due = rolledReset(context, nextReset, terms.resetMonths, maturity);
  const floating = { referenceRate: terms.referenceRate };
  return { type: 'rate', currency, amount, coupon, due, floating };
}

/** The borrowing that pays for a bond on its delivery date (114/2018, item 39). */
export function paymentLeg(
  bond: Instrument<'bond'>,
  quantity: Decimal,
  price: Decimal,
  delivery: Day,
): RateLeg {
  const amount = pricedUnits(bond, quantity).times(price).neg();
  return zeroCouponLeg({ currency: bond.currency, amount }, delivery);
}

export const exchangeFields = {
  buyCurrency: field.currency,
  buyAmount: field.positiveAmount,
  sellCurrency: field.currency,
  sellAmount: field.positiveAmount,
  valueDate: field.day,
};

export type Exchange = readonly [bought: Money, sold: Money];

export function exchangeOf(trade: Fields<typeof exchangeFields>): Exchange {
  return [
    money(trade.buyCurrency, trade.buyAmount),
    money(trade.sellCurrency, trade.sellAmount, false),
  ];
}

/** Each amount is an open position in its currency, and a zero-coupon bond in its ladder. */
export function forwardLegs(amounts: readonly Money[], due: Day): Position[] {
  return amounts.flatMap((amount) => [currencyLeg(amount), zeroCouponLeg(amount, due)]);
}

/** The foreign leg; with two, the bought one. */
export function notionalOfExchange([bought, sold]: Exchange): Money {
  return unsigned(bought.currency === MDL ? sold : bought);
}
