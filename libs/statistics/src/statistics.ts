import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type Projection } from '@veghe/state';
import { type Day } from '@veghe/values';
import { Fixings } from './fixing/fixings';
import { FloatingBonds } from './floating-bonds/floating-bonds';
import { Deals } from './interest-rates/deals';
import { OutstandingContracts } from './interest-rates/outstanding';

/** Interest-rate reports, reference rates and coupons. Each is silent until its events arrive. */
export class Statistics implements Projection {
  private readonly parts: readonly (Projection & { report(sheet: Sheet): void })[];

  constructor(reference: Reference) {
    this.parts = [Deals, OutstandingContracts, Fixings, FloatingBonds].map(
      (Part) => new Part(reference),
    );
  }

  startDay(day: Day): void {
    for (const part of this.parts) part.startDay?.(day);
  }

  apply(entry: Entry): void {
    for (const part of this.parts) part.apply(entry);
  }

  report(sheet: Sheet): void {
    for (const part of this.parts) part.report(sheet);
  }
}
