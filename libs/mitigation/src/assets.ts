import { type HaircutRow, HAIRCUTS, MITIGATION } from '@veghe/rulebook';
import { type Day, type Decimal, GOLD, isGap } from '@veghe/values';
import { type Terms } from './claim';
import { type Lookup } from './lookup';
import { isRatedAtLeast, type Party } from './party';
import { fails, Ineligible, type Verdict } from './verdict';

const { worstStep } = MITIGATION;

/** Financial collateral that items 25 to 34 admit. */
export interface Asset {
  readonly kind: 'cash' | 'government-debt' | 'other-debt' | 'equity' | 'fund' | 'gold';
  readonly haircuts: HaircutRow;
  readonly issuer?: Party;
  /** Item 30 admits it, and only under the comprehensive method. */
  readonly needsHaircut?: boolean;
}

export const CASH: Asset = { kind: 'cash', haircuts: HAIRCUTS.cash };
const BULLION: Asset = { kind: 'gold', haircuts: HAIRCUTS.gold };

export function providerOf({ provider }: Terms, lookup: Lookup, item: string): Verdict<Party> {
  return provider === undefined
    ? new Ineligible(item, 'it names no provider')
    : lookup.party(provider);
}

function securityMaturityOf({ securityMaturity, maturity }: Terms): Day | undefined {
  return securityMaturity ?? maturity;
}

/** A security of unknown maturity takes the longest band. */
function bandOf(terms: Terms, lookup: Lookup): 'upToOneYear' | 'upToFiveYears' | 'longer' {
  const maturity = securityMaturityOf(terms);
  if (maturity === undefined) return 'longer';
  if (lookup.isWithin(maturity, HAIRCUTS.shortBandMonths)) return 'upToOneYear';
  return lookup.isWithin(maturity, HAIRCUTS.longBandMonths) ? 'upToFiveYears' : 'longer';
}

/** The assessment that sets a security's haircut. */
interface Quality {
  readonly step: number;
  readonly isShortTerm?: boolean;
}

function debtHaircuts(issuer: Party, quality: Quality, terms: Terms, lookup: Lookup): HaircutRow {
  const { step, isShortTerm } = quality;
  if (issuer.isGovernment && step > 3) return HAIRCUTS.government.step4[bandOf(terms, lookup)];
  const column = issuer.isGovernment ? HAIRCUTS.government : HAIRCUTS.otherIssuer;
  const rows = step <= 1 ? column.step1 : column.steps2And3;
  return rows[isShortTerm ? 'shortTerm' : bandOf(terms, lookup)];
}

/** The issue's short-term rating, else its long-term one, else its issuer's. */
function eligibleQuality(issuer: Party, terms: Terms, lookup: Lookup): Quality | Ineligible {
  const own = lookup.stepsOf(terms);
  const isShortTerm = own.shortTerm !== undefined;
  const step = own.shortTerm ?? own.longTerm ?? issuer.step;
  const longTerm = issuer.isGovernment ? worstStep.governmentDebt : worstStep.otherDebt;
  const worst = isShortTerm ? worstStep.shortTermDebt : longTerm;
  const isTooLow = step !== undefined && step > lookup.count(worst);
  const isUnrated = !isShortTerm && own.longTerm === undefined;
  // Item 101. An issuer rated too low is information against the issue, under item 28(4).
  if (terms.seniorBankDebt && isUnrated && issuer.kind === 'bank' && !isTooLow) return { step: 2 };
  if (step !== undefined && !isTooLow) return { step, isShortTerm };
  if (issuer.isMoldovanState) return { step: lookup.count(HAIRCUTS.lowRatedStateStep) };
  const fault = step === undefined ? 'is not rated' : `is rated too low, at step ${step}`;
  return new Ineligible(worst.item, `the security ${fault}`);
}

function debt(terms: Terms, lookup: Lookup): Verdict<Asset> {
  const issuer = providerOf(terms, lookup, '25');
  if (fails(issuer)) return issuer;
  const quality = eligibleQuality(issuer, terms, lookup);
  if (fails(quality)) return quality;
  const kind = issuer.isGovernment ? 'government-debt' : 'other-debt';
  return { kind, issuer, haircuts: debtHaircuts(issuer, quality, terms, lookup) };
}

function equity({ mainIndex, listed, provider }: Terms, lookup: Lookup): Verdict<Asset> {
  const issuer = provider === undefined ? undefined : lookup.party(provider);
  if (isGap(issuer)) return issuer;
  if (mainIndex) return { kind: 'equity', issuer, haircuts: HAIRCUTS.mainIndexEquity };
  return listed
    ? { kind: 'equity', issuer, haircuts: HAIRCUTS.listedEquity, needsHaircut: true }
    : new Ineligible('30(1)', 'the share is neither in a main index nor listed');
}

function cashInstrument(terms: Terms, lookup: Lookup): Verdict<Asset> {
  const holder = providerOf(terms, lookup, '25(1)');
  if (fails(holder)) return holder;
  return holder.isSupranational || isRatedAtLeast(holder, lookup.count(worstStep.cashInstrument))
    ? CASH
    : new Ineligible('25(1)', `"${holder.id}" is not rated well enough`);
}

/** Whether the collateral is eligible in itself, whatever it secures. */
export function assetOf(terms: Terms, lookup: Lookup): Verdict<Asset> {
  switch (terms.kind) {
    case 'cash':
      return terms.currency === GOLD ? BULLION : CASH;
    case 'netting':
    case 'credit-linked-note':
      return CASH;
    case 'cash-instrument':
      return cashInstrument(terms, lookup);
    case 'security':
      return debt(terms, lookup);
    case 'equity':
      return equity(terms, lookup);
    case 'fund':
      // Item 100: no asset that an eligible fund may hold has a higher haircut.
      return terms.listed
        ? { kind: 'fund', haircuts: HAIRCUTS.listedEquity, needsHaircut: true }
        : new Ineligible('30(2)', 'the fund has no daily public price');
    case 'gold':
      return BULLION;
    default:
      return new Ineligible('14', 'it is not on the list of eligible assets');
  }
}

/** Item 46: the debtor's own paper, or its group's, is no security. */
export function issuedByDebtor(
  { issuer }: Asset,
  debtor: string | undefined,
  lookup: Lookup,
): Verdict<undefined> {
  if (issuer === undefined || debtor === undefined) return undefined;
  const party = lookup.party(debtor);
  if (isGap(party)) return party;
  return issuer.id === debtor || (issuer.group !== undefined && issuer.group === party.group)
    ? new Ineligible('46', 'the debtor or its group issued it')
    : undefined;
}

export function securityWeight(issuer: Party, terms: Terms, lookup: Lookup): Decimal {
  const { currency, step, ratings, shortTermStep, shortTermRatings } = terms;
  const issue = { currency, step, ratings, shortTermStep, shortTermRatings };
  return lookup.weigh(issuer, { ...issue, maturity: securityMaturityOf(terms) }).weight;
}

/** Items 81 to 83 and 104: government debt that weighs nothing. */
export function isRiskFree({ kind, issuer }: Asset, terms: Terms, lookup: Lookup): boolean {
  if (kind !== 'government-debt' || issuer === undefined) return false;
  return securityWeight(issuer, terms, lookup).isZero();
}
