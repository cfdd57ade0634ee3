import {
  compareText,
  type Decimal,
  Gap,
  isGap,
  type Known,
  notBelowZero,
  smaller,
  summable,
  ZERO,
} from '@veghe/values';
import { basketMember } from './basket';
import {
  amountOf,
  type Claim,
  type Cover,
  type CoveredPart,
  type Protection,
  type WeightedPart,
} from './claim';
import { type Lookup } from './lookup';
import { type Offer, offerOf } from './offer';
import { fails, Ineligible, type Verdict } from './verdict';

/** What became of one protection against one claim. */
export interface Outcome {
  readonly protection: Protection;
  readonly claim: string;
  readonly offer: Offer | Ineligible;
  /** What other claims had left of the protection, in its own currency. */
  readonly available: Decimal;
  /** In the claim's currency. */
  readonly covered: Decimal;
}

export interface Allocation<Part extends WeightedPart = WeightedPart> {
  readonly parts: ReadonlyMap<string, readonly CoveredPart<Part>[]>;
  readonly outcomes: readonly Outcome[];
}

interface Bid<Answer = Offer> {
  readonly protection: Protection;
  readonly claim: string;
  readonly offer: Answer;
}

/** A claim while protections take pieces of it, from its heaviest part down. */
class Split<Part extends WeightedPart> {
  readonly total: Decimal;
  private readonly covered: CoveredPart<Part>[] = [];
  private readonly open: { readonly of: Part; amount: Decimal }[];

  constructor({ parts }: Claim<Part>) {
    this.total = amountOf(parts);
    this.open = parts.map((of) => ({ of, amount: of.amount }));
    this.open.sort((a, b) => b.of.weight.cmp(a.of.weight));
  }

  /** Covers up to `value`, but only where that lowers the weight (item 5). Returns what it took. */
  take(value: Decimal, weight: Decimal, cover: Cover): Decimal {
    let left = value;
    for (const rest of this.open) {
      const helps = cover.reducesExposure || weight.lt(rest.of.weight);
      if (!helps || left.isZero() || rest.amount.lte(0)) continue;
      const amount = smaller(left, rest.amount);
      this.covered.push({ of: rest.of, amount, weight, cover });
      rest.amount = rest.amount.minus(amount);
      left = left.minus(amount);
    }
    return value.minus(left);
  }

  parts(): CoveredPart<Part>[] {
    const rests = this.open.filter(({ amount }) => !amount.isZero());
    return [...this.covered, ...rests.map(({ of, amount }) => ({ of, amount, weight: of.weight }))];
  }
}

function basketBid(
  protection: Protection,
  claims: ReadonlyMap<string, Claim>,
  lookup: Lookup,
): Bid<Verdict<Offer>>[] {
  const first = protection.claims.find((id) => claims.has(id));
  if (first === undefined) return [];
  const member = basketMember(protection, claims, lookup);
  if (fails(member)) return [{ protection, claim: first, offer: member }];
  const claim = claims.get(member) as Claim;
  const offer = offerOf(protection, claim, lookup);
  const exposure = amountOf(claim.parts).times(claim.conversionFactor);
  const isTooSmall = !fails(offer) && protection.amount.times(offer.rate).lt(exposure);
  const item = protection.terms.nthToDefault === 1 ? '129' : '131';
  const verdict = isTooSmall ? new Ineligible(item, 'it is smaller than the exposure') : offer;
  return [{ protection, claim: member, offer: verdict }];
}

function bidsOf(
  protection: Protection,
  claims: ReadonlyMap<string, Claim>,
  lookup: Lookup,
): Bid<Verdict<Offer>>[] {
  if (protection.terms.nthToDefault !== undefined) return basketBid(protection, claims, lookup);
  return protection.claims.flatMap((id) => {
    const claim = claims.get(id);
    return claim ? { protection, claim: id, offer: offerOf(protection, claim, lookup) } : [];
  });
}

/**
 * The lowest weight first, then what lowers the exposure too, then what fewer claims could use.
 * The sort is stable, so one protection serves its claims in their own order.
 */
function byPrecedence(a: Bid, b: Bid): number {
  return (
    a.offer.weight.cmp(b.offer.weight) ||
    Number(b.offer.reducesExposure === true) - Number(a.offer.reducesExposure === true) ||
    a.protection.claims.length - b.protection.claims.length ||
    compareText(a.protection.id, b.protection.id)
  );
}

function serve(
  { protection, claim, offer }: Bid,
  split: Split<WeightedPart>,
  unspent: Map<Protection, Decimal>,
): Outcome {
  const available = unspent.get(protection) ?? protection.amount;
  const adjusted = available.times(offer.rate).times(offer.share);
  const limited = offer.limit ? smaller(adjusted, split.total.times(offer.limit)) : adjusted;
  const covered = split.take(summable(limited.times(offer.maturityFactor)), offer.weight, {
    protection,
    provider: offer.provider,
    reducesExposure: offer.reducesExposure === true,
  });
  if (protection.claims.length > 1 && !covered.isZero()) {
    const spent = covered.div(offer.rate.times(offer.share).times(offer.maturityFactor));
    unspent.set(protection, notBelowZero(summable(available.minus(spent))));
  }
  return { protection, claim, offer, available, covered };
}

/**
 * Splits claims among their protections (items 9 and 10). Each protection is spent once, however
 * many claims it covers, and the order of the arguments changes nothing.
 */
export function allocate<Part extends WeightedPart>(
  claims: ReadonlyMap<string, Claim<Part>>,
  protections: readonly Protection[],
  lookup: Lookup,
): Known<Allocation<Part>> {
  const outcomes: Outcome[] = [];
  const bids: Bid[] = [];
  const gaps: Gap[] = [];
  for (const bid of protections.flatMap((each) => bidsOf(each, claims, lookup))) {
    const { protection, claim, offer } = bid;
    if (isGap(offer)) gaps.push(offer);
    else if (fails(offer))
      outcomes.push({ protection, claim, offer, available: ZERO, covered: ZERO });
    else bids.push({ protection, claim, offer });
  }
  const gap = Gap.among(gaps);
  if (gap !== undefined) return gap;

  const splits = new Map([...claims].map(([id, claim]) => [id, new Split(claim)]));
  const unspent = new Map<Protection, Decimal>();
  for (const bid of bids.sort(byPrecedence)) {
    outcomes.push(serve(bid, splits.get(bid.claim) as Split<Part>, unspent));
  }
  return { parts: new Map([...splits].map(([id, split]) => [id, split.parts()])), outcomes };
}
