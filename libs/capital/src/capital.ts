import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type Projection } from '@veghe/state';
import { type Ledger } from '@veghe/ledger';
import { type CreditRisk } from '@veghe/credit-risk';
export class Capital implements Projection {
  constructor(_reference: Reference, _ledger: Ledger, _credit: CreditRisk) {}

  apply(_entry: Entry): void {}

  reportDeductions(_sheet: Sheet): void {}

  reportOwnFunds(_sheet: Sheet): void {}

  reportTotal(_sheet: Sheet): void {}
}
