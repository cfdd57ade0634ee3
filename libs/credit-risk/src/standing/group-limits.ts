import { type Rules } from '@veghe/reference';
import { type Party } from '@veghe/risk-weights';
import { CREDIT_RULES } from '@veghe/rulebook';
import { decimal, type Known, MDL, type Decimal, notBelowZero } from '@veghe/values';
import { type Exposure, isClaim, isOnBalance, type Position } from '../exposure';
import { hasEligibleProperty, securedLimit } from '../weighting/mortgage';
import { type Gauge } from './gauge';

export interface Borrower {
  readonly party: Party;
  readonly positions: readonly Position[];
}

export function isSme({ kind, sme }: Party): boolean {
  return sme === true && (kind === 'corporate' || kind === 'individual');
}

/** Item 61(1). */
export function isRetailParty(party: Party): boolean {
  return party.kind === 'individual' || isSme(party);
}

/** Items 61(2) and 63. */
export function isRetailProduct({ kind, notRetail }: Exposure): boolean {
  return kind !== 'security' && kind !== 'equity' && notRetail !== true;
}

/** What a group of connected clients owes, against the two limits that depend on it. */
export class GroupLimits {
  constructor(
    private readonly group: readonly Borrower[],
    private readonly rules: Rules,
    private readonly gauge: Gauge,
  ) {}

  /** Item 61(3). A defaulted mortgage has left the mortgage class, so all of it counts. */
  exceedsRetail(isDefaulted: (exposure: Exposure) => boolean): Known<boolean> {
    return this.exceeds(this.rules.value(CREDIT_RULES.retailLimit), ({ exposure, amount }) => {
      const { property } = exposure;
      return property?.kind === 'residential' &&
        hasEligibleProperty(property) &&
        !isDefaulted(exposure)
        ? notBelowZero(amount.minus(securedLimit(property, this.rules)))
        : amount;
    });
  }

  /** Item 96(3). */
  exceedsSme(): Known<boolean> {
    return this.exceeds(this.rules.value(CREDIT_RULES.smeLimit), ({ exposure, amount }) =>
      exposure.property?.kind === 'residential' ? undefined : amount,
    );
  }

  private exceeds(
    limit: Decimal,
    countedOf: (position: Position) => Decimal | undefined,
  ): Known<boolean> {
    const owed = this.gauge.sum();
    for (const { party, positions } of this.group) {
      if (party.owedToAffiliates !== undefined) owed.add(decimal(party.owedToAffiliates), MDL);
      for (const position of positions) {
        const { exposure } = position;
        const counted =
          isOnBalance(exposure) && isClaim(exposure) ? countedOf(position) : undefined;
        if (counted !== undefined) owed.add(counted, exposure.currency);
      }
    }
    return owed.exceeds(limit);
  }
}
