import { type Figure, figure, shown } from '@veghe/figures';
import { CLOSELY_CORRELATED, FX_RISK, type Rule } from '@veghe/rulebook';
import { type Currency, type Decimal, isGap, MDL } from '@veghe/values';
import { type Calculation } from '../calculation';
import { overlapOf, towardsZero } from '../matching';

export interface PairRate {
  readonly rate: Decimal;
  readonly rule: Rule;
}

export interface Match {
  readonly amount: Figure;
  readonly charge: Figure;
}

/** Annex 4 names the ringgit only in the lists of others, so either side's list will do. */
function isListed(one: Currency, other: Currency): boolean {
  return [
    CLOSELY_CORRELATED[one]?.includes(other),
    CLOSELY_CORRELATED[other]?.includes(one),
  ].includes(true);
}

export function usesPairs(calculation: Calculation): boolean {
  return Boolean(
    calculation.setting('correlatedCurrencies') ||
    calculation.setting('currencyAgreements')?.length ||
    calculation.setting('monetaryUnionCurrencies')?.length,
  );
}

/** The lowest rate that the bank's choices under items 127 to 133 give a matched pair, if any. */
export function pairRate(
  calculation: Calculation,
  one: Currency,
  other: Currency,
): PairRate | undefined {
  const hasBoth = (currencies: readonly Currency[] = []): boolean =>
    currencies.includes(one) && currencies.includes(other);
  const flat = (rule: Rule): PairRate => ({ rate: calculation.value(rule), rule });
  const { correlatedRate, monetaryUnionRate, agreementShare } = FX_RISK;

  const rates = (calculation.setting('currencyAgreements') ?? [])
    .filter(({ currencies }) => hasBoth(currencies))
    .map(({ maxVariation }) => ({
      rate: calculation.value(agreementShare).times(maxVariation),
      rule: agreementShare,
    }));
  if (hasBoth(calculation.setting('monetaryUnionCurrencies'))) rates.push(flat(monetaryUnionRate));
  if (calculation.setting('correlatedCurrencies') && isListed(one, other))
    rates.push(flat(correlatedRate));
  const [lowest] = rates.sort((a, b) => a.rate.comparedTo(b.rate));
  // An agreement with wide margins would cost more than leaving the positions unmatched.
  return lowest?.rate.lt(calculation.value(FX_RISK.rate)) ? lowest : undefined;
}

/** Matches opposite positions, the cheapest pairs first and then in the order of their codes. */
export function matchPairs(
  calculation: Calculation,
  positions: ReadonlyMap<Currency, Figure>,
): Match[] {
  const open = [...positions].flatMap(([currency, position]) =>
    isGap(position.value) ? [] : [{ currency, position, left: position.value }],
  );
  const pairs = open.flatMap((one, at) =>
    open.slice(at + 1).flatMap((other) => {
      const found = pairRate(calculation, one.currency, other.currency);
      return found ? [{ one, other, ...found }] : [];
    }),
  );
  return pairs
    .sort((a, b) => a.rate.comparedTo(b.rate))
    .flatMap(({ one, other, rate, rule }) => {
      const [first, second] = [one.left, other.left];
      const matched = overlapOf(first, second);
      if (matched.isZero()) return [];
      one.left = towardsZero(first, matched);
      other.left = towardsZero(second, matched);
      const name = `${one.currency} and ${other.currency}`;
      const amount = figure(`matched between ${name}`, MDL, matched, () => ({
        formula: `what cancels between ${shown(first, MDL)} and ${shown(second, MDL)}`,
        parts: [one.position, other.position],
      }));
      const charge = figure(`charge on ${name}`, MDL, matched.times(rate), () => ({
        formula: `${shown(matched, MDL)} × ${shown(rate, 'share')}`,
        rules: [rule],
        parts: [amount],
      }));
      return [{ amount, charge }];
    });
}
