import { type CreditQualityStep } from '@veghe/fields';
import { type Currency, type Day, type Decimal, type Gap } from '@veghe/values';
import { type Instrument, type Security } from './instruments';

// Every amount and quantity here is signed: positive is long.

export interface Money {
  readonly currency: Currency;
  readonly amount: Decimal;
}

export interface Quantity<Of extends Instrument = Instrument> {
  readonly instrument: Of;
  /** A bond's is its face value. */
  readonly quantity: Decimal;
  /** The trade's own price, which stands until one is published. */
  readonly price?: Decimal;
}

/** Money, or something that a price turns into money. */
export type Amount = Money | Quantity;

/** A position in a bond, equity, index or fund. It nets with all others in the same instrument. */
export interface Holding extends Quantity<Security> {
  readonly type: 'holding';
  /** `outright` is the security itself; the others are a derivative's underlying. */
  readonly through: 'outright' | 'exchange' | 'contract';
  /** An underwriting commitment's working day zero. */
  readonly committedOn?: Day;
  /** Another bond of the same issuer, which this position hedges. */
  readonly hedges?: string;
  readonly inCorrelationPortfolio?: boolean;
}

interface OfSeries {
  /** Names a contract on an exchange, whose purchases and sales net (114/2018, items 36 and 141). */
  readonly series?: string;
}

/** A notional bond, which has general interest-rate risk and no specific risk. */
export interface RateLeg extends Money, OfSeries {
  readonly type: 'rate';
  /** Its maturity, or for a floating leg its next reset. */
  readonly due: Day;
  readonly coupon: Decimal;
  /** Left out, all is paid on `due`. */
  readonly couponMonths?: number;
  readonly floating?: { readonly referenceRate?: string };
  /** It does not come from a derivative, so it cannot be offset (114/2018, item 47). */
  readonly standsAlone?: boolean;
}

/** Currency or gold that the ledger does not show yet. */
export interface CurrencyLeg extends Money {
  readonly type: 'currency';
}

export interface CommodityLeg extends Quantity<Instrument<'commodity'>>, OfSeries {
  readonly type: 'commodity';
  /** Left out for physical stock. */
  readonly delivery?: Day;
}

export interface CreditRisk extends Money {
  readonly maturity: Day;
  /** The derivative's own rating. */
  readonly step?: CreditQualityStep;
  readonly inCorrelationPortfolio?: boolean;
}

/** Specific risk on one name, with no general risk. Selling protection is long. */
export interface CreditLeg extends CreditRisk {
  readonly type: 'credit';
  readonly entity: string;
  readonly obligation?: string;
  /** A bond other than the obligation, which can be delivered under the contract. */
  readonly hedges?: string;
  /** It is weighted as a qualifying item, whoever the entity is. */
  readonly isQualifying?: boolean;
  /** Its part of the contract's notional. */
  readonly share: Decimal;
}

/** Protection against the nth default among several names. */
export interface CreditBasket extends CreditRisk {
  readonly type: 'basket';
  readonly entities: readonly string[];
  readonly nth: number;
  readonly maxPayment?: Decimal;
  readonly coversEarlierDefaults: boolean;
}

export type OptionUnderlying =
  | { readonly type: 'instrument'; readonly instrument: Instrument }
  | { readonly type: 'currency'; readonly currency: Currency }
  | { readonly type: 'rate'; readonly maturity: Day; readonly coupon: Decimal };

/** What an option adds to its delta, which stands among the other positions. */
export interface OptionRisk {
  readonly type: 'option';
  readonly underlying: OptionUnderlying;
  /** Of the strike and the Greeks. */
  readonly currency: Currency;
  /** Of the underlying. Negative is written. */
  readonly quantity: Decimal;
  readonly right: 'call' | 'put';
  readonly strike: Decimal;
  readonly expiry: Day;
  readonly payoff: 'plain' | 'exotic' | 'discontinuous';
  readonly maxPayment?: Decimal;
  readonly hedgesUnderlying: boolean;
  readonly isOutsideScenarios: boolean;
  readonly isExchangeTraded: boolean;
}

export type Risk = 'debt' | 'correlation' | 'equity' | 'fund' | 'fx' | 'commodity' | 'options';

/** Stands in for positions that lack an input. */
export interface UnknownPosition {
  readonly type: 'unknown';
  readonly gap: Gap;
  readonly risks: readonly Risk[];
  /** Where they are known, only these currencies' ladders and open positions are blocked. */
  readonly currencies?: readonly Currency[];
}

export type Position =
  | Holding
  | RateLeg
  | CurrencyLeg
  | CommodityLeg
  | CreditLeg
  | CreditBasket
  | OptionRisk
  | UnknownPosition;
