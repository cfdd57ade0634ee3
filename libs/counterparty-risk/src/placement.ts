import { type Reading } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { Horizon } from '@veghe/risk-weights';
import { CREDIT_RULES } from '@veghe/rulebook';
import { type Contract, type Financing } from '@veghe/trade-kinds';
import { counterpartyOf, type LiveTrade, type TradeBook } from '@veghe/trades';
import { type Known, whenKnown } from '@veghe/values';
import { markToMarketAddOn, originalExposureAddOn } from './add-on';
import { type Member, nameOfKey, type Place, setKey, tradeKey } from './pool';
import { type Size } from './sums';

export const priceInput = (instrument: string): string => `price:${instrument}`;

export function usesOriginalExposure({ settings }: Reference): boolean {
  return settings.get('counterpartyMethod') === 'original-exposure';
}

export interface Placement extends Pick<Member, 'maturity' | 'isInCvaScope' | 'size'> {
  readonly place: Place;
  /** What the placement rests on. */
  readonly reading: Reading;
}

function placeAt(
  key: string,
  counterparty: string,
  isFinancing: boolean,
  nettingSet?: string,
): Place {
  return { key, name: nameOfKey(key), counterparty, isFinancing, nettingSet };
}

/** Decides in which pool a trade counts, and with what size. */
export class Placer {
  constructor(
    private readonly reference: Reference,
    private readonly trades: TradeBook,
    private readonly hasCollateral: (key: string) => boolean,
  ) {}

  /** Nothing, for a trade without counterparty risk. */
  place(trade: LiveTrade): Placement | undefined {
    const { contract, financing, gap } = trade.breakdown;
    if (contract !== undefined) return this.placeDerivative(trade, contract);
    const reading = { inputs: [], today: this.reference.today, edges: [] };
    if (financing !== undefined) {
      const place = this.placeOfFinancing(trade, financing);
      return { place, maturity: financing.maturity, isInCvaScope: true, reading };
    }
    const counterparty = counterpartyOf(trade);
    if (gap === undefined || counterparty === undefined) return undefined;
    const place = placeAt(tradeKey(trade.id), counterparty, false);
    return { place, isInCvaScope: true, size: gap, reading };
  }

  /** 112/2018, item 23: only the comprehensive method nets them. */
  private placeOfFinancing({ id }: LiveTrade, { counterparty, nettingSet }: Financing): Place {
    const mayNet = this.reference.settings.get('collateralMethod') === 'comprehensive';
    return nettingSet !== undefined && mayNet
      ? placeAt(setKey(counterparty, nettingSet, true), counterparty, true, nettingSet)
      : placeAt(tradeKey(id), counterparty, true);
  }

  private placeDerivative(trade: LiveTrade, contract: Contract): Placement {
    const { today } = this.reference;
    const { notional, maturity, isExchangeTraded, isClientCleared } = contract;
    const horizon = new Horizon(today);
    const inputs = 'instrument' in notional ? [priceInput(notional.instrument.instrument)] : [];
    return {
      place: this.placeOfDerivative(trade, contract, horizon),
      maturity,
      // 103/2020, items 6 and 8.
      isInCvaScope: !(
        isExchangeTraded ||
        isClientCleared ||
        trade.breakdown.protection?.isCreditMitigant
      ),
      size: this.sizeOf(trade, contract, horizon),
      reading: { inputs, today, edges: horizon.edges },
    };
  }

  private placeOfDerivative({ id }: LiveTrade, contract: Contract, horizon: Horizon): Place {
    const { counterparty, nettingSet, maturity } = contract;
    if (nettingSet !== undefined) {
      return placeAt(setKey(counterparty, nettingSet, false), counterparty, false, nettingSet);
    }
    if (this.hasCollateral(tradeKey(id))) return placeAt(tradeKey(id), counterparty, false);
    // A maturity matters to a counterparty's weight only as short or not.
    const months = this.reference.rules.count(CREDIT_RULES.shortTermMonths);
    const term = horizon.isWithin(months, maturity) ? 'short' : 'longer';
    return placeAt(`${term} derivatives with\n${counterparty}`, counterparty, false);
  }

  private sizeOf(trade: LiveTrade, contract: Contract, horizon: Horizon): Known<Size> {
    const { rules } = this.reference;
    const share = usesOriginalExposure(this.reference)
      ? originalExposureAddOn(contract, trade, rules)
      : markToMarketAddOn(contract, horizon, rules);
    return whenKnown(
      [this.trades.pricing.moneyOf(contract.notional), share],
      (notional, addOn) => ({
        notional,
        addOn,
        maturity: contract.maturity,
      }),
    );
  }
}
