import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type Projection } from '@veghe/state';
import { type TradeBook } from '@veghe/trades';
export class CounterpartyRisk implements Projection {
  constructor(_reference: Reference, _trades: TradeBook) {}

  apply(_entry: Entry): void {}

  reportExposure(_sheet: Sheet): void {}

  reportCva(_sheet: Sheet): void {}
}
