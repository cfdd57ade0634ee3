import {
  type CommodityLeg,
  type CreditBasket,
  type CreditLeg,
  type CurrencyLeg,
  type Holding,
  type OptionRisk,
  type Position,
  type RateLeg,
  type Risk,
  type Security,
  type UnknownPosition,
} from '@veghe/trade-kinds';
import { type LiveTrade, NetQuantities, type TradeBook } from '@veghe/trades';
import { type Currency, Gap, MDL } from '@veghe/values';
import { Pool } from './pool';

export type OptionClass = 'debt' | 'equity' | 'fx' | 'commodity';

export function classOfOption({ underlying }: OptionRisk): OptionClass {
  if (underlying.type !== 'instrument') return underlying.type === 'rate' ? 'debt' : 'fx';
  const { kind } = underlying.instrument;
  if (kind === 'bond') return 'debt';
  return kind === 'commodity' ? kind : 'equity';
}

/** FX and commodity risk cover both books, and position risk the trading book (109/2018, item 133). */
export function isBankWide(risk: Risk): boolean {
  return risk === 'fx' || risk === 'commodity';
}

/** Longs and shorts stay apart, unless they are of one series. */
function termsOfLeg(leg: RateLeg): string {
  const {
    currency,
    due,
    amount,
    coupon,
    couponMonths,
    floating,
    standsAlone,
    series = amount.s,
  } = leg;
  const reference = floating && `floating ${floating.referenceRate ?? ''}`;
  return [currency, due, series, coupon.toString(), couponMonths, standsAlone, reference].join();
}

function termsOfCommodity({ instrument, delivery, quantity, series }: CommodityLeg): string {
  return `${delivery ? `${delivery} ${series ?? quantity.s}` : 'stock'} ${instrument.instrument}`;
}

/** Positions that are read one by one, each with the id of its trade. */
class Listed<Of> extends Map<Of, string> {
  count(trade: string, position: Of, sign: 1 | -1): void {
    if (sign === 1) this.set(position, trade);
    else this.delete(position);
  }
}

/** The live trades' positions that carry market risk, kept up to date trade by trade. */
export class PositionIndex {
  readonly holdings = new NetQuantities<Security>();
  /** The part of `holdings` in indices that is traded on an exchange. */
  readonly listedIndices = new NetQuantities<Security>();
  /** The part of `holdings` in bonds that is in the correlation portfolio. */
  readonly correlationBonds = new NetQuantities<Security>();
  readonly underwritings = new Listed<Holding>();
  /** The part of `holdings` that hedges another bond. */
  readonly hedgingHoldings = new Listed<Holding>();
  readonly rateLegs = new Pool<RateLeg>(termsOfLeg);
  readonly currencyLegs = new Pool<CurrencyLeg>(({ currency }) => currency);
  readonly commodityLegs = new Pool<CommodityLeg>(termsOfCommodity);
  readonly credits = new Listed<CreditLeg | CreditBasket>();
  readonly options = new Listed<OptionRisk>();
  /** Options of either book whose value is a foreign-currency item (114/2018, item 113(e)). */
  readonly foreignOptions = new Listed<OptionRisk>();
  private readonly unknown = new Listed<UnknownPosition>();

  constructor(private readonly trades: TradeBook) {
    trades.countBreakdowns((trade, sign) => {
      for (const position of trade.breakdown.positions) this.count(trade, position, sign);
    });
  }

  /** The positions that could belong to this risk, and to this currency, but are not known. */
  gapIn(risk: Risk, currency?: Currency): Gap | undefined {
    return this.gapWhere(
      risk,
      ({ currencies }) => !currency || !currencies || currencies.includes(currency),
    );
  }

  /** Options whose underlying is not known, and which could be of these classes. */
  gapInOptionsOn(classes: readonly OptionClass[]): Gap | undefined {
    return Gap.among(
      classes.map((name) => this.gapWhere(name, ({ risks }) => risks.includes('options'))),
    );
  }

  /** The currencies in which some position of this risk is not known. */
  currenciesWithGaps(risk: Risk): Currency[] {
    const named = new Set([...this.unknown.keys()].flatMap(({ currencies = [] }) => currencies));
    return [...named].filter((currency) => this.gapIn(risk, currency) !== undefined);
  }

  private gapWhere(risk: Risk, test: (position: UnknownPosition) => boolean): Gap | undefined {
    const gaps = [...this.unknown].flatMap(([position, trade]) => {
      const counts = isBankWide(risk) || this.trades.live.get(trade)?.book === 'trading';
      return counts && position.risks.includes(risk) && test(position) ? [position.gap] : [];
    });
    return Gap.among(gaps);
  }

  private count({ id, book }: LiveTrade, position: Position, sign: 1 | -1): void {
    switch (position.type) {
      case 'unknown':
        return this.unknown.count(id, position, sign);
      case 'currency':
        if (position.currency !== MDL) this.currencyLegs.count(id, position, position.amount, sign);
        return;
      case 'commodity':
        return this.commodityLegs.count(id, position, position.quantity, sign);
      case 'option': {
        const risk = classOfOption(position);
        if (book === 'trading' || isBankWide(risk)) this.options.count(id, position, sign);
        if (risk !== 'fx' && position.currency !== MDL)
          this.foreignOptions.count(id, position, sign);
        return;
      }
      default:
    }
    if (book !== 'trading') return;
    if (position.type === 'rate') this.rateLegs.count(id, position, position.amount, sign);
    else if (position.type === 'holding') this.countHolding(id, position, sign);
    else this.credits.count(id, position, sign);
  }

  private countHolding(id: string, holding: Holding, sign: 1 | -1): void {
    if (holding.committedOn !== undefined) return this.underwritings.count(id, holding, sign);
    this.holdings.count(id, holding, sign);
    if (holding.inCorrelationPortfolio) this.correlationBonds.count(id, holding, sign);
    if (holding.hedges !== undefined) this.hedgingHoldings.count(id, holding, sign);
    if (holding.through === 'exchange' && holding.instrument.kind === 'index') {
      this.listedIndices.count(id, holding, sign);
    }
  }
}
