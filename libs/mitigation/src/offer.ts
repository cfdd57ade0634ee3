import { shown } from '@veghe/figures';
import { MITIGATION } from '@veghe/rulebook';
import { type Decimal, isGap, ONE } from '@veghe/values';
import { type Claim, type Protection, type Terms } from './claim';
import { recogniseCollateral, usesHaircuts } from './collateral';
import { type Lookup } from './lookup';
import { maturityFactor } from './maturity';
import { recogniseSubstitution } from './substitution';
import { fails, Ineligible, type Recognition, type Verdict } from './verdict';

/** What one protection can do for one claim. */
export interface Offer extends Recognition {
  /** The claim's currency for one unit of the protection's. */
  readonly rate: Decimal;
  readonly maturityFactor: Decimal;
}

const BY_SUBSTITUTION: ReadonlySet<Terms['kind']> = new Set([
  'guarantee',
  'credit-default-swap',
  'total-return-swap',
  'third-party-deposit',
  'repurchasable-instrument',
]);

/** Item 111. */
function withoutRestructuring(full: Recognition, lookup: Lookup): Recognition {
  const reduction = lookup.value(MITIGATION.noRestructuring.reduction);
  const cap = lookup.value(MITIGATION.noRestructuring.cap);
  return {
    ...full,
    share: full.share.times(ONE.minus(reduction)),
    limit: full.share.times(cap),
    basis: () =>
      `${full.basis()}, less ${shown(reduction, 'share')} and for at most ${shown(cap, 'share')} of the exposure, as restructuring is not covered`,
  };
}

export function offerOf(protection: Protection, claim: Claim, lookup: Lookup): Verdict<Offer> {
  const { terms } = protection;
  if (terms.conditionsUnmet) {
    return new Ineligible('18', 'the bank reports that a legal or operational condition is unmet');
  }
  const substitutes = BY_SUBSTITUTION.has(terms.kind);
  const full = (substitutes ? recogniseSubstitution : recogniseCollateral)(terms, claim, lookup);
  if (full instanceof Ineligible) return full;
  // The term comes before any gap: what has ended needs no provider and no rate.
  const factor = maturityFactor(
    protection,
    claim,
    substitutes || usesHaircuts(claim, lookup),
    lookup,
  );
  if (fails(factor)) return factor;
  if (isGap(full)) return full;
  const rate = lookup.convert(ONE, terms.currency, claim.currency);
  if (isGap(rate)) return rate;
  const recognition = terms.noRestructuring ? withoutRestructuring(full, lookup) : full;
  return { ...recognition, rate, maturityFactor: factor };
}
