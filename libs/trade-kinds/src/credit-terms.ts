import { field } from '@veghe/fields';
import { type Day, decimal, earlier, ONE, sum, summable } from '@veghe/values';
import { z } from 'zod';
import { type Breakdown, type Protection } from './breakdown';
import { type Checks } from './checks';
import { type Context, paymentsAhead } from './context';
import { contractFields, derivative } from './derivative';
import { months } from './instruments';
import { money, MONTHS_PER_YEAR, zeroCouponLeg } from './legs';
import { type CreditLeg, type CreditRisk, type Position, type RateLeg } from './positions';
import { type Fields } from './trade-kind';

export const protectionSide = z
  .enum(['bought', 'sold'])
  .describe('Whether the bank buys or sells the protection.');

export const creditMitigant = field.flag.describe(
  'It is recognised as protection of a credit exposure.',
);

export const protectionFields = {
  protection: protectionSide,
  currency: field.currency,
  notional: field.positiveAmount,
  maturity: field.day,
  stepUpCall: field.day
    .optional()
    .describe('A call date with a step-up, which is the maturity of bought protection (item 53).'),
  step: field.creditQualityStep.optional().describe("The derivative's own rating."),
  initialValue: field.amount
    .optional()
    .describe('Its value to the bank when it began, in `currency`. Left out, it began at par.'),
  correlationPortfolio: field.flag.describe('It meets items 61 to 64.'),
  creditMitigant,
};

export const creditSwapFields = {
  ...protectionFields,
  premium: field.fraction.optional().describe('A year. Left out, it was all paid at the start.'),
  premiumMonths: months.optional().describe('Between premiums. 3 if left out.'),
  ...contractFields,
};

export const references = field
  .list(z.strictObject({ entity: field.id, share: field.fraction }))
  .min(1)
  .describe('The reference entities, with shares that add up to 1.');

type Terms = Fields<typeof protectionFields> & { readonly cvaHedge?: boolean };
type CreditSwap = Fields<typeof creditSwapFields>;
type References = z.infer<typeof references>;

const USUAL_PREMIUM_MONTHS = 3;
/** Equal shares of three names cannot be written exactly. */
const SHARE_TOLERANCE = '0.0001';

export function checkReferences(checks: Checks<{ references: References }>, all: References): void {
  checks.distinct(
    'references',
    all.map(({ entity }) => entity),
  );
  const total = sum(all.map(({ share }) => decimal(share)));
  if (total.minus(ONE).abs().lte(SHARE_TOLERANCE)) return;
  checks.refuse('references', `must have shares that add up to 1, not ${total.toString()}`);
}

export function checkCvaHedge(checks: Checks<{ cvaHedge?: boolean }>, trade: Terms): void {
  if (!trade.cvaHedge) return;
  if (trade.protection === 'sold') checks.refuse('cvaHedge', 'is for bought protection only');
  if (trade.creditMitigant) checks.refuse('cvaHedge', 'cannot be given with creditMitigant');
}

export function sharesOf(all: References): Protection['references'] {
  return all.map(({ entity, share }) => ({ entity, share: decimal(share) }));
}

function protectionEnd({ protection, stepUpCall, maturity }: Terms, context: Context): Day {
  const isCallable = protection === 'bought' && stepUpCall && context.isAhead(stepUpCall);
  return isCallable ? earlier(stepUpCall, maturity) : maturity;
}

export function creditRiskOf(trade: Terms, context: Context): CreditRisk {
  return {
    ...money(trade.currency, trade.notional, trade.protection === 'sold'),
    maturity: protectionEnd(trade, context),
    step: trade.step,
    inCorrelationPortfolio: trade.correlationPortfolio,
  };
}

/** The notional is shared among the names (114/2018, item 49(d)). */
export function creditLegs(risk: CreditRisk, names: Protection['references']): CreditLeg[] {
  return names.map((name) => ({
    type: 'credit',
    ...risk,
    ...name,
    amount: risk.amount.times(name.share),
  }));
}

export function protectionOf(
  trade: Terms,
  context: Context,
  form: Protection['form'],
  names: Protection['references'],
): Protection {
  return {
    form,
    side: trade.protection,
    references: names,
    notional: money(trade.currency, trade.notional),
    maturity: protectionEnd(trade, context),
    step: trade.step,
    isCvaHedge: trade.cvaHedge,
    isCreditMitigant: trade.creditMitigant,
    initialValue: trade.initialValue && decimal(trade.initialValue),
  };
}

/** Premiums still due are notional government bonds (114/2018, item 49(b)). */
function premiumLegs(trade: CreditSwap, context: Context): RateLeg[] {
  const { currency, premium, premiumMonths = USUAL_PREMIUM_MONTHS } = trade;
  // Item 54 keeps the correlation portfolio out of general risk.
  if (premium === undefined || trade.correlationPortfolio) return [];
  const yearly = money(currency, trade.notional, trade.protection === 'sold').amount.times(premium);
  const amount = summable(yearly.times(premiumMonths).div(MONTHS_PER_YEAR));
  const days = paymentsAhead(context, trade.maturity, premiumMonths);
  return days.map((due) => zeroCouponLeg({ currency, amount }, due));
}

export function creditSwap(
  trade: CreditSwap,
  context: Context,
  protection: Protection,
  specific: readonly Position[],
): Breakdown {
  const { notional } = protection;
  const terms = { assetClass: 'credit', notional, maturity: trade.maturity } as const;
  const positions = [...specific, ...premiumLegs(trade, context)];
  return { ...derivative(trade, context, terms, positions), protection };
}
