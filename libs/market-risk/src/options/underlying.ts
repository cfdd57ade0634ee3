import { COMMODITY_RISK, EQUITY_RISK, FUND_RISK, FX_RISK } from '@veghe/rulebook';
import {
  groupOfCommodity,
  type Instrument,
  nextResetOf,
  type OptionRisk,
  pricedUnits,
} from '@veghe/trade-kinds';
import {
  type Currency,
  type Day,
  type Decimal,
  decimal,
  GOLD,
  type Known,
  ONE,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { type Calculation } from '../calculation';
import { commodityName, isSimplified, ladderRates } from '../commodity/commodities';
import { type DebtTables } from '../debt/debt';
import { marketOf } from '../equity';
import { pairRate } from '../fx/correlated';

/** An option's underlying, as annex 2 of 114/2018 measures it. */
export interface Underlying {
  /** The distinct type of item 15, within which options offset. */
  readonly type: string;
  /** The option's quantity, in the units that the price and the Greeks are quoted for. */
  readonly units: Decimal;
  /** Of one unit, in the option's currency. A notional amount is its own price. */
  readonly price: Known<Decimal>;
  /** The sum of its rates for specific and general risk (item 4(2)). */
  readonly weight: Known<Decimal>;
  /** The move of item 14: in the price of one unit, or in the yield. */
  readonly shift: Known<Decimal>;
  /** The share by which a position of one delta gains when the price or yield rises that far. */
  readonly gain: Decimal;
  /** The other options of its type quote the currency pair the other way round. */
  readonly isInverted?: boolean;
  entries(): number[];
}

type Measure = Omit<Underlying, 'units' | 'entries'>;

function priced(type: string, price: Known<Decimal>, range: Decimal, weight: Decimal): Measure {
  const shift = whenKnown([price], (known) => known.times(range));
  return { type, price, weight, shift, gain: range };
}

function ofYield(
  calculation: Calculation,
  { bands }: DebtTables,
  debt: { currency: Currency; due: Day; coupon: Decimal },
): Omit<Measure, 'price'> & { weight: Decimal } {
  const band = bands.of(debt.due, debt.coupon);
  const weight = calculation.value(band.weight);
  const type = `${debt.currency} band ${band.number}`;
  return { type, weight, shift: calculation.value(band.yieldChange), gain: weight.neg() };
}

function ofInstrument(
  calculation: Calculation,
  tables: DebtTables,
  instrument: Instrument,
  price: Known<Decimal>,
  isExchangeTraded: boolean,
): Measure {
  const general = calculation.value(EQUITY_RISK.general);
  switch (instrument.kind) {
    case 'bond': {
      const due = nextResetOf(instrument, calculation.today) ?? instrument.maturity;
      const { currency, coupon } = instrument;
      const measure = ofYield(calculation, tables, { currency, due, coupon: decimal(coupon) });
      const specific = tables.specificRates.ofBond(instrument);
      return {
        ...measure,
        price,
        weight: whenKnown([specific], ({ rate }) => rate.plus(measure.weight)),
      };
    }
    case 'fund': {
      const rate = calculation.value(FUND_RISK.position);
      return priced(`fund ${instrument.instrument}`, price, rate, rate);
    }
    case 'commodity': {
      const net = calculation.value(COMMODITY_RISK.net);
      const weight = isSimplified(calculation)
        ? net.plus(calculation.value(COMMODITY_RISK.gross))
        : calculation.value(ladderRates(calculation, groupOfCommodity(instrument)).outright);
      return priced(`commodity ${commodityName(instrument)}`, price, net, weight);
    }
    default: {
      const isExempt = instrument.kind === 'index' && instrument.diversified && isExchangeTraded;
      const specific = isExempt ? ZERO : calculation.value(EQUITY_RISK.specific);
      const type = `market ${marketOf(instrument, calculation.today)}`;
      return priced(type, price, general, general.plus(specific));
    }
  }
}

function ofCurrency(calculation: Calculation, currency: Currency, quote: Currency): Measure {
  calculation.sheet.valuedIn(currency);
  const price = calculation.reference.rates.convert(ONE, currency, quote);
  const rate = pairRate(calculation, currency, quote)?.rate ?? calculation.value(FX_RISK.rate);
  const isGold = currency === GOLD || quote === GOLD;
  const type = isGold ? 'gold' : [currency, quote].sort().join('/');
  return {
    ...priced(type, price, rate, rate),
    isInverted: isGold ? quote === GOLD : currency > quote,
  };
}

export function underlyingOf(
  calculation: Calculation,
  tables: DebtTables,
  trade: string,
  option: OptionRisk,
): Underlying {
  const { underlying, quantity, currency } = option;
  if (underlying.type === 'instrument') {
    const { instrument } = underlying;
    const price = calculation.priceFor([trade], instrument, 'item 41');
    return {
      ...ofInstrument(calculation, tables, instrument, price, option.isExchangeTraded),
      units: pricedUnits(instrument, quantity),
      entries: () => calculation.trades.pricing.entriesOf(instrument.instrument),
    };
  }
  if (underlying.type === 'currency') {
    return {
      ...ofCurrency(calculation, underlying.currency, currency),
      units: quantity,
      entries: () => calculation.reference.rates.entriesOf(underlying.currency),
    };
  }
  const { maturity: due, coupon } = underlying;
  const measure = ofYield(calculation, tables, { currency, due, coupon });
  // A call on a rate is short until maturity, and long until its expiry.
  const untilExpiry = calculation.value(tables.bands.of(option.expiry, ZERO).weight);
  const gain = measure.weight.minus(untilExpiry);
  return { ...measure, gain, price: ONE, units: quantity, entries: () => [] };
}
