import { field } from '@veghe/fields';
import { type Context } from './context';
import { months } from './instruments';
import { interestLeg, referenceRate } from './legs';
import { type Money, type RateLeg } from './positions';
import { type Fields } from './trade-kind';

const rate = field.interestRate.describe('The fixed rate, or the floating rate as last set.');
const nextReset = field.day.optional().describe('Left out, the leg is fixed.');

/** The interest on a swap whose sides may each be fixed or floating. */
export const sideFields = {
  receiveRate: rate,
  receiveNextReset: nextReset,
  receiveMonths: months.describe('Between resets, or between fixed payments.'),
  receiveReferenceRate: referenceRate,
  payRate: rate,
  payNextReset: nextReset,
  payMonths: months.describe('Between resets, or between fixed payments.'),
  payReferenceRate: referenceRate,
  maturity: field.day,
};

export function sideLeg(
  trade: Fields<typeof sideFields>,
  context: Context,
  side: 'receive' | 'pay',
  principal: Money,
): RateLeg {
  return interestLeg(context, principal, {
    rate: trade[`${side}Rate`],
    maturity: trade.maturity,
    nextReset: trade[`${side}NextReset`],
    couponMonths: trade[`${side}Months`],
    resetMonths: trade[`${side}Months`],
    referenceRate: trade[`${side}ReferenceRate`],
  });
}
