import { type Figure, figure, shown } from '@veghe/figures';
import { MITIGATION } from '@veghe/rulebook';
import { type Currency, ONE } from '@veghe/values';
import { type Outcome } from './allocation';
import { type Lookup } from './lookup';
import { Ineligible } from './verdict';

function formulaOf({ protection, offer, available, covered }: Outcome, currency: Currency): string {
  if (offer instanceof Ineligible) return `not eligible: ${offer.toString()}`;
  const factors = [
    shown(available, protection.terms.currency),
    ...(offer.rate.eq(ONE) ? [] : [`rate ${shown(offer.rate, 'number')}`]),
    shown(offer.share, 'share'),
    ...(offer.maturityFactor.eq(ONE)
      ? []
      : [`maturity mismatch ${shown(offer.maturityFactor, 'number')}`]),
  ];
  const effect = offer.reducesExposure
    ? 'takes off the exposure'
    : `moves to the weight ${shown(offer.weight, 'share')}`;
  return `${factors.join(' × ')} (${offer.basis()}), as far as it is needed and lowers the weight: ${effect} ${shown(covered, currency)}`;
}

/** One protection's effect on one claim, as a part of a working. */
export function outcomeFigure(outcome: Outcome, currency: Currency, lookup: Lookup): Figure {
  const { protection, claim, offer, covered } = outcome;
  const name = `${protection.terms.kind} "${protection.id}" for "${claim}"`;
  return figure(name, currency, covered, () => ({
    formula: formulaOf(outcome, currency),
    rules: [MITIGATION.cite(offer.item), ...lookup.rules],
    entries: [protection.seq, ...lookup.entries()],
  }));
}
