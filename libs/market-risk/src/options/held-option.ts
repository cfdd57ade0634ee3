import { type OptionRisk, type Valuation } from '@veghe/trade-kinds';
import { type LiveTrade } from '@veghe/trades';
import { type Decimal, decimal, Gap, type Known, MDL } from '@veghe/values';
import { type Calculation } from '../calculation';
import { type Underlying } from './underlying';

type Greek = 'delta' | 'gamma' | 'vega' | 'volatility';

/** One option with what the bank has reported of it. */
export class HeldOption {
  constructor(
    readonly calculation: Calculation,
    readonly trade: LiveTrade,
    readonly risk: OptionRisk,
    readonly underlying: Underlying,
  ) {}

  get name(): string {
    return `option ${this.trade.id}`;
  }

  get isWritten(): boolean {
    return this.risk.quantity.lt(0);
  }

  get valuation(): Valuation | undefined {
    return this.trade.valuation?.data;
  }

  get entries(): number[] {
    const { calculation, trade, risk, underlying } = this;
    return [
      ...calculation.entriesOfTrades([trade.id]),
      ...calculation.reference.rates.entriesOf(risk.currency),
      ...underlying.entries(),
    ];
  }

  gap(problem: string, item: string): Gap {
    const { id } = this.trade;
    return Gap.missing(`trade:${id}`, `Option "${id}" ${problem} (114/2018, ${item}).`);
  }

  greek(name: Greek, item: string): Known<Decimal> {
    const text = this.valuation?.[name];
    return text ? decimal(text) : this.gap(`has no ${name}: send it in trade.valued`, item);
  }

  /** In MDL, without its sign. */
  marketValue(item: string): Known<Decimal> {
    if (this.valuation === undefined) return this.gap('has no value: send trade.valued', item);
    const { value, currency = MDL } = this.valuation;
    return this.calculation.toMdl(decimal(value).abs(), currency);
  }

  /** From the currency of the strike and the Greeks. */
  toMdl(amount: Known<Decimal>): Known<Decimal> {
    return this.calculation.toMdl(amount, this.risk.currency);
  }
}
