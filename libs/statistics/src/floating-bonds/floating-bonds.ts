import { type Entry } from '@veghe/events';
import { figure, type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { FLOATING_BONDS } from '@veghe/rulebook';
import { type Projection, type Table } from '@veghe/state';
import { isGap } from '@veghe/values';
import { bondKey, Coupons } from './coupons';
import { couponPeriods, type Terms, termsOf } from './schedule';
import { VariableRates } from './variable-rates';

/** The coupons of the floating-rate government bonds that the bank has defined. */
export class FloatingBonds implements Projection {
  private readonly bonds: Table<Terms>;
  private readonly variableRates: VariableRates;

  constructor(private readonly reference: Reference) {
    this.bonds = reference.store.table('statistics.floatingBonds');
    this.variableRates = new VariableRates(reference);
  }

  apply(entry: Entry): void {
    if (entry.type === 'instrument.defined')
      this.bonds.replace(entry.data.instrument, termsOf(entry));
    else this.variableRates.apply(entry);
  }

  report(sheet: Sheet): void {
    const { calendar, rules } = this.reference;
    for (const [name, bond] of this.bonds.entries()) {
      if (bond.maturity < sheet.day && calendar.workingDayFrom(bond.maturity) < sheet.day) {
        this.bonds.delete(name);
        continue;
      }
      const periods = couponPeriods(bond, rules.count(FLOATING_BONDS.resetMonths));
      if (isGap(periods)) {
        const working = {
          formula: 'the coupon dates are not known',
          rules: [FLOATING_BONDS.resetMonths],
          entries: [bond.seq],
        };
        sheet.publish(figure(bondKey('coupon', name), 'number', periods, () => working));
      } else new Coupons(sheet, this.reference, this.variableRates, bond).report(periods);
    }
  }
}
