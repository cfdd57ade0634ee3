import { type Reference } from '@veghe/reference';
import { type Assessment, type Horizon, type Party, type Ratings } from '@veghe/risk-weights';
import { Gap, isGap, type Known } from '@veghe/values';
import { type Classification } from '../classification/ceiling';
import { Classifier } from '../classification/classifier';
import { type Exposure, type Position } from '../exposure';
import { type DefaultCause, type DefaultOf, type Defaults, NO_DEFAULT } from './defaults';
import { type Gauge } from './gauge';
import { type Borrower, GroupLimits, isRetailParty, isRetailProduct, isSme } from './group-limits';

/** All that an exposure's weight takes from the other exposures of its debtor and group. */
export interface Situation {
  readonly defaultCause?: DefaultCause;
  readonly isWithinRetailLimit: boolean;
  readonly hasSmeFactor: boolean;
  /** The worst short-term assessment among the debtor's exposures. */
  readonly shortTerm?: Assessment;
}

export interface Member extends Borrower {
  readonly horizon: Horizon;
}

export interface Findings {
  /** For each of the member's positions, in their order. */
  readonly classifications: Known<readonly Classification[]>;
  readonly situationOf: (exposure: Exposure) => Known<Situation>;
}

const ORDINARY: Situation = { isWithinRetailLimit: false, hasSmeFactor: false };

export function isSameSituation(a: Known<Situation>, b: Known<Situation>): boolean {
  if (isGap(a) || isGap(b)) return false;
  return (
    (a.defaultCause === undefined) === (b.defaultCause === undefined) &&
    a.isWithinRetailLimit === b.isWithinRetailLimit &&
    a.hasSmeFactor === b.hasSmeFactor &&
    rankOf(a.shortTerm) === rankOf(b.shortTerm)
  );
}

/** Sorts by step, and tells equal steps apart by their rules, so that row order cannot. */
function rankOf(assessment: Assessment | undefined): string {
  return assessment ? `${assessment.step} ${assessment.rules.map(({ id }) => id).join()}` : '';
}

/** Finds what the exposures of one connected group mean for each other. */
export class Reviewer {
  private readonly classifier: Classifier;

  constructor(
    private readonly reference: Reference,
    private readonly ratings: Ratings,
    private readonly defaults: Defaults,
  ) {
    this.classifier = new Classifier(reference);
  }

  /** Exposures without a counterparty have nothing to do with each other. */
  reviewUnowed(positions: readonly Position[], horizon: Horizon, gauge: Gauge): Findings {
    return {
      classifications: this.classifier.classify(undefined, positions, horizon, gauge),
      situationOf: () => ORDINARY,
    };
  }

  review(group: readonly Member[], gauge: Gauge): Findings[] {
    const limits = new GroupLimits(group, this.reference.rules, gauge);
    const defaults = this.defaultsIn(group, limits, gauge);
    const has = (test: (party: Party) => boolean): boolean =>
      group.some(({ party }) => test(party));
    const isDefaulted = (exposure: Exposure): boolean => {
      const defaultOf = defaults.get(exposure.counterparty);
      return typeof defaultOf === 'function' && defaultOf(exposure) !== undefined;
    };
    const overRetail = has(isRetailParty) && limits.exceedsRetail(isDefaulted);
    const overSme = has(isSme) && limits.exceedsSme();

    return group.map(({ party, positions, horizon }) => {
      const defaultOf = defaults.get(party.counterparty) ?? NO_DEFAULT;
      const gap = Gap.among([
        defaultOf,
        isRetailParty(party) && overRetail,
        isSme(party) && overSme,
      ]);
      const sound: Situation = {
        isWithinRetailLimit: isRetailParty(party) && overRetail === false,
        hasSmeFactor: isSme(party) && overSme === false,
        shortTerm: this.worstShortTerm(positions),
      };
      const situationOf = (exposure: Exposure): Known<Situation> => {
        if (gap !== undefined || isGap(defaultOf)) return gap as Gap;
        const defaultCause = defaultOf(exposure);
        return defaultCause === undefined ? sound : { ...sound, defaultCause };
      };
      const classifications = this.classifier.classify(party, positions, horizon, gauge);
      return { classifications, situationOf };
    });
  }

  /** Only for the members that have a default. */
  private defaultsIn(
    group: readonly Member[],
    limits: GroupLimits,
    gauge: Gauge,
  ): Map<string | undefined, Known<DefaultOf>> {
    // What is retail depends on default, so this test is made as if nothing had defaulted.
    const isByFacility = this.reference.settings.get('retailDefaultByFacility') === true;
    const isJoint = !isByFacility || limits.exceedsRetail(() => false);
    const defaults = new Map<string | undefined, Known<DefaultOf>>();
    for (const { party, positions, horizon } of group) {
      const mayStandAlone = isRetailParty(party) && isJoint !== true;
      const defaultOf =
        mayStandAlone && isGap(isJoint)
          ? isJoint
          : this.defaults.judge({ party, horizon, gauge }, positions, (exposure) =>
              mayStandAlone ? isRetailProduct(exposure) : false,
            );
      this.defaults.announce(party.counterparty, defaultOf);
      if (defaultOf !== NO_DEFAULT) defaults.set(party.counterparty, defaultOf);
    }
    return defaults;
  }

  private worstShortTerm(positions: readonly Position[]): Assessment | undefined {
    let worst: Assessment | undefined;
    for (const { exposure } of positions) {
      const assessment = this.ratings.shortTerm(exposure);
      if (assessment !== undefined && rankOf(assessment) > rankOf(worst)) worst = assessment;
    }
    return worst;
  }
}
