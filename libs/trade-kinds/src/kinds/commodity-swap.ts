import { field } from '@veghe/fields';
import { type Decimal, decimal } from '@veghe/values';
import { type Breakdown } from '../breakdown';
import { paymentsAhead, withInstrument } from '../context';
import { assetClassOf, contractFields, derivative } from '../derivative';
import { type Instrument, months } from '../instruments';
import { type CommodityLeg } from '../positions';
import { tradeKind } from '../trade-kind';

export const commoditySwap = tradeKind(
  'commodity-swap',
  "A commodity's market price against a fixed price, or against another commodity's.",
  {
    fields: {
      instrument: field.id,
      quantity: field.amount.describe('For each payment. Positive receives the market price.'),
      firstPayment: field.day.optional().describe('For a swap that starts later.'),
      maturity: field.day.describe('The last payment. The others are counted back from it.'),
      paymentMonths: months,
      otherInstrument: field.id.optional().describe('The commodity of the other side.'),
      otherQuantity: field.positiveAmount.optional(),
      ...contractFields,
    },
    check(checks, { firstPayment, maturity }) {
      checks.together('otherInstrument', 'otherQuantity');
      checks.differ('instrument', 'otherInstrument');
      if (firstPayment && firstPayment > maturity) checks.inOrder('firstPayment', 'maturity');
    },
    endsOn: ({ maturity }) => maturity,
    breakDown(trade, context) {
      const { maturity, firstPayment, otherInstrument, otherQuantity } = trade;
      const quantity = decimal(trade.quantity);
      const days = paymentsAhead(context, maturity, trade.paymentMonths).filter(
        (day) => day >= (firstPayment ?? day),
      );
      const series = (instrument: Instrument<'commodity'>, each: Decimal): CommodityLeg[] =>
        days.map((delivery) => ({ type: 'commodity', instrument, quantity: each, delivery }));

      return withInstrument(context, trade, ['commodity'], (instrument) => {
        const notional = { instrument, quantity: quantity.abs().times(days.length) };
        const terms = { assetClass: assetClassOf(instrument), notional, maturity };
        const against = (otherSide: CommodityLeg[]): Breakdown =>
          derivative(trade, context, terms, [...series(instrument, quantity), ...otherSide]);
        if (otherInstrument === undefined || otherQuantity === undefined) return against([]);
        const given = decimal(otherQuantity).times(quantity.isNegative() ? 1 : -1);
        const named = { trade: trade.trade, instrument: otherInstrument };
        return withInstrument(context, named, ['commodity'], (it) => against(series(it, given)));
      });
    },
  },
);
