import { field } from '@veghe/fields';
import { DIVERSIFIED_INDICES } from '@veghe/rulebook';
import { type Decimal, decimal, Gap, type Known } from '@veghe/values';
import { z } from 'zod';
import { acrossFields } from './checks';

export const months = z.int().min(1).max(600);

const common = <Kind extends string>(
  kind: Kind,
): { instrument: typeof field.id; kind: z.ZodLiteral<Kind>; currency: typeof field.currency } => ({
  instrument: field.id,
  kind: z.literal(kind),
  currency: field.currency,
});

const market = field.id.describe(
  'The country where it is listed, as `RO`. Countries of the euro area count as one market, `EA`.',
);

const constituents = field
  .list(z.strictObject({ instrument: field.id, quantity: field.amount }))
  .min(1)
  .optional();

const bond = z
  .strictObject({
    ...common('bond'),
    issuer: field.id,
    maturity: field.day,
    coupon: field.interestRate.describe("A year's coupon. A floater's is the current one."),
    couponMonths: months
      .optional()
      .describe(
        'Months between coupons. Left out: `resetMonths`, the spacing of `couponDates`, or 12.',
      ),
    nextReset: field.day.optional().describe('Makes it a floater.'),
    resetMonths: months.optional(),
    issued: field.day.optional(),
    margin: field.interestRate.optional().describe('Over its reference rate. Makes it a floater.'),
    firstVariableRate: field.interestRate
      .optional()
      .describe(
        "Marks a floating-rate government bond in MDL: its first coupon's rate, without the margin.",
      ),
    couponDates: field
      .list(field.day)
      .optional()
      .describe('In rising order, where they are not regular. A floater resets on them.'),
    step: field.creditQualityStep.optional().describe("The issue's own rating."),
    subordinated: field.flag,
    qualifying: field.flag.describe('It meets item 59 of 114/2018.'),
    ownIssue: field.flag.describe('The bank issued it, so it has no specific risk.'),
  })
  .superRefine(
    acrossFields((checks, { couponDates = [], maturity }) => {
      checks.inOrder('issued', 'maturity');
      checks.needs('firstVariableRate', 'issued');
      checks.needs('firstVariableRate', 'margin');
      if (couponDates.every((day, at) => day <= maturity && day > (couponDates[at - 1] ?? '')))
        return;
      checks.refuse('couponDates', 'must rise, and end on or before maturity');
    }),
  )
  .describe('A debt security.');

const equity = z
  .strictObject({
    ...common('equity'),
    issuer: field.id,
    market,
    mainIndex: field.flag.describe('As collateral: it is in a main index.'),
    listed: field.flag.describe('As collateral: it is listed on a recognised exchange.'),
  })
  .describe('A share.');

const index = z
  .strictObject({
    ...common('index'),
    market,
    diversified: z
      .enum(DIVERSIFIED_INDICES)
      .optional()
      .describe('Its name in annex 3 of 114/2018, if it is listed there.'),
    constituents: constituents.describe(
      'The equities in one unit of the index. With them, positions are broken down (item 88).',
    ),
  })
  .describe('A stock index.');

const mandateLimit = z
  .strictObject({
    assets: z.enum(['equity', 'debt', 'fund']),
    limit: field.fraction.describe('The greatest share of its investments.'),
    riskWeight: field.nonNegativeAmount
      .optional()
      .describe('Debt: the highest risk weight allowed, as `"0.5"`. Left out, any.'),
    longestMonths: months.optional().describe('Debt: the longest maturity allowed. Left out, any.'),
  })
  .describe('A class of assets that the mandate allows.');

const fund = z
  .strictObject({
    ...common('fund'),
    eligible: field.flag.describe('It meets item 107 of 114/2018, as every method but 32% needs.'),
    eligibleCollateral: field.flag.describe('As collateral: it meets item 30(2) of 112/2018.'),
    constituents: constituents.describe(
      'Look-through: the bonds and equities behind one unit, or those of the index that it tracks.',
    ),
    redeemableInKind: field.flag.describe("Its constituents net with the bank's own positions."),
    mandate: field.list(mandateLimit).min(1).optional().describe('The mandate method (item 110).'),
    leverage: field.positiveAmount
      .optional()
      .describe('The greatest exposure that the mandate allows, over net assets. 1 if left out.'),
    reportedRate: field.fraction
      .optional()
      .describe("The requirement as a share of value, by the fund's depositary (item 111)."),
    currencyPositions: field
      .list(z.strictObject({ currency: field.currency, amount: field.amount }))
      .optional()
      .describe("One unit's actual currency positions, where constituents do not give them."),
    currencyLimit: field.fraction
      .optional()
      .describe('Where those are unknown: the share that the mandate allows in foreign currency.'),
    currencyDirection: z.enum(['long', 'short']).optional().describe('Of that share, if known.'),
    currencyRiskUnknown: field.flag.describe('Charges 40% for position and FX risk together.'),
  })
  .superRefine(
    acrossFields((checks, { leverage }) => {
      checks.excludes('constituents', 'mandate');
      checks.excludes('constituents', 'reportedRate');
      checks.excludes('constituents', 'currencyLimit');
      checks.excludes('mandate', 'reportedRate');
      checks.excludes('currencyPositions', 'currencyLimit');
      checks.needs('redeemableInKind', 'constituents');
      checks.needs('currencyDirection', 'currencyLimit');
      const methods = ['constituents', 'mandate', 'reportedRate'] as const;
      for (const name of [...methods, 'currencyPositions', 'currencyLimit'] as const) {
        checks.excludes('currencyRiskUnknown', name);
      }
      if (leverage && decimal(leverage).lt(1)) checks.refuse('leverage', 'must be at least 1');
    }),
  )
  .describe('Units of a collective investment undertaking.');

const COMMODITY_GROUPS = ['precious-metal', 'base-metal', 'agricultural', 'other'] as const;
export type CommodityGroup = (typeof COMMODITY_GROUPS)[number];

const commodity = z
  .strictObject({
    ...common('commodity'),
    group: z
      .union([z.enum(COMMODITY_GROUPS), field.id])
      .optional()
      .describe('Its column in table 7 of 114/2018. Any other name, or none, counts as `other`.'),
    sameAs: field.id
      .optional()
      .describe('The name under which it counts as one commodity with others (item 142).'),
    dailyDelivery: field.flag.describe('Its market has daily delivery dates (item 150).'),
  })
  .describe('A commodity, priced for one unit. Gold is none: deal in it as the currency `XAU`.');

export const instrumentSchema = z.discriminatedUnion('kind', [
  bond,
  equity,
  index,
  fund,
  commodity,
]);

type AnyInstrument = z.infer<typeof instrumentSchema>;
export type InstrumentKind = AnyInstrument['kind'];
export type Instrument<Kind extends InstrumentKind = InstrumentKind> = Extract<
  AnyInstrument,
  { kind: Kind }
>;
export type Security = Instrument<Exclude<InstrumentKind, 'commodity'>>;

export function groupOfCommodity({ group }: Instrument<'commodity'>): CommodityGroup {
  return COMMODITY_GROUPS.find((name) => name === group) ?? 'other';
}

/** The units that a price is quoted for: a bond's is per 100 of face value. */
export function pricedUnits({ kind }: Instrument, quantity: Decimal): Decimal {
  return kind === 'bond' ? quantity.times('0.01') : quantity;
}

/** The instrument that `user` names, if it is defined and of a kind that fits. */
export function instrumentOfKind<Kind extends InstrumentKind>(
  id: string,
  found: Instrument | undefined,
  kinds: readonly Kind[],
  user: string,
): Known<Instrument<Kind>> {
  if (found !== undefined && kinds.includes(found.kind as Kind)) return found as Instrument<Kind>;
  return Gap.missing(
    `instrument:${id}`,
    found === undefined
      ? `Instrument "${id}" is not defined: send instrument.defined.`
      : `${user} needs an instrument of the kind ${kinds.join(' or ')}, but "${id}" is of the kind ${found.kind}.`,
  );
}
