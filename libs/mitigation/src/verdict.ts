import { describeCitation, MITIGATION } from '@veghe/rulebook';
import { type Decimal, Gap, type Known } from '@veghe/values';

/** Why a protection does not count. Unlike a gap it blocks nothing: the exposure stays unsecured. */
export class Ineligible {
  constructor(
    readonly item: string,
    private readonly reason: string,
  ) {}

  toString(): string {
    return `${this.reason} (${describeCitation(MITIGATION.cite(this.item))})`;
  }
}

export const NOT_LIVE = new Ineligible(
  '7',
  'no such exposure is live; if it is over, end this with the amount "0"',
);

export type Verdict<T> = Known<T | Ineligible>;

export function fails(verdict: unknown): verdict is Gap | Ineligible {
  return verdict instanceof Gap || verdict instanceof Ineligible;
}

/** How a protection counts against one claim. */
export interface Recognition {
  /** The weight of the part that it covers. */
  readonly weight: Decimal;
  /** The share of its amount that is left after haircuts. */
  readonly share: Decimal;
  /** The share of the claim to which that value is limited, before any maturity mismatch. */
  readonly limit?: Decimal;
  readonly provider?: string;
  readonly reducesExposure?: boolean;
  readonly item: string;
  /** The treatment in words, for a working. */
  readonly basis: () => string;
}
