import { shown } from '@veghe/figures';
import { MITIGATION, RISK_WEIGHTS, type Rule } from '@veghe/rulebook';
import { type Decimal, decimal, larger, notBelowZero, ONE, ZERO } from '@veghe/values';
import { type Asset, assetOf, isRiskFree, issuedByDebtor, securityWeight } from './assets';
import { type Claim, type Terms } from './claim';
import { currencyHaircut, periodOf, volatilityHaircut } from './haircuts';
import { type Lookup } from './lookup';
import { fails, Ineligible, type Recognition, type Verdict } from './verdict';

const { simple } = MITIGATION;

/** Items 79 to 82: the weights that go below the floor. */
function weightBelowFloor(
  asset: Asset,
  terms: Terms,
  { currency, dealing }: Claim,
  lookup: Lookup,
): Rule | undefined {
  if (terms.currency !== currency) return undefined;
  const isCash = asset.kind === 'cash';
  if (!isCash && !isRiskFree(asset, terms, lookup)) return undefined;
  if (!dealing?.isPreferred) return simple.sameCurrency;
  if (dealing.kind === 'derivative')
    return isCash ? simple.derivativeCash : simple.derivativeGovernment;
  return dealing.isWithCoreParticipant ? simple.coreFinancing : simple.otherFinancing;
}

/** Item 76: the weight of holding the collateral outright. */
function ownWeight({ kind, issuer }: Asset, terms: Terms, lookup: Lookup): Decimal {
  if (issuer === undefined) return kind === 'equity' ? lookup.value(RISK_WEIGHTS.equity) : ZERO;
  return kind === 'equity'
    ? lookup.weigh(issuer, { kind, currency: terms.currency }).weight
    : securityWeight(issuer, terms, lookup);
}

function bySimpleMethod(
  asset: Asset,
  terms: Terms,
  claim: Claim,
  lookup: Lookup,
): Verdict<Recognition> {
  if (asset.needsHaircut) return new Ineligible('30', 'only the comprehensive method admits it');
  const provider = asset.issuer?.id;
  const exception = weightBelowFloor(asset, terms, claim, lookup);
  if (exception !== undefined) {
    const isDiscounted = exception === simple.sameCurrency && asset.kind !== 'cash';
    const share = isDiscounted ? ONE.minus(lookup.value(simple.governmentDiscount)) : ONE;
    const basis = (): string => `simple method, ${shown(share, 'share')} of the market value`;
    return { weight: lookup.value(exception), share, provider, item: exception.item, basis };
  }
  const own = ownWeight(asset, terms, lookup);
  const floor = lookup.value(simple.floor);
  const basis = (): string =>
    `simple method, its own weight ${shown(own, 'share')} but at least ${shown(floor, 'share')}`;
  return { weight: larger(own, floor), share: ONE, provider, item: '76', basis };
}

/** Item 87: C × (1 − Hc − Hfx). */
function byComprehensiveMethod(
  asset: Asset,
  terms: Terms,
  { currency, dealing }: Claim,
  lookup: Lookup,
): Recognition {
  const period = dealing?.period ?? periodOf(terms.dailyMargin);
  const holding = { period, revaluationDays: terms.revaluationDays };
  const volatility = volatilityHaircut(asset, terms, holding, lookup);
  // Gold has no currency: its own haircut covers its price in any.
  const isMismatched = terms.currency !== currency && asset.kind !== 'gold';
  const mismatch = isMismatched ? currencyHaircut(holding, lookup) : ZERO;
  const eligible = terms.eligibleShare === undefined ? ONE : decimal(terms.eligibleShare);
  const basis = (): string =>
    `comprehensive method over ${period} working days, ${shown(eligible, 'share')} eligible × (1 − haircut ${shown(volatility, 'share')} − currency haircut ${shown(mismatch, 'share')})`;
  const share = notBelowZero(ONE.minus(volatility).minus(mismatch)).times(eligible);
  return { weight: ZERO, share, limit: ONE, reducesExposure: true, item: '87', basis };
}

export function usesHaircuts(claim: Claim, lookup: Lookup): boolean {
  return claim.isFullyAdjusted === true || lookup.isComprehensive;
}

export function recogniseCollateral(
  terms: Terms,
  claim: Claim,
  lookup: Lookup,
): Verdict<Recognition> {
  if (terms.kind === 'netting' && terms.currency !== claim.currency) {
    return new Ineligible('65', 'the deposit and the loan are in different currencies');
  }
  if (terms.kind === 'netting' && (terms.provider ?? claim.counterparty) !== claim.counterparty) {
    return new Ineligible('22', "the deposit is not the debtor's own");
  }
  const asset = assetOf(terms, lookup);
  if (fails(asset)) return asset;
  const ownPaper = issuedByDebtor(asset, claim.counterparty, lookup);
  if (ownPaper !== undefined) return ownPaper;
  return usesHaircuts(claim, lookup)
    ? byComprehensiveMethod(asset, terms, claim, lookup)
    : bySimpleMethod(asset, terms, claim, lookup);
}
