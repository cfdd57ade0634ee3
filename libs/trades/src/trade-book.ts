import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type Projection } from '@veghe/state';

export class TradeBook implements Projection {
  constructor(_reference: Reference) {}

  apply(_entry: Entry): void {}
}
