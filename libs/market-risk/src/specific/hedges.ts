import { type Citation, type Rule, SPECIFIC_RISK } from '@veghe/rulebook';
import { type Decimal, Gap, ONE, smaller, summable, ZERO } from '@veghe/values';
import { type Calculation, cite } from '../calculation';
import { type Segment } from './segment';

/** The smaller of two hedged charges always falls away. `offset` is the share of the larger. */
export interface Recognition {
  readonly offset: Decimal;
  readonly rule: Rule | Citation;
}

export const PARTIAL: Recognition = { offset: ZERO, rule: cite('101') };
export const FIRST_TO_DEFAULT: Recognition = { offset: ONE, rule: cite('103') };

/** Item 99 for the reference bond itself in the same currency and maturity, or else item 100. */
export function recognitionOf(calculation: Calculation, swap: Segment, bond: Segment): Recognition {
  const isExact = swap.currency === bond.currency && swap.terms.maturity === bond.terms.maturity;
  const rule = SPECIFIC_RISK.exactHedgeOffset;
  return isExact ? { offset: calculation.value(rule), rule } : PARTIAL;
}

/** Recognises a hedge for the nominal amount that both segments still have free, up to `limit`. */
export function hedge(
  one: Segment,
  other: Segment,
  recognition: Recognition,
  limit?: Decimal,
): void {
  if (one.isLong === other.isLong) return;
  if (one.inCorrelationPortfolio !== other.inCorrelationPortfolio) return;
  const gap = Gap.among([one.gross, other.gross, one.unhedged, other.unhedged]);
  if (gap !== undefined) return [one, other].forEach((segment) => segment.block(gap));

  const free = smaller(one.unhedged as Decimal, other.unhedged as Decimal);
  const nominal = smaller(free, limit ?? free);
  if (nominal.isZero()) return;
  const covered = (segment: Segment): Decimal =>
    summable((segment.gross as Decimal).times(nominal).div(segment.terms.nominal as Decimal));
  const [greater, lesser] = covered(one).gte(covered(other)) ? [one, other] : [other, one];
  const { offset, rule } = recognition;
  lesser.relieve({ amount: covered(lesser), against: greater.terms.name, rule });
  greater.relieve({ amount: covered(greater).times(offset), against: lesser.terms.name, rule });
  for (const segment of [one, other])
    segment.unhedged = (segment.unhedged as Decimal).minus(nominal);
}

/** A hedge of another bond counts only if both have the same debtor (item 100(1)(b)). */
export function hedgeOtherBond(swap: Segment, bond: Segment, limit?: Decimal): void {
  if (swap.terms.entity === bond.terms.entity) return hedge(swap, bond, PARTIAL, limit);
  swap.block(
    Gap.missing(
      `instrument:${bond.terms.name}`,
      `The position in ${swap.terms.name} is booked as a hedge of "${bond.terms.name}", which has another debtor (114/2018, item 100).`,
    ),
  );
}
