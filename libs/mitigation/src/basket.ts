import { allKnown, compareText, type Decimal, isGap, MDL, whenKnown } from '@veghe/values';
import { type Claim, type Protection, weightedAmountOf } from './claim';
import { type Lookup } from './lookup';
import { Ineligible, type Verdict } from './verdict';

/** Items 128 and 130: the one member of a basket that an nth-to-default derivative may cover. */
export function basketMember(
  protection: Protection,
  claims: ReadonlyMap<string, Claim>,
  lookup: Lookup,
): Verdict<string> {
  const { nthToDefault = 1, earlierDefaultsCovered } = protection.terms;
  if (nthToDefault > 1 && !earlierDefaultsCovered) {
    return new Ineligible('130', 'the earlier defaults are neither protected nor past');
  }
  const members = allKnown(
    protection.claims.flatMap((id) => {
      const claim = claims.get(id);
      if (claim === undefined) return [];
      const weighted = weightedAmountOf(claim.parts).times(claim.conversionFactor);
      const inMdl = lookup.convert(weighted, claim.currency, MDL);
      return whenKnown([inMdl], (amount: Decimal) => ({ id, amount }));
    }),
  );
  if (isGap(members)) return members;
  const ranked = [...members].sort((a, b) => a.amount.cmp(b.amount) || compareText(a.id, b.id));
  return (
    ranked[nthToDefault - 1]?.id ??
    new Ineligible('130', `its basket has fewer than ${nthToDefault} live exposures`)
  );
}
