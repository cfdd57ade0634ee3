import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type Projection } from '@veghe/state';
import { type Ledger } from '@veghe/ledger';
import { type TradeBook } from '@veghe/trades';
export class MarketRisk implements Projection {
  constructor(_reference: Reference, _ledger: Ledger, _trades: TradeBook) {}

  apply(_entry: Entry): void {}

  reportTradingBook(_sheet: Sheet): void {}

  reportRequirement(_sheet: Sheet): void {}
}
