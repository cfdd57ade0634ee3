import { pricedUnits } from '@veghe/trade-kinds';
import { type Decimal, decimal, type Known, notBelowZero, whenKnown } from '@veghe/values';
import { type Calculation } from '../calculation';
import { type BondPosition } from '../debt/debt-position';
import { type PositionIndex } from '../positions/position-index';
import { Segment } from './segment';
import { type SpecificRates } from './specific-rates';

/** What a long loses in default, or a short when default risk vanishes (114/2018, item 57). */
function greatestLoss(calculation: Calculation, bond: BondPosition): Known<Decimal> | undefined {
  const { instrument, quantity } = bond;
  const prices = calculation.reference.prices.get(instrument.instrument)?.data;
  const worst = quantity.isNegative() ? prices?.riskFreePrice : prices?.defaultPrice;
  if (worst === undefined) return undefined;
  const left = pricedUnits(instrument, quantity).times(decimal(worst));
  const loss = whenKnown([bond.value], (value) => notBelowZero(value.minus(left)));
  return calculation.toMdl(loss, instrument.currency);
}

function segmentOf(
  calculation: Calculation,
  rates: SpecificRates,
  bond: BondPosition,
  inCorrelationPortfolio: boolean,
): Segment {
  const { issuer, currency, maturity } = bond.instrument;
  return new Segment({
    name: bond.name,
    entity: issuer,
    currency,
    maturity,
    isLong: !bond.quantity.isNegative(),
    nominal: calculation.toMdl(bond.quantity.abs(), currency),
    position: {
      value: calculation.toMdl(bond.value, currency),
      part: () => calculation.inMdl(bond.part()),
    },
    rate: rates.ofBond(bond.instrument),
    cap: greatestLoss(calculation, bond),
    inCorrelationPortfolio,
  });
}

/** What is placed in the correlation portfolio does not net with the rest of the bond (item 64). */
export function segmentsOfBond(
  calculation: Calculation,
  rates: SpecificRates,
  { correlationBonds }: PositionIndex,
  bond: BondPosition,
): Segment[] {
  const placed = bond.within ? undefined : correlationBonds.get(bond.instrument.instrument);
  const [inside, outside] = placed
    ? bond.split(placed, 'the correlation portfolio')
    : [undefined, bond];
  return [inside, outside].flatMap((part) =>
    part === undefined || part.quantity.isZero()
      ? []
      : segmentOf(calculation, rates, part, part === inside),
  );
}
