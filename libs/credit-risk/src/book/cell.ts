import { type Rules } from '@veghe/reference';
import { type AssetCategory, CLASSIFICATION_RULES, CREDIT_RULES, type Rule } from '@veghe/rulebook';
import { type Currency, type Decimal, ONE, smaller, summable, ZERO } from '@veghe/values';
import { type Exposure, type OffBalanceRisk, orZero } from '../exposure';
import { type Treatment } from '../weighting/splitter';

/** What every figure is linear in, in one currency. Factors and rates come after the summing. */
export interface Amounts {
  readonly gross: Decimal;
  readonly allowance: Decimal;
  /** The cover of 231/2011, item 8. */
  readonly cover: Decimal;
  /** By how much provisions exceed allowances, over the exposures where they do. */
  readonly shortfall: Decimal;
}

/** What the parts of exposures must share to be summed as one. */
export interface Kind {
  readonly currency: Currency;
  readonly category: AssetCategory | undefined;
  /** The uncertain rule on which the category rests, if any. */
  readonly mapping: Rule | undefined;
  readonly offBalance: OffBalanceRisk | undefined;
  /** Nothing for an item that own funds deal with, or whose weight is a gap. */
  readonly treatment: Treatment | undefined;
  readonly isOwnFundsItem: boolean;
}

export interface Cell extends Kind {
  readonly conversion: Decimal;
  /** The conversion factor times the category's rate. */
  readonly provisionRate: Decimal;
  amounts: Amounts;
  parts: number;
}

export const NOTHING: Amounts = { gross: ZERO, allowance: ZERO, cover: ZERO, shortfall: ZERO };

function isSameTreatment(a: Treatment | undefined, b: Treatment | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  const mappingsOf = ({ assessment }: Treatment): string | undefined =>
    assessment?.rules.length ? assessment.rules.map(({ id }) => id).join() : undefined;
  return (
    a.class === b.class &&
    a.hasSmeFactor === b.hasSmeFactor &&
    a.coveredIn === b.coveredIn &&
    a.isOffset === b.isOffset &&
    (a.weight === b.weight || a.weight.eq(b.weight)) &&
    mappingsOf(a) === mappingsOf(b)
  );
}

export function isSameKind(a: Kind, b: Kind): boolean {
  return (
    a.category === b.category &&
    a.mapping === b.mapping &&
    a.offBalance === b.offBalance &&
    a.currency === b.currency &&
    a.isOwnFundsItem === b.isOwnFundsItem &&
    isSameTreatment(a.treatment, b.treatment)
  );
}

export function conversionOf(offBalance: OffBalanceRisk | undefined, rules: Rules): Decimal {
  return offBalance === undefined ? ONE : rules.value(CREDIT_RULES.conversion[offBalance]);
}

export function emptyCell(kind: Kind, rules: Rules): Cell {
  const { category, offBalance } = kind;
  const conversion = conversionOf(offBalance, rules);
  const rate = category ? rules.value(CLASSIFICATION_RULES.provision[category]) : ZERO;
  const provisionRate = conversion.times(rate);
  return { ...kind, conversion, provisionRate, amounts: NOTHING, parts: 0 };
}

export function amountsOf(
  exposure: Exposure,
  gross: Decimal,
  allowance: Decimal,
  { provisionRate }: Cell,
): Amounts {
  const cover = exposure.cover === undefined ? ZERO : smaller(gross, orZero(exposure.cover));
  const provision = less(gross, cover).times(provisionRate);
  const shortfall = provision.gt(allowance) ? less(provision, allowance) : ZERO;
  return { gross, allowance, cover, shortfall };
}

/** Most terms are nothing, and a large book notices the operations that they would take. */
export function less(amount: Decimal, term: Decimal): Decimal {
  return term.isZero() ? amount : amount.minus(term);
}

function more(amount: Decimal, term: Decimal): Decimal {
  return term.isZero() ? amount : amount.plus(term);
}

export function combined(a: Amounts, sign: 1 | -1, b: Amounts): Amounts {
  const combine = sign === 1 ? more : less;
  return {
    gross: combine(a.gross, b.gross),
    allowance: combine(a.allowance, b.allowance),
    cover: combine(a.cover, b.cover),
    shortfall: combine(a.shortfall, b.shortfall),
  };
}

/** What falls to a part of this size, where sizes are amounts less allowance. */
export function shareOf(whole: Amounts, size: Decimal): Amounts {
  const fraction = size.div(less(whole.gross, whole.allowance));
  const share = (amount: Decimal): Decimal =>
    amount.isZero() ? ZERO : summable(amount.times(fraction));
  const allowance = share(whole.allowance);
  const gross = more(size, allowance);
  return { gross, allowance, cover: share(whole.cover), shortfall: share(whole.shortfall) };
}
