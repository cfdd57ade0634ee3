import { type Reference } from '@veghe/reference';
import {
  CREDIT_REGULATION,
  CREDIT_RULES,
  RISK_WEIGHTS,
  type Rule,
  type WeightsByStep,
} from '@veghe/rulebook';
import { decimal, isWithinMonths, MDL } from '@veghe/values';
import {
  type Assessment,
  type ClaimTerms,
  type Country,
  type ExposureClass,
  MOLDOVA,
  type Party,
  type Weighting,
  weightingBy,
} from './claim';
import { type Horizon } from './horizon';
import { type Ratings } from './ratings';

const { government, publicSector, bank, corporate, fund } = RISK_WEIGHTS;

export function heavier(first: Weighting, second: Weighting): Weighting {
  return second.weight.gt(first.weight) ? second : first;
}

/** The sections of 111/2018, chapter IV that go by the counterparty, for one claim. */
export class Weigher {
  private readonly country: Country | undefined;

  constructor(
    private readonly reference: Reference,
    private readonly ratings: Ratings,
    private readonly party: Party,
    private readonly claim: ClaimTerms,
    private readonly horizon: Horizon,
  ) {
    this.country = reference.countries.get(party.country)?.data;
  }

  at(exposureClass: ExposureClass, rule: Rule, assessment?: Assessment): Weighting {
    return weightingBy(exposureClass, rule, this.reference.rules, assessment);
  }

  isShortTerm(): boolean {
    return this.isWithin(CREDIT_RULES.shortTermMonths);
  }

  /** Items 29 to 33. */
  asGovernment(): Weighting {
    if (this.isMoldovanInLei()) return this.at('central-government', government.moldovan);
    const general = this.rated('central-government', government.rated, this.sovereign());
    const { equivalent, domestic } = this.country ?? {};
    if (equivalent !== true || domestic === undefined || this.party.country === MOLDOVA) {
      return general;
    }
    const weight = decimal(domestic.weight);
    return this.isFundedIn(domestic.currency) && weight.lt(general.weight)
      ? { class: general.class, weight, rule: CREDIT_REGULATION.cite('33') }
      : general;
  }

  /** Items 34 to 37. */
  asRegion(): Weighting {
    if (this.party.country !== MOLDOVA) return this.asBank('regional-government');
    const { moldovanRegion, unprovided } = RISK_WEIGHTS;
    return this.at('regional-government', this.isMoldovanInLei() ? moldovanRegion : unprovided);
  }

  /** Items 38 to 41. */
  asPublicSector(): Weighting {
    const { start, maturity } = this.claim;
    const months = this.reference.rules.count(CREDIT_RULES.publicSectorShortMonths);
    if (start !== undefined && maturity !== undefined && isWithinMonths(start, maturity, months)) {
      return this.at('public-sector', publicSector.shortTerm);
    }
    if (this.isMoldovanInLei() && this.horizon.hasCome(publicSector.moldovan.from)) {
      return this.at('public-sector', publicSector.moldovan);
    }
    return this.rated('public-sector', bank.rated, this.byCountry('public-sector', publicSector));
  }

  /** Items 52 to 58. Only banks themselves have the table for short claims. */
  asBank(exposureClass: ExposureClass): Weighting {
    const unrated =
      this.claim.tradeFinance === true && this.isWithin(CREDIT_RULES.tradeFinanceMonths)
        ? this.at(exposureClass, this.isShortTerm() ? bank.shortTradeFinance : bank.tradeFinance)
        : this.byCountry(exposureClass, bank);
    const isPreferred = exposureClass === 'bank' && this.isShortTerm();
    return this.rated(exposureClass, isPreferred ? bank.shortTerm : bank.rated, unrated);
  }

  /** Items 59 and 60. */
  asCorporate(): Weighting {
    const { weight, assessment } = this.sovereign();
    const floor = this.at('corporate', corporate.unrated, assessment);
    const unrated = heavier(floor, { ...floor, weight, rule: CREDIT_REGULATION.cite('60') });
    return this.rated('corporate', corporate.rated, unrated);
  }

  /** Items 82 and 83. */
  asFund(): Weighting {
    return this.rated('fund', fund.rated, this.at('fund', fund.unrated));
  }

  /** The issue's rating, else the issuer's where items 110 and 114 allow it, else `unrated`. */
  private rated(exposureClass: ExposureClass, table: WeightsByStep, unrated: Weighting): Weighting {
    const { claim, party } = this;
    const ofIssue = this.ratings.longTerm(claim);
    if (ofIssue !== undefined) return this.at(exposureClass, table[ofIssue.step], ofIssue);

    const ofIssuer = this.ratings.longTerm(party);
    const coversCurrency =
      (party.ratingCurrency ?? claim.currency) === claim.currency || claim.preferredCreditor;
    if (ofIssuer === undefined || !coversCurrency) return unrated;
    const weighting = this.at(exposureClass, table[ofIssuer.step], ofIssuer);
    return claim.subordinated === true ? heavier(weighting, unrated) : weighting;
  }

  /** The weight of the counterparty's central government: items 29, 30 and 103. */
  private sovereign(): Weighting {
    const premium = this.country?.exportPremium;
    const unrated =
      premium === undefined ? government.unrated : government.byExportPremium[premium];
    return this.byCountry('central-government', { byCountry: government.rated, unrated });
  }

  private byCountry(
    exposureClass: ExposureClass,
    { byCountry, unrated }: { byCountry: WeightsByStep; unrated: Rule },
  ): Weighting {
    const assessment = this.ratings.ofCountry(this.party.country);
    return this.at(exposureClass, assessment ? byCountry[assessment.step] : unrated, assessment);
  }

  private isWithin(months: Rule): boolean {
    return this.horizon.isWithin(this.reference.rules.count(months), this.claim.maturity);
  }

  private isFundedIn(currency: string): boolean {
    return this.claim.currency === currency && this.claim.foreignFunded !== true;
  }

  private isMoldovanInLei(): boolean {
    return this.party.country === MOLDOVA && this.isFundedIn(MDL);
  }
}
