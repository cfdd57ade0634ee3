import { type Figure, figure, shown } from '@veghe/figures';
import { type Instrument, nextResetOf, type RateLeg } from '@veghe/trade-kinds';
import { type Currency, type Day, type Decimal, decimal } from '@veghe/values';
import { type Calculation, cite, type Term } from '../calculation';
import { type NetPosition } from '../positions/net-position';
import { type Pooled } from '../positions/pool';

export type BondPosition = NetPosition<Instrument<'bond'>>;

/** A net position in a bond or a notional leg, as general risk sees it. Its value is signed. */
export interface DebtPosition extends Term {
  readonly currency: Currency;
  /** Its maturity, or a floater's next reset. */
  readonly due: Day;
  readonly coupon: Decimal;
  readonly source: BondPosition | RateLeg;
}

export function debtOfBond(bond: BondPosition, today: Day): DebtPosition {
  const { instrument } = bond;
  return {
    currency: instrument.currency,
    due: nextResetOf(instrument, today) ?? instrument.maturity,
    coupon: decimal(instrument.coupon),
    value: bond.value,
    source: bond,
    part: () => bond.part(),
  };
}

/** All legs on the same terms and of the same sign. */
export class LegPosition implements DebtPosition {
  readonly currency: Currency;
  readonly due: Day;
  readonly coupon: Decimal;
  readonly source: RateLeg;
  /** Less than the pool's amount once legs have been offset. */
  value: Decimal;

  constructor(
    private readonly calculation: Calculation,
    private readonly pooled: Pooled<RateLeg>,
  ) {
    const { terms } = pooled;
    this.currency = terms.currency;
    this.due = terms.due;
    this.coupon = terms.coupon;
    this.source = terms;
    this.value = pooled.amount;
  }

  part(): Figure {
    const { currency, due, coupon, value, source } = this;
    const { amount, trades } = this.pooled;
    const side = amount.isNegative() ? 'short' : 'long';
    const terms = `${source.floating ? 'resetting' : 'due'} on ${due} at ${shown(coupon, 'share')}`;
    const isOffset = !value.eq(amount);
    return figure(`${side} legs ${terms}`, currency, value, () => ({
      formula: isOffset
        ? `legs of ${shown(amount, currency)}, less ${shown(amount.minus(value), currency)} offset`
        : "the sum of the trades' legs, at their notional amounts",
      rules: [cite('39 to 44'), ...(isOffset ? [cite('47')] : [])],
      entries: this.calculation.entriesOfTrades(trades.keys()),
    }));
  }
}
