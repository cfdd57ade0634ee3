import { type Entry } from '@veghe/events';
import { type Reference } from '@veghe/reference';
import { CREDIT_REGULATION, RISK_WEIGHTS } from '@veghe/rulebook';
import { isGap, type Known } from '@veghe/values';
import {
  type Assessment,
  type ClaimTerms,
  type ExposureClass,
  MOLDOVA,
  type Party,
  type RiskWeight,
  type Weighting,
  weightingBy,
} from './claim';
import { Horizon } from './horizon';
import { Ratings } from './ratings';
import { heavier, Weigher } from './weigher';

export interface Claim extends ClaimTerms {
  readonly counterparty: string;
}

/** What the bank's other claims on the same debtor mean for this one. */
export interface Peers {
  /** The worst short-term assessment among them. */
  readonly shortTerm?: Assessment;
}

export function isIntragroup({ intragroup, country }: Party): boolean {
  return intragroup === true && country === MOLDOVA;
}

/** Items 23(1), 25(5) and 25(6). */
export function isMarkedInDefault({ unlikelyToPay, insolvent }: Party): boolean {
  return unlikelyToPay === true || insolvent === true;
}

/** Banks send their definitions again each day. Validation has put the fields in one order. */
function saysTheSame(before: Entry | undefined, after: Entry | undefined): boolean {
  if (before === undefined || after === undefined) return false;
  return JSON.stringify(before.data) === JSON.stringify(after.data);
}

/**
 * The weight of a claim under 111/2018, as far as its counterparty and its own terms decide it.
 * Retail, mortgages and who is in default depend on the whole loan book, and belong to credit risk.
 */
export class RiskWeights {
  readonly ratings: Ratings;

  constructor(private readonly reference: Reference) {
    this.ratings = new Ratings(reference);
  }

  /** A counterparty that can be weighed: it is defined, and it is known whether it is in default. */
  party(id: string): Known<Entry<'counterparty.defined'>> {
    const standing = this.reference.defaulted.get(id);
    return isGap(standing) ? standing : this.reference.counterparty(id);
  }

  /** For a claim outside the loan book. It knows today's defaults once credit risk has reported. */
  of(claim: Claim): Known<RiskWeight> {
    const { reference } = this;
    const party = this.party(claim.counterparty);
    if (isGap(party)) return party;
    const horizon = new Horizon(reference.today);
    const weighting = this.weighAlone(party.data, claim, horizon);
    const mappings = weighting.assessment?.rules ?? [];
    const country = reference.countries.get(party.data.country);
    return {
      ...weighting,
      rules: [weighting.rule, ...mappings],
      uncertainRules: mappings,
      entries: country === undefined ? [party.seq] : [party.seq, country.seq],
      edges: horizon.edges,
    };
  }

  /**
   * Calls back when weights and steps may have changed: with a counterparty's id for its own, and
   * with nothing for all. The passing of days is not reported (see `RiskWeight.edges`), nor are
   * defaults (see `Reference.defaulted`).
   */
  watch(onStale: (counterparty?: string) => void): void {
    const { counterparties, countries, rules, settings } = this.reference;
    counterparties.watch((id, before, after) => {
      if (!saysTheSame(before, after)) onStale(id);
    });
    countries.watch((_id, before, after) => {
      if (!saysTheSame(before, after)) onStale();
    });
    rules.overrides.watch((id) => {
      if (id.startsWith('credit.')) onStale();
    });
    settings.watch((name) => {
      if (name === 'nominatedAgencies') onStale();
    });
  }

  /** The class of an ordinary claim on this counterparty: items 18, 42 and 51. */
  classOf({ kind, country, treatedAsGovernment }: Party): ExposureClass {
    const isMoldovan = country === MOLDOVA;
    switch (kind) {
      case 'central-bank':
        return 'central-government';
      case 'public-sector':
        return isMoldovan && treatedAsGovernment === true ? 'central-government' : kind;
      case 'bank':
        return isMoldovan || this.reference.countries.get(country)?.data.equivalent === true
          ? kind
          : 'corporate';
      case 'individual':
      case 'fund':
      case 'qualifying-ccp':
        return 'corporate';
      default:
        return kind;
    }
  }

  /** The weights that come before all others, those of default, mortgages and retail too. */
  overriding(party: Party, claim: ClaimTerms): Weighting | undefined {
    const { rules } = this.reference;
    const isShare = claim.kind === 'equity';
    if (isIntragroup(party) && !isShare && claim.subordinated !== true) {
      return weightingBy(this.classOf(party), RISK_WEIGHTS.intragroup, rules);
    }
    if (party.highRisk === true || claim.highRisk === true) {
      return weightingBy('high-risk', RISK_WEIGHTS.highRisk, rules);
    }
    return isShare && party.kind !== 'fund'
      ? weightingBy('equity', RISK_WEIGHTS.equity, rules)
      : undefined;
  }

  /** `of` without the workings. Item 73 reaches any claim on a debtor, and these have no allowance. */
  weighAlone(party: Party, claim: ClaimTerms, horizon: Horizon): Weighting {
    const { defaulted, rules } = this.reference;
    if (!isMarkedInDefault(party) && !defaulted.has(party.counterparty)) {
      return this.weigh(party, claim, horizon);
    }
    return (
      this.overriding(party, claim) ??
      weightingBy('default', RISK_WEIGHTS.defaulted.underAdjusted, rules)
    );
  }

  /** The weight while the counterparty is not in default. */
  weigh(party: Party, claim: ClaimTerms, horizon: Horizon, peers: Peers = {}): Weighting {
    const overriding = this.overriding(party, claim);
    if (overriding !== undefined) return overriding;
    const weigher = new Weigher(this.reference, this.ratings, party, claim, horizon);
    if (party.kind === 'fund' && (claim.kind === 'equity' || claim.kind === 'security')) {
      return weigher.asFund();
    }
    const exposureClass = this.classOf(party);
    switch (exposureClass) {
      case 'central-government':
        return weigher.asGovernment();
      case 'regional-government':
        return weigher.asRegion();
      case 'public-sector':
        return weigher.asPublicSector();
      case 'development-bank':
        return party.zeroWeighted === true
          ? weigher.at(exposureClass, RISK_WEIGHTS.developmentBank)
          : weigher.asBank(exposureClass);
      case 'international-organisation':
        return weigher.at(exposureClass, RISK_WEIGHTS.internationalOrganisation);
      default: {
        const general = exposureClass === 'bank' ? weigher.asBank('bank') : weigher.asCorporate();
        return this.withShortTermRatings(general, weigher, claim, peers);
      }
    }
  }

  /** Item 81 for a claim with a short-term rating, and items 54(3) and 113 for its neighbours. */
  private withShortTermRatings(
    general: Weighting,
    weigher: Weigher,
    claim: ClaimTerms,
    { shortTerm: ofPeer }: Peers,
  ): Weighting {
    const { rated, spreading, floorTrigger, floor } = RISK_WEIGHTS.shortTerm;
    const own = this.ratings.shortTerm(claim);
    if (own !== undefined) return weigher.at('short-term', rated[own.step], own);
    if (ofPeer === undefined || this.ratings.longTerm(claim) !== undefined) return general;

    const { rules } = this.reference;
    const peer = weigher.at(general.class, rated[ofPeer.step], ofPeer);
    if (peer.weight.gte(rules.value(spreading))) {
      return heavier(general, weigher.at(general.class, spreading, ofPeer));
    }
    if (!weigher.isShortTerm()) return general;
    // A neighbour at 100% is worse than the 50% that item 113(2) names, so it sets the floor too.
    if (peer.weight.gte(rules.value(floorTrigger))) {
      return heavier(general, weigher.at(general.class, floor, ofPeer));
    }
    return general.class === 'bank'
      ? heavier(general, { ...peer, rule: CREDIT_REGULATION.cite('54(3)') })
      : general;
  }
}
