import { shown } from '@veghe/figures';
import { MITIGATION } from '@veghe/rulebook';
import { type Decimal, Gap, larger, notBelowZero, ONE, ZERO } from '@veghe/values';
import { providerOf } from './assets';
import { type Claim, type Terms } from './claim';
import { CAPITAL_MARKET, currencyHaircut } from './haircuts';
import { type Lookup } from './lookup';
import { isRatedAtLeast, type Party } from './party';
import { fails, Ineligible, type Recognition, type Verdict } from './verdict';

const { worstStep } = MITIGATION;

/** Items 36(1), 36(2) and 58. */
function isPublicBody({ kind, isGovernment }: Party): boolean {
  return isGovernment || kind === 'regional-government' || kind === 'public-sector';
}

function guarantorOf(terms: Terms, lookup: Lookup): Verdict<Party> {
  const party = providerOf(terms, lookup, '36');
  if (fails(party)) return party;
  if (isPublicBody(party) || party.kind === 'development-bank' || party.kind === 'qualifying-ccp') {
    return party;
  }
  if (party.kind === 'individual') return new Ineligible('36', `"${party.id}" is an individual`);
  // A bank may borrow its group's rating; any other firm needs its own.
  const rated = party.kind === 'bank' ? party : { step: party.step };
  return isRatedAtLeast(rated, lookup.count(worstStep.provider))
    ? party
    : new Ineligible('36', `"${party.id}" is not rated well enough`);
}

/** Item 35: the bank that holds the deposit, or the issuer that must buy the instrument back. */
function thirdPartyOf(terms: Terms, lookup: Lookup): Verdict<Party> {
  const party = providerOf(terms, lookup, '35');
  if (fails(party)) return party;
  const isDeposit = terms.kind === 'third-party-deposit';
  if (party.kind !== 'bank' && (isDeposit || party.kind !== 'corporate')) {
    return new Ineligible('35', `"${party.id}" is not a bank`);
  }
  return isRatedAtLeast(
    isDeposit ? party : { step: party.step },
    lookup.count(worstStep.thirdParty),
  )
    ? party
    : new Ineligible('35', `"${party.id}" is not rated well enough`);
}

function counterGuarantorOf(id: string, lookup: Lookup): Verdict<Party> {
  const party = lookup.party(id);
  return fails(party) || isPublicBody(party)
    ? party
    : new Ineligible('58', `"${id}" is not a public body`);
}

/** Item 116: a weight for the national currency needs the guarantee and the loan to be in it. */
function weightOf(
  party: Party,
  terms: Terms,
  { currency, maturity, foreignFunded }: Claim,
  lookup: Lookup,
): Decimal {
  const own = lookup.weigh(party, { currency, maturity, foreignFunded }).weight;
  if (terms.currency === currency) return own;
  return larger(own, lookup.weigh(party, { currency: terms.currency, maturity }).weight);
}

interface Substitute {
  readonly provider: string;
  readonly weight: Decimal;
}

/** The provider, or its counter-guarantor where that is eligible and weighs less (item 57). */
function substituteFor(terms: Terms, claim: Claim, lookup: Lookup): Verdict<Substitute> {
  const weighed = (party: Verdict<Party>): Verdict<Substitute> => {
    if (fails(party)) return party;
    if (party.id === claim.counterparty)
      return new Ineligible('3', 'the debtor itself provides it');
    return { provider: party.id, weight: weightOf(party, terms, claim, lookup) };
  };
  const isFunded =
    terms.kind === 'third-party-deposit' || terms.kind === 'repurchasable-instrument';
  const direct = weighed((isFunded ? thirdPartyOf : guarantorOf)(terms, lookup));
  if (terms.counterGuarantor === undefined) return direct;
  const backer = weighed(counterGuarantorOf(terms.counterGuarantor, lookup));
  const gap = Gap.among([direct, backer]);
  if (gap !== undefined) return gap;
  if (fails(backer)) return direct;
  return fails(direct) || backer.weight.lt(direct.weight) ? backer : direct;
}

/** Items 108 to 114: the covered part takes the provider's weight. */
export function recogniseSubstitution(
  terms: Terms,
  claim: Claim,
  lookup: Lookup,
): Verdict<Recognition> {
  const substitute = substituteFor(terms, claim, lookup);
  if (fails(substitute)) return substitute;
  const holding = { period: CAPITAL_MARKET, revaluationDays: terms.revaluationDays };
  const mismatch = terms.currency === claim.currency ? ZERO : currencyHaircut(holding, lookup);
  const basis = (): string =>
    `the weight of "${substitute.provider}", amount × (1 − currency haircut ${shown(mismatch, 'share')})`;
  return { ...substitute, share: notBelowZero(ONE.minus(mismatch)), item: '114', basis };
}
