import { type Figure, figure, shown } from '@veghe/figures';
import { type Citation, MITIGATION } from '@veghe/rulebook';
import { type Currency, ONE } from '@veghe/values';
import { type Outcome } from './allocation';
import { type Claim } from './claim';
import { scalingSources } from './haircuts';
import { type Lookup } from './lookup';
import { offerOf } from './offer';
import { Ineligible } from './verdict';

function formulaOf({ protection, offer, available, covered }: Outcome, currency: Currency): string {
  if (offer instanceof Ineligible) return `not eligible: ${offer.toString()}`;
  const { rate, share, maturityFactor, weight } = offer;
  const factors = [
    shown(available, protection.terms.currency),
    ...(rate.eq(ONE) ? [] : [`rate ${shown(rate, 'number')}`]),
    shown(share, 'share'),
    ...(maturityFactor.eq(ONE) ? [] : [`maturity mismatch ${shown(maturityFactor, 'number')}`]),
  ];
  const effect = offer.reducesExposure ? 'leave the exposure' : `weigh ${shown(weight, 'share')}`;
  return `${factors.join(' × ')}, of which ${shown(covered, currency)} are used and ${effect}: ${offer.basis()}`;
}

function borrowedFormulas({ protection, offer }: Outcome): Citation[] {
  if (offer instanceof Ineligible) return [];
  return [
    ...(offer.share.eq(ONE) ? [] : scalingSources(protection.terms)),
    ...(offer.maturityFactor.eq(ONE) ? [] : [MITIGATION.euFormula.mismatch]),
  ];
}

/** One protection's effect on one claim, as a part of a working. */
export function outcomeFigure(outcome: Outcome, claim: Claim, shared: Lookup): Figure {
  const { protection, offer, covered } = outcome;
  const name = `${protection.terms.kind} "${protection.id}" for "${outcome.claim}"`;
  return figure(name, claim.currency, covered, () => {
    // Read once more by itself, to cite nothing that only the other protections rest on.
    const lookup = shared.afresh();
    offerOf(protection, claim, lookup);
    return {
      formula: formulaOf(outcome, claim.currency),
      rules: [MITIGATION.cite(offer.item), ...lookup.rules, ...borrowedFormulas(outcome)],
      entries: [protection.seq, ...lookup.entries()],
    };
  });
}
