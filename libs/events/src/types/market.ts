import { type EventTypeDefinitions, field } from '@veghe/fields';
import { bookingSchema, instrumentSchema, valuationSchema } from '@veghe/trade-kinds';
import { z } from 'zod';

const fxLimit = (what: string): z.ZodOptional<typeof field.fraction> =>
  field.fraction.optional().describe(`The limit on ${what}, as a share of own funds. 0 ends it.`);

export const marketSettings = {
  smallTradingBook: field.flag.describe('The trading book is normally under 5% of assets.'),
  debtMethod: z.enum(['maturity', 'duration']).optional(),
  commodityMethod: z.enum(['simplified', 'ladder', 'extended-ladder']).optional(),
  optionsMethod: z.enum(['simplified', 'delta-plus', 'scenario']).optional(),
  offsetDerivativeLegs: field.flag.describe('Offsets closely matched legs (114/2018, item 47).'),
  adjustCreditNotionals: field.flag.describe(
    "Adds the change in a credit derivative's value to its notional (114/2018, items 49 and 53).",
  ),
  netCommodityDates: field.flag.describe('Nets contracts by delivery date (114/2018, item 150).'),
  agriculturalEstimate: z
    .strictObject({
      year: z.int().min(1950).max(2199),
      average: field.nonNegativeAmount,
      peak: field.nonNegativeAmount,
    })
    .optional()
    .describe("A year's requirement for agricultural commodities, in MDL (114/2018, item 137)."),
  fxLimitCurrency: fxLimit("each currency's open position, long or short"),
  fxLimitLong: fxLimit('the sum of long currency positions'),
  fxLimitShort: fxLimit('the sum of short currency positions'),
  correlatedCurrencies: field.flag.describe('Matches the pairs of annex 4 of 114/2018.'),
  currencyAgreements: field
    .list(
      z.strictObject({
        currencies: field.list(field.currency).min(2),
        maxVariation: field.fraction,
      }),
    )
    .optional()
    .describe('Currencies that a binding agreement between states ties (114/2018, item 131).'),
  monetaryUnionCurrencies: field
    .list(field.currency)
    .optional()
    .describe("Currencies in the second stage of the EU's monetary union (114/2018, item 133)."),
  compositeCurrencies: field
    .list(
      z.strictObject({
        currency: field.currency,
        components: field
          .list(z.strictObject({ currency: field.currency, amount: field.positiveAmount }))
          .min(1),
      }),
    )
    .optional()
    .describe('Currencies to break down, with the amounts in one unit (114/2018, item 116).'),
  fxPresentValues: field.flag.describe(
    "Takes FX derivatives' legs at the `presentValues` of trade.valued (114/2018, item 118).",
  ),
  optionValuesInLedger: field.flag.describe(
    "The ledger holds options' values in their currencies, so the FX position does not add them.",
  ),
};

export const marketEvents = {
  'instrument.defined': {
    feed: 'reference',
    data: instrumentSchema.describe('Something that trades name and prices are published for.'),
  },
  'trade.booked': {
    feed: 'trades',
    opensBook: true,
    data: bookingSchema.describe('A trade. Booking it again amends it.'),
  },
  'trade.valued': {
    feed: 'trades',
    data: valuationSchema.describe("A trade's value, and for an option its Greeks."),
  },
  'trade.cancelled': {
    feed: 'trades',
    data: z.strictObject({ trade: field.id }).describe('The trade is gone from this date on.'),
  },
} as const satisfies EventTypeDefinitions;
