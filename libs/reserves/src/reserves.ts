import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type Projection } from '@veghe/state';
import { type Ledger } from '@veghe/ledger';
export class Reserves implements Projection {
  constructor(_reference: Reference, _ledger: Ledger) {}

  apply(_entry: Entry): void {}

  report(_sheet: Sheet): void {}
}
