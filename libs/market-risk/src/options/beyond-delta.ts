import { type Figure, figure, shown } from '@veghe/figures';
import {
  type Decimal,
  type Known,
  MDL,
  notBelowZero,
  smaller,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { cite, type Term } from '../calculation';
import { type HeldOption } from './held-option';

interface Gross {
  readonly amount: Known<Decimal>;
  readonly basis: string;
}

/** In MDL, without its sign. */
function underlyingValue(option: HeldOption): Known<Decimal> {
  const { units, price } = option.underlying;
  return option.toMdl(whenKnown([price], (known) => units.abs().times(known)));
}

function weightedUnderlying(option: HeldOption): Known<Decimal> {
  return whenKnown([underlyingValue(option), option.underlying.weight], (value, weight) =>
    value.times(weight),
  );
}

/** The gross amount less what the option's delta is already charged, and not below zero. */
function beyondDelta(option: HeldOption, { amount, basis }: Gross, item: string): Term {
  const charged = whenKnown(
    [weightedUnderlying(option), option.greek('delta', 'item 41')],
    (weighted, delta) => weighted.times(delta.abs()),
  );
  const value = whenKnown([amount, charged], (gross, less) => notBelowZero(gross.minus(less)));
  const part = (): Figure =>
    figure(option.name, MDL, value, () => ({
      formula: `${basis} ${shown(amount, MDL)} − risk-weighted delta equivalent ${shown(charged, MDL)} at ${shown(option.underlying.weight, 'share')}, not below 0`,
      rules: [cite(`annex 2, ${item}`)],
      entries: option.entries,
    }));
  return { value, part };
}

/** The profit of exercising at once. That of an option on a rate needs a price that we lack. */
function inTheMoney(option: HeldOption): Known<Decimal> {
  const { right, strike, underlying } = option.risk;
  if (underlying.type === 'rate') return ZERO;
  const { units, price } = option.underlying;
  const each = whenKnown([price], (known) =>
    right === 'call' ? known.minus(strike) : strike.minus(known),
  );
  return option.toMdl(whenKnown([each], (profit) => notBelowZero(profit).times(units)));
}

/** Items 5 to 8. */
function grossOfBought(option: HeldOption): Gross {
  const { payoff, hedgesUnderlying } = option.risk;
  const value = option.marketValue('annex 2, item 7');
  if (payoff !== 'plain') return { amount: value, basis: 'market value' };
  const weighted = weightedUnderlying(option);
  if (!hedgesUnderlying) {
    const basis = "the smaller of its market value and the underlying's charge,";
    return { amount: whenKnown([weighted, value], smaller), basis };
  }
  return {
    amount: whenKnown([weighted, inTheMoney(option)], (charge, profit) =>
      notBelowZero(charge.minus(profit)),
    ),
    basis: "the underlying's charge less the amount in the money,",
  };
}

/** Section A of annex 2, for an option that is bought. */
export function chargeOfBought(option: HeldOption): Term {
  return beyondDelta(option, grossOfBought(option), 'item 4');
}

/** Item 11 of annex 2. */
export function discontinuousCharge(option: HeldOption): Term {
  const { maxPayment } = option.risk;
  const written: Gross = maxPayment
    ? { amount: option.toMdl(maxPayment), basis: 'greatest payment' }
    : { amount: underlyingValue(option), basis: 'value of the underlying' };
  const bought: Gross = { amount: option.marketValue('annex 2, item 11'), basis: 'market value' };
  return beyondDelta(option, option.isWritten ? written : bought, 'item 11');
}
