import { type Reference } from '@veghe/reference';
import { MOLDOVA, type Party } from '@veghe/risk-weights';
import { CLASSIFICATION_REGULATION, OECD_MEMBERS } from '@veghe/rulebook';
import { type Exposure, isClaim } from '../exposure';
import { type Exemption } from './ceiling';
import { byRating } from './rating-ceilings';

function exemption(item: string, reason: string): Exemption {
  return { rule: CLASSIFICATION_REGULATION.cite(item), reason };
}

const OUT_OF_SCOPE = exemption('1', 'the regulation does not cover such an asset');
const NATIONAL_BANK = exemption('12(a)', 'the National Bank owes it');
const SOUND_BANK = exemption('12(b)', 'the bank and its country are rated A- or better');
const GOVERNMENT_PAPER = exemption('12(c)', 'Moldova or a sound OECD government issued it');

const ASSERTED: Readonly<Record<NonNullable<Exposure['unclassified']>, Exemption>> = {
  'not-held-to-maturity': exemption('1(1)(c)', 'it is not held to maturity'),
  cancellable: exemption('1(2)', 'the bank can cancel it unconditionally'),
  'cash-covered': exemption('1(2)(b)', 'it is covered with cash'),
  budget: exemption('12(d)', 'it is a settlement with the budget'),
  'out-of-scope': OUT_OF_SCOPE,
};

/** Items 1 and 12. Nothing, where the exposure must be classified. */
export function exemptionOf(
  exposure: Exposure,
  party: Party | undefined,
  reference: Reference,
): Exemption | undefined {
  const { kind, unclassified, repossessed } = exposure;
  if (unclassified !== undefined) return ASSERTED[unclassified];
  if (!isClaim(exposure) && repossessed === undefined) return OUT_OF_SCOPE;
  if (party === undefined) return undefined;

  const isGovernmentPaper = kind === 'security' && party.kind === 'central-government';
  if (party.country === MOLDOVA) {
    if (party.kind === 'central-bank') return NATIONAL_BANK;
    return isGovernmentPaper ? GOVERNMENT_PAPER : undefined;
  }
  const country = reference.countries.get(party.country)?.data;
  const ofParty = byRating(party, reference)?.category;
  const ofCountry = byRating(country, reference)?.category;
  if (kind === 'placement' && party.kind === 'bank') {
    return ofParty === 'standard' && ofCountry === 'standard' ? SOUND_BANK : undefined;
  }
  const isSound = ofParty === 'standard' || ofCountry === 'standard';
  const isMember = country?.oecd ?? OECD_MEMBERS.has(party.country);
  return isGovernmentPaper && isSound && isMember ? GOVERNMENT_PAPER : undefined;
}
