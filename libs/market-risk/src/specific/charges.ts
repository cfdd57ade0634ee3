import { type CreditBasket, type CreditLeg } from '@veghe/trade-kinds';
import { Gap, groupBy, isGap, sortedBy, sum } from '@veghe/values';
import { type Calculation } from '../calculation';
import { type BondPosition } from '../debt/debt-position';
import { type PositionIndex } from '../positions/position-index';
import { chargeOfBasket } from './baskets';
import { segmentsOfBond } from './bond-segments';
import { type CreditNet, creditNets } from './credit-nets';
import { hedge, hedgeOtherBond, PARTIAL, recognitionOf } from './hedges';
import { type Charge, Segment } from './segment';
import { type SpecificRates } from './specific-rates';

interface Swap {
  readonly leg: CreditLeg;
  readonly segment: Segment;
}

/** The bank's own position in a bond, inside or outside the correlation portfolio. */
type BondOf = (id: string | undefined, inCorrelationPortfolio: boolean) => Segment | undefined;

/**
 * It is weighted as its reference bond would be, but with the contract's maturity. One that
 * qualifies by its own rating is a position in itself (item 49).
 */
function swapOf(calculation: Calculation, rates: SpecificRates, net: CreditNet<CreditLeg>): Swap {
  const { terms: leg, maxLoss: cap } = net;
  const { entity, currency, maturity, obligation, isQualifying } = leg;
  const defined = obligation && calculation.trades.instruments.get(obligation)?.data;
  const bond =
    defined && defined.kind === 'bond' && defined.issuer === entity ? defined : undefined;
  const claim = { counterparty: entity, currency, maturity, step: bond?.step };
  const rate = isQualifying ? rates.ofQualifying(maturity) : rates.ofClaim(claim, bond?.qualifying);
  const segment = new Segment({ ...leg, ...net, rate, cap });
  if (obligation !== undefined && bond === undefined) {
    const message = `"${obligation}" is the obligation of ${net.name}, but is not defined as a bond of that entity: send instrument.defined.`;
    segment.block(Gap.missing(`instrument:${obligation}`, message));
  }
  return { leg, segment };
}

/** The better recognition goes first, as each nominal amount can be hedged only once. */
function hedgeSwaps(calculation: Calculation, swaps: readonly Swap[], bondOf: BondOf): void {
  const pairs = swaps.flatMap(({ leg, segment }) => {
    const bond = bondOf(leg.obligation, segment.inCorrelationPortfolio);
    return bond ? [{ segment, bond, recognition: recognitionOf(calculation, segment, bond) }] : [];
  });
  pairs.sort((a, b) => b.recognition.offset.comparedTo(a.recognition.offset));
  for (const { segment, bond, recognition } of pairs) hedge(segment, bond, recognition);

  for (const { leg, segment } of swaps) {
    const bond = bondOf(leg.hedges, segment.inCorrelationPortfolio);
    if (bond !== undefined) hedgeOtherBond(segment, bond);
  }
  // Swaps that differ only in maturity or currency: item 100(2).
  for (const [obligation, same] of groupBy(swaps, ({ leg }) => leg.obligation)) {
    if (obligation === undefined) continue;
    for (const [at, one] of same.entries()) {
      for (const other of same.slice(at + 1)) hedge(one.segment, other.segment, PARTIAL);
    }
  }
}

/** A total return swap on the very bond has netted with it. These are on another: item 100(1). */
function hedgeReturnSwaps(calculation: Calculation, index: PositionIndex, bondOf: BondOf): void {
  const pairs = groupBy(
    index.hedgingHoldings.keys(),
    ({ instrument, hedges }) => `${instrument.instrument}\n${hedges}`,
  );
  for (const [pair, holdings] of sortedBy(pairs, ([key]) => key)) {
    const [swap, bond] = pair.split('\n').map((id) => bondOf(id, false));
    const quantity = sum(holdings.map((holding) => holding.quantity));
    if (swap === undefined || bond === undefined || swap.isLong === quantity.isNegative()) continue;
    const limit = calculation.toMdl(quantity.abs(), swap.currency);
    hedgeOtherBond(swap, bond, isGap(limit) ? undefined : limit);
  }
}

/** The specific risk of each net position in debt, after hedges. */
export function specificCharges(
  calculation: Calculation,
  rates: SpecificRates,
  index: PositionIndex,
  positions: readonly BondPosition[],
): Charge[] {
  const segmentsOf = (bond: BondPosition): Segment[] =>
    segmentsOfBond(calculation, rates, index, bond);
  const own = positions.filter(({ within }) => within === undefined).flatMap(segmentsOf);
  const inFunds = positions.filter(({ within }) => within !== undefined).flatMap(segmentsOf);
  const byName = groupBy(own, ({ terms }) => terms.name);
  const bondOf: BondOf = (id, inCorrelationPortfolio) =>
    byName.get(id ?? '')?.find((bond) => bond.inCorrelationPortfolio === inCorrelationPortfolio);

  const nets = creditNets(calculation, index);
  const swaps = nets
    .filter((net): net is CreditNet<CreditLeg> => net.terms.type === 'credit')
    .map((net) => swapOf(calculation, rates, net));
  hedgeSwaps(calculation, swaps, bondOf);
  hedgeReturnSwaps(calculation, index, bondOf);

  const singles = [...own, ...swaps.map(({ segment }) => segment)];
  const baskets = nets
    .filter((net): net is CreditNet<CreditBasket> => net.terms.type === 'basket')
    .map((net) => chargeOfBasket(calculation, rates, net, singles));
  return [...singles, ...inFunds, ...baskets];
}
