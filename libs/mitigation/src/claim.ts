import { type EventData } from '@veghe/events';
import { type LiquidationPeriod } from '@veghe/rulebook';
import { type Currency, type Day, type Decimal, type Known, sum } from '@veghe/values';

export type Terms = Omit<
  EventData<'protection.reported'>,
  'protection' | 'exposure' | 'otherExposures' | 'amount'
>;

export interface Protection {
  readonly id: string;
  readonly seq: number;
  readonly terms: Terms;
  /** In the currency of its terms. */
  readonly amount: Decimal;
  /** The claims that it covers, in the order in which they are served. */
  readonly claims: readonly string[];
  /** The earliest day on which it is known to have existed. */
  readonly since: Day;
}

export interface WeightedPart {
  readonly amount: Decimal;
  readonly weight: Decimal;
}

/** What sets a trade apart from a loan, in items 79 to 81 and 96. */
export interface Dealing {
  readonly kind: 'derivative' | 'financing';
  readonly period: LiquidationPeriod;
  /** A derivative is margined daily. A repo or a loan meets item 104(1) to (7). */
  readonly isPreferred: boolean;
  readonly isWithCoreParticipant?: boolean;
}

/** An exposure as it stands without protection. */
export interface Claim<Part extends WeightedPart = WeightedPart> {
  readonly currency: Currency;
  readonly counterparty?: string;
  readonly maturity?: Day;
  /** The bank does not fund it in its own currency, which item 116 asks for. */
  readonly foreignFunded?: boolean;
  /** Only ranks the members of a basket: protection is set against the full nominal amount. */
  readonly conversionFactor: Decimal;
  /** In the claim's currency, before the conversion factor. */
  readonly parts: readonly Part[];
  readonly dealing?: Dealing;
  /** The comprehensive method applies whatever the bank has chosen, as it does for CVA. */
  readonly isFullyAdjusted?: boolean;
}

/** Nothing, where the exposure is not live. */
export type ClaimSource<Part extends WeightedPart = WeightedPart> = (
  id: string,
) => Known<Claim<Part>> | undefined;

export interface Cover {
  readonly protection: Protection;
  /** The party whose weight has replaced the debtor's. */
  readonly provider?: string;
  /** The comprehensive method takes the amount out of the exposure value (item 106). */
  readonly reducesExposure: boolean;
}

/** A piece of the part `of`. Without `cover`, what is left of it at its own weight. */
export interface CoveredPart<Part extends WeightedPart = WeightedPart> extends WeightedPart {
  readonly of: Part;
  readonly cover?: Cover;
}

export function amountOf(parts: readonly WeightedPart[]): Decimal {
  return sum(parts.map(({ amount }) => amount));
}

export function weightedAmountOf(parts: readonly WeightedPart[]): Decimal {
  return sum(parts.map(({ amount, weight }) => amount.times(weight)));
}
